// Gems reward detours and risk: one at the end of the longest detour from the main routes, and one
// over a saw or in a trap's jaws. A gem is placed only once keys have reached it and got away.
#pragma once

#include "base/rng.h"
#include "gen/survey.h"
#include "nav/solver.h"

// Adds them to the survey's level. `prize`, unless NULL, is a place that should have one too.
void gems_place(Arena *arena, Nav *nav, const Survey *survey, const Cell *prize, Rng *rng);
