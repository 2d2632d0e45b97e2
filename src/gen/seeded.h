// The level that a seed stands for. `foothold-lab generate` and a study's generated levels both
// come from here, so a seed in a study's data can be built again.
#pragma once

#include "gen/maze.h"

typedef struct {
    const Recipe *recipe;
    const MazeShape *shape; // NULL for a single room
    int doors;              // of a single room
    uint64_t seed;
} Seeded;

// Fails only as maze_build does. `frame`, unless NULL, gets a single room's doors.
bool seeded_build(Generator *generator, Arena *arena, Seeded seeded, Level *level, Draft *frame,
                  Error *error);
