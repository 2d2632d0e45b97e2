// Text as textures, rendered by SDL2_ttf at the size at which it is shown and kept for the next
// frame. base/typeface.h says which font it is.
#pragma once

#include "base/typeface.h"

#include <SDL.h>

typedef struct Fonts Fonts;

typedef struct {
    Face face;
    int size;  // pixels
    int limit; // the most pixels across, or 0
    bool wrap; // at the limit the text goes on below; otherwise it ends in an ellipsis
} Typesetting;

// White, to be tinted. The texture is NULL for empty text, and good until the next call.
typedef struct {
    SDL_Texture *texture;
    int width, height;
} Label;

Fonts *fonts_open(Arena *arena, SDL_Renderer *renderer, Error *error);
void fonts_close(Fonts *fonts); // NULL is allowed

Label fonts_label(Fonts *fonts, Typesetting setting, const char *text);

// The pixels across of one line, without rendering it.
int fonts_measure(Fonts *fonts, Face face, int size, const char *text);

// Drops all that is kept: after a resize, or when the renderer has lost its textures.
void fonts_forget(Fonts *fonts);
