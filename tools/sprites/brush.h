// The sheets being painted, and the strokes that the procedural sprites are made of.
#pragma once

#include "base/arena.h"
#include "base/rng.h"
#include "game/scene/colour.h"
#include "game/scene/sprites.h"

// One frame of a sheet. Strokes that leave it are cut off, or come round where it wraps.
typedef struct {
    Colour *pixels;
    int width, height, stride;
    bool wraps;
} Picture;

typedef struct {
    Arena arena;
    Picture sheets[SHEETS];
    Colour palette[PALETTE_SIZE]; // by letter; 0 where there is none
    int painted[SPRITES];         // frames given out so far
} Studio;

// The sprite's next unpainted frame.
Picture studio_next(Studio *studio, Sprite sprite);
Picture studio_frame(const Studio *studio, Sprite sprite, int frame);

static inline Colour studio_colour(const Studio *studio, char letter) {
    return studio->palette[(unsigned char)letter];
}

Picture brush_blank(Arena *arena, int width, int height);
Picture brush_copy(Arena *arena, Picture picture);
Colour brush_get(Picture picture, int x, int y);
void brush_dot(Picture picture, int x, int y, Colour colour);
void brush_box(Picture picture, int x, int y, int width, int height, Colour colour);
void brush_oval(Picture picture, double x, double y, double across, double down, Colour colour);
void brush_paste(Picture picture, Picture source, int x, int y);

// Colours every clear pixel that shares a side with a painted one.
void brush_outline(Arena *arena, Picture picture, Colour colour);

// Smooth noise in [0, 1) that repeats with the picture, in `across` by `down` bumps.
double brush_noise(Picture picture, int seed, int x, int y, int across, int down);

// A level rounded to a whole one, with ordered dithering where it is near the middle of two.
int brush_dither(double level, int x, int y);

// A number from `low` up to `high`.
double brush_random(Rng *rng, double low, double high);
