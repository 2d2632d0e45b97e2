// Building pieces (Koens 3.2), read from a text file (docs/formats.md). Loading plays each piece
// in the simulation between all its connections, both ways, and refuses by name one that fails.
#pragma once

#include "base/text.h"
#include "nav/solver.h"

enum { PIECE_MAX_SIDE = 8, PIECE_MAX_CONNECTIONS = 6, PIECES_MAX = 100 };

typedef struct {
    const char *name;
    int width, height;
    char rows[PIECE_MAX_SIDE][PIECE_MAX_SIDE]; // of "C.#?"
    Cell connections[PIECE_MAX_CONNECTIONS];
    int connection_count;
} Piece;

typedef struct {
    Piece *pieces; // with each mirror image that differs
    int count;
} Pieces;

bool pieces_parse(Arena *arena, Nav *nav, Text *text, Pieces *pieces, Error *error);
