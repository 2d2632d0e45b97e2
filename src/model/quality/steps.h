// A flood over a room's open cells, or over its rock: how many steps left, right, up or down each
// cell is from the nearest source. Add sources, then spread.
#pragma once

#include "sim/level.h"

enum { STEPS_NONE = INT16_MAX }; // the flood has not come here

typedef struct {
    const Level *level;
    bool solid;     // it runs through rock
    int16_t *steps; // by level_slot
    Cell *queue;    // the cells reached, in order
    int count, done;
} Steps;

Steps steps_create(Arena *arena, const Level *level, bool solid);

// Ignores a cell that is of the other kind, off the map or already reached.
void steps_add_source(Steps *steps, Cell cell);

int steps_spread(Steps *steps); // returns the most steps of the cells that it reached

// For a cell of the map or of its rim.
static inline int steps_at(const Steps *steps, Cell cell) {
    return steps->steps[level_slot(steps->level, cell.x, cell.y)];
}

// A neighbour one step nearer a source, of a cell that was reached and is no source.
Cell steps_back(const Steps *steps, Cell cell);
