// What `flow` believes, for showing. It is the director of docs/flow.md.
#pragma once

#include "director/director.h"
#include "director/skill.h"

const Skill *flow_skill(const Director *director); // NULL for any other director
