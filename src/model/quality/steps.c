#include "model/quality/steps.h"

Steps steps_create(Arena *arena, const Level *level, bool solid) {
    int slots = level_slot_count(level);
    Steps steps = {level, solid, ARENA_NEW(arena, int16_t, slots),
                   .queue = ARENA_NEW(arena, Cell, level->width * level->height)};
    for (int slot = 0; slot < slots; slot++)
        steps.steps[slot] = STEPS_NONE;
    return steps;
}

static inline void reach(Steps *steps, Cell cell, int count) {
    const Level *level = steps->level;
    if (!level_holds(level, cell.x, cell.y) || steps_at(steps, cell) != STEPS_NONE ||
        level_solid(level, cell.x, cell.y) != steps->solid)
        return;
    steps->steps[level_slot(level, cell.x, cell.y)] = (int16_t)count;
    steps->queue[steps->count++] = cell;
}

void steps_add_source(Steps *steps, Cell cell) {
    reach(steps, cell, 0);
}

int steps_spread(Steps *steps) {
    int count = 0;
    while (steps->done < steps->count) {
        Cell cell = steps->queue[steps->done++];
        count = steps_at(steps, cell);
        for (Side side = 0; side < SIDE_NONE; side++)
            reach(steps, cell_towards(cell, side), count + 1);
    }
    return count;
}

Cell steps_back(const Steps *steps, Cell cell) {
    Side side = SIDE_BOTTOM;
    while (side > SIDE_LEFT && steps_at(steps, cell_towards(cell, side)) >= steps_at(steps, cell))
        side--;
    return cell_towards(cell, side);
}
