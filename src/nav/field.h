// How far every cell is from a level's exit, in estimated ticks with traps left out. It follows
// the graph's edges, and crosses the air at a price where the graph knows no way. The solver
// steers by it, and it measures how much of the route a player has covered.
#pragma once

#include "nav/graph.h"

enum { FIELD_SEALED = 1 << 28 }; // no open cells lead from here to the exit
enum { WHOLE_ROUTE = 1000 };     // of field_progress

typedef struct {
    const Level *level;
    int *ticks; // by level_slot
} Field;

// `level` is the graph's, or the same with another start or exit. The field points to it.
Field field_build(Arena *arena, const Graph *graph, const Level *level);

static inline int field_at(const Field *field, Cell cell) {
    return field->ticks[level_slot(field->level, cell.x, cell.y)];
}

// For a player anywhere in a cell, and with the height that a jump has still to gain.
int field_estimate(const Field *field, const Player *player);

// The share of the way from start to exit that lies behind the player, from 0 to WHOLE_ROUTE.
int field_progress(const Field *field, const Player *player);
