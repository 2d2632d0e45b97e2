// Decides the cells that the pieces left free, so that a room reads as a place and not as a
// corridor: headroom over the path, chambers, ledges in them, rounded rock, and no pit or pocket.
#pragma once

#include "base/rng.h"
#include "gen/draft.h"
#include "nav/moves.h"

// Changes only cells that are not obliged. False where the room stays cramped or keeps a pit.
bool fill_room(Arena *scratch, const Moves *moves, Rng *rng, Draft *draft);
