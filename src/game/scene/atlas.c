#include "game/scene/atlas.h"

#include "base/maths.h"
#include "base/paths.h"

#include <SDL_image.h>

static bool load_sheet(Arena *arena, int sheet, Image *image, Error *error) {
    const char *path =
        paths_shipped(arena, arena_format(arena, "assets/%s", SHEET_SHAPES[sheet].file));
    SDL_Surface *file = IMG_Load(path);
    SDL_Surface *surface =
        file ? SDL_ConvertSurfaceFormat(file, SDL_PIXELFORMAT_ARGB8888, 0) : NULL;
    SDL_FreeSurface(file);
    if (!surface)
        return FAIL(error, path, 0, "cannot load the sprites: %s", SDL_GetError());
    int width = SHEET_SHAPES[sheet].width, height = sheet_height(sheet);
    bool fits = surface->w == width && surface->h == height;
    *image = (Image){ARENA_NEW(arena, Colour, width * height), {0, 0, width, height}, width};
    for (int y = 0; fits && y < height; y++) {
        const Colour *row =
            (const Colour *)surface->pixels + y * surface->pitch / (int)sizeof(Colour);
        for (int x = 0; x < width; x++)
            *image_at(*image, x, y) = colour_fade(row[x] | 0xff000000U, colour_alpha(row[x]) + 1);
    }
    SDL_FreeSurface(surface);
    return fits ||
           FAIL(error, path, 0, "the sheet must be %dx%d: run `make assets`", width, height);
}

bool atlas_load(Arena *arena, Atlas *atlas, Error *error) {
    for (int sheet = 0; sheet < SHEETS; sheet++)
        if (!load_sheet(arena, sheet, &atlas->sheets[sheet], error))
            return false;
    for (Sprite sprite = 0; sprite < SPRITES; sprite++) {
        const SpriteShape *shape = &SPRITE_SHAPES[sprite];
        atlas->frames[sprite] = ARENA_NEW(arena, Image, shape->frames);
        for (int frame = 0; frame < shape->frames; frame++) {
            SpritePlace place = sprite_place(sprite, frame);
            atlas->frames[sprite][frame] =
                image_clip(atlas->sheets[place.sheet],
                           (SDL_Rect){place.x, place.y, shape->width, shape->height});
        }
    }
    return true;
}

Image atlas_frame(const Atlas *atlas, Sprite sprite, int frame) {
    return atlas->frames[sprite][int_wrap(frame, SPRITE_SHAPES[sprite].frames)];
}
