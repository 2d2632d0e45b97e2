// An A* agent for tile levels, after Summerville's: it finds how far to the right a level can be
// played. It is one tile large and moves one tile a step. A jump rises up to AGENT_RISE tiles and
// may then hold its height for AGENT_GLIDE more. In the air it steers one tile sideways a step.
// Enemies are no obstacle, the sky is open, and below the level is death. Plain floor lies before
// and after the level.
#pragma once

#include "base/arena.h"

enum { AGENT_RISE = 4, AGENT_GLIDE = 2 };

// How many columns it gets beyond. Each has `height` tiles from the top, with '#' for a solid one.
int tile_agent_play(Arena *arena, const char *const *columns, int count, int height);
