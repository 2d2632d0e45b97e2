// Makes a built room's traps faster or slower. That changes what can be passed, so a retimed room
// must be proven again before anyone plays it.
#pragma once

#include "nav/solver.h"

// A copy whose saws, spikes and squeezes have their periods times `percent`, within the limits of a
// recipe. Traps of one chain still strike the same number of ticks apart.
Level retime_room(Arena *arena, const Level *room, int percent);

// The generator's proof, for a room with two doors: both ways, no pit, and every gem.
bool retime_proven(Arena *scratch, Nav *nav, const Level *room);
