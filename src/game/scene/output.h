// The canvas, and its way to the renderer: one upload, enlarged by a whole number.
#pragma once

#include "game/scene/terrain.h"

typedef struct {
    SDL_Renderer *renderer;
    SDL_Texture *picture, *icons; // made when first needed
    Arena arena;                  // what follows, until the view's size changes
    SDL_Point size;               // of the view, in picture pixels
    int columns, rows;            // cells that can be in view at once
    Colour *pixels;
    TerrainTile *tiles;
} Output;

int output_scale(const Output *output);

// Follows the output's size, and returns the view's.
SDL_Point output_fit(Output *output);

// Sets the frame's canvas and cells from its view.
void output_begin(const Output *output, Frame *frame);
void output_present(Output *output, const Frame *frame);

// Draws a sprite of the small sheet straight onto the output.
void output_draw_sprite(Output *output, const Atlas *atlas, Image sprite, SDL_Rect to);

void output_forget_textures(Output *output);
void output_free(Output *output);
