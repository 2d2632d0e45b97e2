// A Skill as JSON: its grid, cell by cell. A later grid needs another key, and a reader for this
// one.
#pragma once

#include "director/skill.h"

#include <jansson.h>

json_t *skill_save(const Skill *skill);
bool skill_read(const json_t *json, Skill *skill); // takes any JSON at all
