#include "game/scene/screen.h"

#include "base/maths.h"

enum {
    IDEAL_WIDTH = 640, // picture pixels
    IDEAL_HEIGHT = 360,
    LEAST_WIDTH = 440, // the usual room and the HUD still fit
    LEAST_HEIGHT = 300,
};

static SDL_Point output_size(const Screen *screen) {
    SDL_Point size = {1, 1};
    SDL_GetRendererOutputSize(screen->renderer, &size.x, &size.y);
    return (SDL_Point){int_max(size.x, 1), int_max(size.y, 1)};
}

static int scale_for(SDL_Point output) {
    double ideal = fmin((double)output.x / IDEAL_WIDTH, (double)output.y / IDEAL_HEIGHT);
    int most = int_min(output.x / LEAST_WIDTH, output.y / LEAST_HEIGHT);
    return int_max(int_min((int)(ideal + 0.6), most), 1);
}

int screen_scale(const Screen *screen) {
    return scale_for(output_size(screen));
}

static void forget(SDL_Texture **texture) {
    if (*texture)
        SDL_DestroyTexture(*texture);
    *texture = NULL;
}

SDL_Point screen_fit(Screen *screen) {
    SDL_Point output = output_size(screen);
    int scale = scale_for(output);
    SDL_Point size = {(output.x + scale - 1) / scale, (output.y + scale - 1) / scale};
    if (size.x == screen->size.x && size.y == screen->size.y)
        return size;
    forget(&screen->picture);
    arena_free(&screen->arena);
    screen->size = size;
    screen->columns = (size.x + 2 * SCENE_CELL - 2) / SCENE_CELL;
    screen->rows = (size.y + 2 * SCENE_CELL - 2) / SCENE_CELL;
    screen->pixels =
        ARENA_NEW(&screen->arena, Colour, screen->columns * screen->rows * SCENE_CELL * SCENE_CELL);
    screen->tiles = ARENA_NEW(&screen->arena, Tile, screen->columns * screen->rows);
    return size;
}

void screen_begin(const Screen *screen, Frame *frame) {
    Area cells = {world_cell(frame->view.x), world_cell(frame->view.y), screen->columns,
                  screen->rows};
    frame->cells = cells;
    frame->canvas = (Image){screen->pixels,
                            {cells.x * SCENE_CELL, cells.y * SCENE_CELL, cells.width * SCENE_CELL,
                             cells.height * SCENE_CELL},
                            cells.width * SCENE_CELL};
}

// Where a texture cannot be made, as while a device is lost, SDL ignores the calls that use it.
static SDL_Texture *make_texture(const Screen *screen, Uint32 format, int access, SDL_Point size) {
    SDL_Texture *texture = SDL_CreateTexture(screen->renderer, format, access, size.x, size.y);
    SDL_SetTextureScaleMode(texture, SDL_ScaleModeNearest);
    return texture;
}

void screen_present(Screen *screen, const Frame *frame) {
    if (!screen->picture)
        screen->picture =
            make_texture(screen, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING, screen->size);
    SDL_UpdateTexture(screen->picture, NULL, image_at(frame->canvas, frame->view.x, frame->view.y),
                      frame->canvas.stride * (int)sizeof(Colour));
    // The whole pixels first, then the cut ones at the right and bottom: SDL's software renderer
    // takes a slow way round when a scaled copy leaves the output.
    SDL_Point output = output_size(screen);
    int scale = scale_for(output), columns = output.x / scale, rows = output.y / scale;
    for (int part = 0; part < 4; part++) {
        bool right = part % 2, bottom = part / 2;
        SDL_Rect from = {right ? columns : 0, bottom ? rows : 0, right ? 1 : columns,
                         bottom ? 1 : rows};
        SDL_Rect to = {from.x * scale, from.y * scale, right ? output.x % scale : columns * scale,
                       bottom ? output.y % scale : rows * scale};
        if (!SDL_RectEmpty(&to))
            SDL_RenderCopy(screen->renderer, screen->picture, &from, &to);
    }
}

void screen_draw_sprite(Screen *screen, const Atlas *atlas, Image sprite, SDL_Rect to) {
    if (!screen->icons) {
        Image sheet = atlas->sheets[SHEET_SMALL];
        screen->icons = make_texture(screen, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC,
                                     (SDL_Point){sheet.place.w, sheet.place.h});
        SDL_UpdateTexture(screen->icons, NULL, sheet.pixels, sheet.stride * (int)sizeof(Colour));
        SDL_SetTextureBlendMode(screen->icons, SDL_BLENDMODE_BLEND);
    }
    SDL_RenderCopy(screen->renderer, screen->icons, &sprite.place, &to);
}

void screen_forget_textures(Screen *screen) {
    forget(&screen->picture);
    forget(&screen->icons);
}

void screen_free(Screen *screen) {
    screen_forget_textures(screen);
    arena_free(&screen->arena);
}
