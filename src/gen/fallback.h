// The room for when the search keeps failing, as it may with a designer's pieces: an open hall
// with a lattice of single blocks, each a jump from the next. It uses no pieces and no chance, and
// `foothold-lab survey` proves it for every legal exit configuration.
#pragma once

#include "gen/draft.h"
#include "nav/moves.h"

enum { FALLBACK_VARIANTS = 16 };

// Shapes a draft that has only its doors. False where this variant's graph is not sound.
bool fallback_room(Arena *scratch, const Moves *moves, int variant, Draft *draft);
