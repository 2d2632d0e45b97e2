// Koens's Algorithm 1: a random depth-first search that fits building pieces until they join all
// of a room's doors, under the constraints C0 to C4 of 3.2.
//
// Two additions make it end soon. A branch is cut when no chain of pieces, each fitted on its own
// against the cells so far, leads to every exit left. And after a few free moves, pieces that end
// fewer such steps from an exit are tried first.
#pragma once

#include "base/rng.h"
#include "gen/draft.h"
#include "gen/pieces.h"

// An iteration is one piece, in one transformation, tested at one start point.
enum { LAYOUT_MAX_ITERATIONS = 5000 };

// One attempt. On success the pieces' cells are obliged in `draft`; otherwise it is unchanged.
bool layout_search(Arena *scratch, const Pieces *pieces, Rng *rng, Draft *draft);
