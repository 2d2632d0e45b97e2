#include "game/scene/output.h"

#include "base/maths.h"

enum {
    IDEAL_WIDTH = 640, // picture pixels
    IDEAL_HEIGHT = 360,
    LEAST_WIDTH = 440, // the usual room and the HUD still fit
    LEAST_HEIGHT = 300,
};

static SDL_Point output_size(const Output *output) {
    SDL_Point size = {1, 1};
    SDL_GetRendererOutputSize(output->renderer, &size.x, &size.y);
    return (SDL_Point){int_max(size.x, 1), int_max(size.y, 1)};
}

static int scale_for(SDL_Point whole) {
    double ideal = fmin((double)whole.x / IDEAL_WIDTH, (double)whole.y / IDEAL_HEIGHT);
    int most = int_min(whole.x / LEAST_WIDTH, whole.y / LEAST_HEIGHT);
    return int_max(int_min((int)(ideal + 0.6), most), 1);
}

int output_scale(const Output *output) {
    return scale_for(output_size(output));
}

static void forget(SDL_Texture **texture) {
    if (*texture)
        SDL_DestroyTexture(*texture);
    *texture = NULL;
}

SDL_Point output_fit(Output *output) {
    SDL_Point whole = output_size(output);
    int scale = scale_for(whole);
    SDL_Point size = {(whole.x + scale - 1) / scale, (whole.y + scale - 1) / scale};
    if (size.x == output->size.x && size.y == output->size.y)
        return size;
    forget(&output->picture);
    arena_free(&output->arena);
    output->size = size;
    output->columns = (size.x + 2 * SCENE_CELL - 2) / SCENE_CELL;
    output->rows = (size.y + 2 * SCENE_CELL - 2) / SCENE_CELL;
    output->pixels =
        ARENA_NEW(&output->arena, Colour, output->columns * output->rows * SCENE_CELL * SCENE_CELL);
    output->tiles = ARENA_NEW(&output->arena, TerrainTile, output->columns * output->rows);
    return size;
}

void output_begin(const Output *output, Frame *frame) {
    Area cells = {world_cell(frame->view.x), world_cell(frame->view.y), output->columns,
                  output->rows};
    frame->cells = cells;
    frame->canvas = (Image){output->pixels,
                            {cells.x * SCENE_CELL, cells.y * SCENE_CELL, cells.width * SCENE_CELL,
                             cells.height * SCENE_CELL},
                            cells.width * SCENE_CELL};
}

// Where a texture cannot be made, as while a device is lost, SDL ignores the calls that use it.
static SDL_Texture *make_texture(const Output *output, Uint32 format, int access, SDL_Point size) {
    SDL_Texture *texture = SDL_CreateTexture(output->renderer, format, access, size.x, size.y);
    SDL_SetTextureScaleMode(texture, SDL_ScaleModeNearest);
    return texture;
}

void output_present(Output *output, const Frame *frame) {
    if (!output->picture)
        output->picture =
            make_texture(output, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING, output->size);
    SDL_UpdateTexture(output->picture, NULL, image_at(frame->canvas, frame->view.x, frame->view.y),
                      frame->canvas.stride * (int)sizeof(Colour));
    // The whole pixels first, then the cut ones at the right and bottom: SDL's software renderer
    // takes a slow way round when a scaled copy leaves the output.
    SDL_Point whole = output_size(output);
    int scale = scale_for(whole), columns = whole.x / scale, rows = whole.y / scale;
    for (int part = 0; part < 4; part++) {
        bool right = part % 2, bottom = part / 2;
        SDL_Rect from = {right ? columns : 0, bottom ? rows : 0, right ? 1 : columns,
                         bottom ? 1 : rows};
        SDL_Rect to = {from.x * scale, from.y * scale, right ? whole.x % scale : columns * scale,
                       bottom ? whole.y % scale : rows * scale};
        if (!SDL_RectEmpty(&to))
            SDL_RenderCopy(output->renderer, output->picture, &from, &to);
    }
}

void output_draw_sprite(Output *output, const Atlas *atlas, Image sprite, SDL_Rect to) {
    if (!output->icons) {
        Image sheet = atlas->sheets[SHEET_SMALL];
        output->icons = make_texture(output, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC,
                                     (SDL_Point){sheet.place.w, sheet.place.h});
        SDL_UpdateTexture(output->icons, NULL, sheet.pixels, sheet.stride * (int)sizeof(Colour));
        SDL_SetTextureBlendMode(output->icons, SDL_BLENDMODE_BLEND);
    }
    SDL_RenderCopy(output->renderer, output->icons, &sprite.place, &to);
}

void output_forget_textures(Output *output) {
    forget(&output->picture);
    forget(&output->icons);
}

void output_free(Output *output) {
    output_forget_textures(output);
    arena_free(&output->arena);
}
