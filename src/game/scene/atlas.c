#include "game/scene/atlas.h"

#include "base/maths.h"
#include "base/paths.h"

#include <SDL_image.h>

static bool copy_pixels(SDL_Surface *file, Image image) {
    SDL_Surface *target = SDL_CreateRGBSurfaceWithFormatFrom(image.pixels, file->w, file->h, 32,
                                                             image.stride * (int)sizeof(Colour),
                                                             SDL_PIXELFORMAT_ARGB8888);
    SDL_SetSurfaceBlendMode(file, SDL_BLENDMODE_NONE);
    bool copied = SDL_BlitSurface(file, NULL, target, NULL) == 0;
    SDL_FreeSurface(target);
    for (Colour *pixel = image.pixels; pixel < image.pixels + file->w * file->h; pixel++)
        *pixel = colour_fade(*pixel | 0xff000000U, colour_alpha(*pixel) + 1);
    return copied;
}

static bool load_sheet(Arena *arena, int sheet, Image *image, Error *error) {
    const char *path =
        paths_shipped(arena, arena_format(arena, "assets/%s", SHEET_SHAPES[sheet].file));
    SDL_Surface *file = IMG_Load(path);
    if (!file)
        return FAIL(error, path, 0, "cannot load the sprites: %s", SDL_GetError());
    int width = SHEET_SHAPES[sheet].width, height = sheet_height(sheet);
    *image = (Image){ARENA_NEW(arena, Colour, width * height), {0, 0, width, height}, width};
    bool fits = file->w == width && file->h == height && copy_pixels(file, *image);
    SDL_FreeSurface(file);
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
