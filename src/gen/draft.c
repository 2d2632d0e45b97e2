#include "gen/draft.h"

#include "base/maths.h"

#include <stdlib.h>

Draft draft_create(int width, int height) {
    Draft draft = {.width = width + 2, .height = height + 2};
    for (int y = 0; y < draft.height; y++)
        for (int x = 0; x < draft.width; x++)
            draft.cells[y][x] = draft_inside(&draft, x, y) ? PLOT_ROCK : PLOT_FIXED_ROCK;
    return draft;
}

int draft_side_length(const Draft *draft, Side side) {
    if (side == SIDE_NONE)
        return (draft->width - 2) * (draft->height - 2);
    return (side == SIDE_LEFT || side == SIDE_RIGHT ? draft->height : draft->width) - 2;
}

Door draft_door_at(const Draft *draft, Side side, int offset) {
    const Cell cells[] = {
        [SIDE_LEFT] = {0, offset},
        [SIDE_RIGHT] = {draft->width - 1, offset},
        [SIDE_TOP] = {offset, 0},
        [SIDE_BOTTOM] = {offset, draft->height - 1},
        [SIDE_NONE] = {1 + (offset - 1) % (draft->width - 2),
                       1 + (offset - 1) / (draft->width - 2)},
    };
    return (Door){side, cells[side]};
}

Cell draft_port(const Draft *draft, Door door) {
    Cell port = cell_towards(door.cell, side_opposite(door.side));
    if (door.side == SIDE_BOTTOM) // beside the hole, towards the middle
        port.x += 2 * port.x < draft->width ? 1 : -1;
    return port;
}

int draft_port_distance(const Draft *draft, Door door) {
    Cell port = draft_port(draft, door);
    int least = draft->width + draft->height;
    for (int i = 0; i < draft->door_count; i++) {
        Cell other = draft_port(draft, draft->doors[i]);
        least = int_min(least, abs(port.x - other.x) + abs(port.y - other.y));
    }
    return least;
}

bool draft_add_door(Draft *draft, Door door) {
    Cell port = draft_port(draft, door), open[4] = {port};
    int count = 1;
    for (int i = 0; i < draft->door_count; i++)
        if (cell_same(cell_towards(draft_port(draft, draft->doors[i]), SIDE_BOTTOM), door.cell))
            return false;           // a hole where another door's floor must be
    if (door.side == SIDE_BOTTOM) { // room to climb out of the hole
        open[count++] = (Cell){door.cell.x, port.y};
        open[count++] = (Cell){door.cell.x, port.y - 1};
    } else if (door.side == SIDE_NONE) {
        open[count++] = (Cell){port.x, port.y - 1};
    }
    for (int i = 0; i < count; i++)
        if (draft->cells[open[i].y][open[i].x] == PLOT_FIXED_ROCK)
            return false;
    if (draft->cells[port.y + 1][port.x] == PLOT_FIXED_AIR || draft->door_count == DRAFT_MAX_DOORS)
        return false;
    open[count++] = door.cell;
    for (int i = 0; i < count; i++)
        draft->cells[open[i].y][open[i].x] = PLOT_FIXED_AIR;
    draft->cells[port.y + 1][port.x] = PLOT_FIXED_ROCK;
    draft->doors[draft->door_count++] = door;
    return true;
}

Level draft_level(Arena *arena, const Draft *draft) {
    Level level = level_create(arena, draft->width, draft->height);
    for (int y = 0; y < draft->height; y++)
        for (int x = 0; x < draft->width; x++)
            level_set(&level, x, y, draft_solid(draft, x, y) ? TILE_SOLID : 0);
    level.start = draft->doors[0].cell;
    level.exit = draft->doors[1].cell;
    for (int i = 0; i < draft->trap_count; i++)
        ARENA_PUSH(arena, level.traps, level.trap_count, draft->traps[i]);
    level_index(arena, &level);
    return level;
}

static bool replace(Draft *draft, int x, int y, char from, char to) {
    if (!draft_inside(draft, x, y) || draft->cells[y][x] != from)
        return false;
    draft->cells[y][x] = to;
    return true;
}

bool draft_dig(Draft *draft, int x, int y) {
    return replace(draft, x, y, PLOT_ROCK, PLOT_AIR);
}

bool draft_pile(Draft *draft, int x, int y) {
    return replace(draft, x, y, PLOT_AIR, PLOT_ROCK);
}

int draft_open_percent(const Draft *draft) {
    int open = 0;
    for (int y = 1; y < draft->height - 1; y++)
        for (int x = 1; x < draft->width - 1; x++)
            open += !draft_solid(draft, x, y);
    return open * 100 / draft_side_length(draft, SIDE_NONE);
}
