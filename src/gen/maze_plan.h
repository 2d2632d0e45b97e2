// Which rooms of a maze connect (Koens 3.2). The way from start to exit may turn in any direction;
// the other rooms branch off it, and loops join the branches.
#pragma once

#include "base/arena.h"
#include "base/rng.h"
#include "sim/geometry.h"

typedef struct {
    int columns, rows;
    bool linear;   // the thesis's study: no branches, and the exit in the rightmost column
    int length;    // 0 to 100: the percentage of the rooms that lie between start and exit
    int branching; // 0 to 100: few long branches, or many short ones
    int loops;     // 0 to 100: the percentage of the remaining walls that get a door
} MazeShape;

#define MAZE_SHAPE_DEFAULT                                                                         \
    ((MazeShape){.columns = 4, .rows = 3, .length = 55, .branching = 40, .loops = 12})

typedef struct {
    int columns, rows;
    uint8_t *sides; // for each room, row by row: a bit for each Side with a door; 0 is solid rock
    int start, exit;
} MazePlan;

// The exit's room has one door, so the exit never stands in the way. Needs at least two rooms.
MazePlan maze_plan(Arena *arena, const MazeShape *shape, Rng *rng);

int maze_neighbour(const MazePlan *plan, int room, Side side); // -1 past the edge
