// A room's way in and way out: the gate that shuts behind the player, the lit doorway or arch of
// the exit, and the flag of a goal.
#pragma once

#include "game/scene/frame.h"

enum { GATE_TICKS = 7 }; // to shut

void doors_draw(const Frame *frame, const Chamber *room);

// Where the exit of a large room is out of view, points to it from the edge of the view.
void doors_draw_pointer(const Frame *frame, const Chamber *room);

// The middle of the gate's face, or of the start where that is no door.
cpVect doors_gate_middle(const Chamber *room);
