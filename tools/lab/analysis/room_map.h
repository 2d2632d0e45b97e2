// Draws a room with its traps, and the deaths in each cell as a colour and a number. Of a level too
// large to read, it draws the part around the deadliest cell.
#pragma once

#include "lab/chart/svg.h"
#include "sim/level.h"

// `deaths` has a count for each level_slot.
Figure room_map_draw(Arena *arena, const Level *level, const int *deaths, const char *title,
                     const char *subtitle);
Figure room_map_key(Arena *arena); // what the outlines mean
