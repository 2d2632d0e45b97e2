// The two sheets of sprites.h, loaded from the shipped assets, and the palette that they hold.
#pragma once

#include "base/arena.h"
#include "base/error.h"
#include "game/scene/image.h"
#include "game/scene/sprites.h"

typedef struct {
    Image sheets[SHEETS];
    Image *frames[SPRITES]; // each placed where it lies in its sheet
} Atlas;

bool atlas_load(Arena *arena, Atlas *atlas, Error *error);

// Frame numbers wrap round.
Image atlas_frame(const Atlas *atlas, Sprite sprite, int frame);

// By its letter in assets/sprites/palette.txt.
static inline Colour atlas_colour(const Atlas *atlas, char letter) {
    return atlas->frames[SPRITE_PALETTE]->pixels[(int)letter];
}
