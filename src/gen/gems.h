// Gems reward detours and risk: one at the end of the longest detour from the main routes, and one
// over a saw or in a trap's jaws. A gem stays only once keys have reached it and got away.
#pragma once

#include "base/rng.h"
#include "gen/survey.h"
#include "nav/solver.h"

// Puts them in the tiles of the survey's level, unproven.
void gems_offer(Arena *arena, const Survey *survey, Rng *rng);

// Drops those that fail and indexes the level. `prize`, unless NULL, is a further place for one.
void gems_prove(Arena *arena, Nav *nav, const Survey *survey, const Cell *prize);
