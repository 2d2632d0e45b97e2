// A maze as one level: a plan, aligned doors, a proven room for each place in it, a checkpoint at
// each door, a gem in each dead end, and then a proof of the whole.
#pragma once

#include "gen/maze_plan.h"
#include "gen/room.h"

enum { MAZE_MAX_SIDE = 64 }; // rooms

// Fails for a maze that is larger than a level may be, or if no few attempts could be proven.
bool maze_build(Generator *generator, Arena *arena, const MazeShape *shape, const Recipe *recipe,
                Rng *rng, Level *level, Error *error);
