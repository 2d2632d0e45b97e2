// Paints one cell of the world from the cells round it: rock with its edges, corners and cap, or
// the shadows and scraps of far wall in an open cell. The pattern runs on from cell to cell, and
// each of its stones is shaded as a whole, darker the deeper it lies, so no grid shows.
#pragma once

#include "game/scene/atlas.h"
#include "sim/geometry.h"

enum {
    ROCK_REACH = 2, // cells on each side that a cell's look depends on
    ROCK_SPAN = 2 * ROCK_REACH + 1,
    ROCK_MAX_STONES = 2048,
};

// A theme's pattern, taken apart.
typedef struct {
    Image picture;
    uint16_t stone_at[STONE_SIDE * STONE_SIDE]; // a gap belongs to a stone beside it
    SDL_Point middles[ROCK_MAX_STONES];
} RockPattern;

typedef struct {
    const Atlas *atlas;
    RockPattern patterns[THEMES];
} Rock;

// All that a cell's picture depends on.
typedef struct {
    Cell cell;
    uint32_t solids; // a bit for each cell within reach, column by column from the top left
    int theme;
    bool high_contrast;
} RockKey;

void rock_prepare(Rock *rock, const Atlas *atlas, Arena *scratch);

// Fills `tile`, which lies on the key's cell. It is clear where the backdrop shows.
void rock_paint(const Rock *rock, const RockKey *key, Image tile);
