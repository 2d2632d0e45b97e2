// Puts trap patterns on a room's routes (Koens 3.3.4, Algorithm 3, constraints C0 to C5), with up
// to two mines before each, and chained traps phased by the simulated time between them.
//
// Beyond the thesis, every trap-free path between two doors gets a trap too, whatever the share:
// a detour is no free pass. The share limits all other traps, and counts no mines.
#pragma once

#include "base/rng.h"
#include "gen/patterns.h"

// Tells whether `max_blocks` patterns were enough to leave the graph no trap-free path between
// doors. The draft stays sound either way.
bool placing_run(Arena *scratch, const Moves *moves, const Patterns *patterns, const Recipe *recipe,
                 int max_blocks, Rng *rng, Draft *draft);
