// What `flow` believes and why it chose, for showing. It is the director of docs/flow.md.
#pragma once

#include "director/director.h"
#include "director/skill.h"

extern const char *const PERIL_NAMES[PERIL_KINDS]; // as in a sentence, and the graph's columns

const Skill *flow_skill(const Director *director); // NULL for any other director
