#include "model/quality/conflicts.h"

const char *const CONFLICT_NAMES[CONFLICTS] = {"trap_on_trap", "trap_at_door", "gem_at_door",
                                               "gem_on_gem"};

static bool traps_overlap(const Level *level) {
    for (int i = 0; i < level->trap_count; i++)
        for (int j = 0; j < i; j++)
            if (area_overlaps(trap_cells(&level->traps[i]), trap_cells(&level->traps[j])))
                return true;
    return false;
}

static bool is_door(const Level *level, Cell cell) {
    return !level_solid(level, cell.x, cell.y) && level_door_side(level, cell) != SIDE_NONE;
}

static bool at_door(const Survey *room, Cell cell) {
    bool found = is_door(room->level, cell);
    for (Side side = 0; side < SIDE_NONE; side++)
        found |= is_door(room->level, cell_towards(cell, side));
    for (int i = 0; i < room->port_count; i++)
        found |= cell_same(cell, room->graph.nodes[room->ports[i]].cell);
    return found;
}

// Looks at the neighbours that come later in reading order.
static bool gem_follows(const Level *level, Cell cell) {
    return (level_tile(level, cell.x + 1, cell.y) | level_tile(level, cell.x - 1, cell.y + 1) |
            level_tile(level, cell.x, cell.y + 1) | level_tile(level, cell.x + 1, cell.y + 1)) &
           TILE_GEM;
}

Conflict conflicts_find(const Survey *room) {
    const Level *level = room->level;
    if (traps_overlap(level))
        return CONFLICT_TRAP_ON_TRAP;
    for (int n = 0; n < level->width * level->height; n++) {
        Cell cell = {n % level->width, n / level->width};
        unsigned tile = level_tile(level, cell.x, cell.y);
        if ((tile & TILE_DANGER) && at_door(room, cell))
            return CONFLICT_TRAP_AT_DOOR;
        if ((tile & TILE_GEM) && at_door(room, cell))
            return CONFLICT_GEM_AT_DOOR;
        if ((tile & TILE_GEM) && gem_follows(level, cell))
            return CONFLICT_GEM_ON_GEM;
    }
    return CONFLICTS;
}
