// A Skill as JSON: its grid, cell by cell. A grid of another shape must be saved under another key,
// so that this one can still be read.
#pragma once

#include "director/skill.h"

#include <jansson.h>

json_t *skill_save(const Skill *skill);
bool skill_read(const json_t *json, Skill *skill); // takes any JSON at all
