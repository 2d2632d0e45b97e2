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
    Tile *tiles;
} Screen;

int screen_scale(const Screen *screen);

// Follows the output's size, and returns the view's.
SDL_Point screen_fit(Screen *screen);

// Sets the frame's canvas and cells from its view.
void screen_begin(const Screen *screen, Frame *frame);
void screen_present(Screen *screen, const Frame *frame);

// Draws a sprite of the small sheet straight onto the output.
void screen_draw_sprite(Screen *screen, const Atlas *atlas, Image sprite, SDL_Rect to);

void screen_forget_textures(Screen *screen);
void screen_free(Screen *screen);
