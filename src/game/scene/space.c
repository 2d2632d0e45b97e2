#include "game/scene/space.h"

#include "base/maths.h"
#include "game/hush.h"

void space_open(Space *space) {
    Hush hush = hush_begin(stdout); // where a debug build, such as Debian's, prints a banner
    *space = (Space){.chipmunk = cpSpaceNew()};
    hush_end(hush);
    cpSpaceSetGravity(space->chipmunk,
                      cpv(0, (double)GRAVITY * TICKS_PER_SECOND * TICKS_PER_SECOND / PIXEL));
    cpSpaceSetDamping(space->chipmunk, 0.6);
    cpSpaceSetCollisionSlop(space->chipmunk, 0.2);
    cpSpaceSetIdleSpeedThreshold(space->chipmunk, 3);
    cpSpaceSetSleepTimeThreshold(space->chipmunk, 0.6);
}

static void remove_wall(Space *space, SpaceCell *slot) {
    if (!slot->wall)
        return;
    cpSpaceRemoveShape(space->chipmunk, slot->wall);
    cpShapeFree(slot->wall);
    slot->wall = NULL;
}

static void add_wall(Space *space, SpaceCell *slot) {
    double x = (double)slot->cell.x * SCENE_CELL, y = (double)slot->cell.y * SCENE_CELL;
    slot->wall = cpBoxShapeNew2(cpSpaceGetStaticBody(space->chipmunk),
                                cpBBNew(x, y, x + SCENE_CELL, y + SCENE_CELL), 0);
    cpShapeSetFriction(slot->wall, 1);
    cpShapeSetElasticity(slot->wall, 1);
    cpSpaceAddShape(space->chipmunk, slot->wall);
}

void space_close(Space *space) {
    for (int i = 0; i < COUNT_OF(space->cells); i++)
        remove_wall(space, &space->cells[i]);
    cpSpaceFree(space->chipmunk);
    space->chipmunk = NULL;
}

static int slot_of(Cell cell) {
    return int_wrap(cell.y, SPACE_ROWS) * SPACE_COLUMNS + int_wrap(cell.x, SPACE_COLUMNS);
}

bool space_is_open(const Space *space, Cell cell) {
    return area_holds(space->window, cell) && space->cells[slot_of(cell)].open;
}

static Cell window_cell(const Space *space, int number) {
    return (Cell){space->window.x + number % SPACE_COLUMNS,
                  space->window.y + number / SPACE_COLUMNS};
}

static void fit_wall(Space *space, SpaceCell *slot) {
    bool borders = false;
    for (Side side = 0; side < SIDE_NONE && !slot->open; side++)
        borders |= space_is_open(space, cell_towards(slot->cell, side));
    if (!borders)
        remove_wall(space, slot);
    else if (!slot->wall)
        add_wall(space, slot);
}

void space_follow(Space *space, const World *world, cpVect middle, CellVisitor *opened,
                  void *context) {
    Area window = {world_cell(middle.x) - SPACE_COLUMNS / 2, world_cell(middle.y) - SPACE_ROWS / 2,
                   SPACE_COLUMNS, SPACE_ROWS};
    if (window.x == space->window.x && window.y == space->window.y &&
        space->changes == world->changes)
        return;
    space->window = window;
    space->changes = world->changes;
    const Chamber *room = &world->rooms[0];
    Side way_in = level_door_side(&room->level, room->level.start);
    Cell gate = cell_towards(chamber_cell(room, room->level.start), way_in);
    for (int i = 0; i < COUNT_OF(space->cells); i++) {
        Cell cell = window_cell(space, i);
        SpaceCell *slot = &space->cells[slot_of(cell)];
        if (!cell_same(slot->cell, cell)) {
            remove_wall(space, slot);
            *slot = (SpaceCell){.cell = cell};
        }
        bool was_open = slot->open;
        slot->open =
            !world_solid(world, cell.x, cell.y) && (way_in == SIDE_NONE || !cell_same(cell, gate));
        if (slot->open && !was_open)
            opened(context, world, cell);
    }
    for (int i = 0; i < COUNT_OF(space->cells); i++)
        fit_wall(space, &space->cells[i]);
}
