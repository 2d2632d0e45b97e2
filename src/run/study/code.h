// Completion codes: 60 random bits, as "7K2M-9QXA-T4WD". A code follows from nothing, neither the
// id nor the study file, so the only way to check one is to find it in the data.
#pragma once

#include "base/arena.h"
#include "base/error.h"

const char *code_draw(Arena *arena, Error *error); // NULL where the system has no randomness

// Overlooks letter case, spaces and dashes, O for 0, and I or L for 1. Nothing matches "".
bool code_matches(const char *code, const char *typed);
