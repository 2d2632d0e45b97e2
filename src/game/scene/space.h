// A Chipmunk space, in world pixels and seconds, whose walls are the rock within a window of cells.
// The window follows the camera, so a level of any size costs the same.
#pragma once

#include "game/scene/world.h"

enum { SPACE_COLUMNS = 40, SPACE_ROWS = 28 };

typedef struct {
    Cell cell;
    bool open;
    cpShape *wall; // for rock that borders on an open cell
} SpaceCell;

typedef struct {
    cpSpace *chipmunk;
    Area window;
    unsigned changes; // of the world, when last looked at
    SpaceCell cells[SPACE_COLUMNS * SPACE_ROWS];
} Space;

void space_open(Space *space);
void space_close(Space *space); // its bodies must have been removed

// Moves the window, and calls `opened` for each open cell that is new in it.
typedef void CellVisitor(void *context, const World *world, Cell cell);
void space_follow(Space *space, const World *world, cpVect middle, CellVisitor *opened,
                  void *context);

// Whether the cell is in the window, and neither rock nor behind the present room's gate.
bool space_is_open(const Space *space, Cell cell);
