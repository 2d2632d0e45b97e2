// Pictures in memory, and drawing on them. A picture has a place: the canvas lies where the camera
// looks, so everything is drawn in world pixels. All drawing is clipped, and blends by alpha.
#pragma once

#include "game/scene/colour.h"

#include <SDL_rect.h>
#include <chipmunk/chipmunk.h>
#include <stdbool.h>

typedef struct {
    Colour *pixels;
    SDL_Rect place;
    int stride; // pixels from row to row
} Image;

// All zero draws a sprite as it is.
typedef struct {
    bool transposed; // rows become columns, before any flip
    bool flip_x, flip_y;
    Colour tint;
    int tinted; // share of the tint
    int faded;  // share of transparency
} SpriteStyle;

static inline Colour *image_at(Image image, int x, int y) {
    return image.pixels + (y - image.place.y) * image.stride + (x - image.place.x);
}

// The pixel edge nearest to a coordinate.
static inline int pixel_of(double coordinate) {
    return (int)floor(coordinate + 0.5);
}

// The part of a picture inside a rectangle, sharing its pixels. It may be empty.
Image image_clip(Image image, SDL_Rect rect);

void image_fill(Image image, SDL_Rect rect, Colour colour);
void image_frame(Image image, SDL_Rect rect, Colour colour); // one pixel wide, inside the rect
void image_disc(Image image, cpVect middle, double radius, Colour colour);
void image_line(Image image, cpVect from, cpVect to, int width, Colour colour);

// Draws a sprite with its top left at x, y.
void image_draw(Image image, Image sprite, int x, int y, SpriteStyle style);

// Draws a sprite turned, stretched or sheared: `transform` leads from its pixels to the world's.
void image_warp(Image image, Image sprite, cpTransform transform, SpriteStyle style);
