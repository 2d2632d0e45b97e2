// A level of any tile game as text: a line a row, a character a tile, as in the Video Game Level
// Corpus. Blank lines and indentation are dropped, and so are the separators of a spreadsheet with
// a tile a cell. A Foothold level becomes `#` for rock, `^` for a trap and `.` for the rest.
#pragma once

#include "base/arena.h"
#include "base/error.h"

typedef struct {
    char text[5]; // one character of UTF-8
} Tile;

typedef struct {
    const char *path;
    int width, height;
    Tile *tiles; // row by row, from the top
} TileLevel;

// Reads a tile off the front of `text`, and returns what follows it.
const char *tile_read(const char *text, Tile *tile);

// Rows of unequal length are refused, unless there is a tile to `pad` the short ones with.
bool tile_level_load(Arena *arena, const char *path, const Tile *pad, TileLevel *level,
                     Error *error);

// Adds rows of `pad` on top.
void tile_level_raise(Arena *arena, TileLevel *level, int height, Tile pad);

// Turns a level that is climbed so that it runs from left to right.
void tile_level_turn(Arena *arena, TileLevel *level);

static inline Tile *tile_at(const TileLevel *level, int x, int y) {
    return &level->tiles[y * level->width + x];
}
