// What a participant plays as each level of a condition without a director.
#pragma once

#include "run/study/study.h"

// The course of level `number`, from 1, with its seed filled in. `seed` is the participant's own.
Course course_pick(const Condition *condition, uint64_t seed, int number);

// Builds what `foothold-lab generate` builds from the same seed and settings. Where a seed that was
// not fixed gives no level, the course gets the next that does. `run` names the pieces and
// the forest.
bool course_build(Arena *arena, const RunSettings *run, Course *course, Error *error);
