// Draws the four traps from their ages alone. While one strikes it fills trap_hazard's shape;
// before that it rattles, lights up red and marks that same shape.
#pragma once

#include "game/scene/frame.h"

void traps_draw(const Frame *frame, const Chamber *room);

// Calls `visit` once for each of a room's traps that lies in `cells`, which are the room's own.
typedef void TrapVisitor(void *context, const Chamber *room, const Trap *trap, int age);
void traps_visit(const Chamber *room, Area cells, TrapVisitor *visit, void *context);
