#include "game/scene/terrain.h"

#include "base/maths.h"
#include "game/scene/quad.h"

#include <string.h>

static const double PARALLAX[BACKDROP_LAYERS] = {0.15, 0.3, 0.5}; // of the camera's movement

static void refresh(Tile *tile, const Rock *rock, RockKey key, SDL_Rect place) {
    if (tile->painted && cell_same(tile->key.cell, key.cell) && tile->key.solids == key.solids &&
        tile->key.theme == key.theme && tile->key.high_contrast == key.high_contrast)
        return;
    rock_paint(rock, &key, (Image){tile->pixels, place, SCENE_CELL});
    Colour shared = ~0U;
    for (int i = 0; i < COUNT_OF(tile->pixels); i++)
        shared &= tile->pixels[i];
    tile->key = key;
    tile->painted = true;
    tile->opaque = colour_alpha(shared) == UINT8_MAX;
}

// Lays a cell's worth of a repeating picture, from its pixel x, y on, over the canvas.
static void lay(Image cell, Image layer, int x, int y, bool opaque) {
    int left = int_wrap(x, layer.place.w), before_seam = layer.place.w - left;
    int top = int_wrap(y, layer.place.h);
    for (int row = 0; row < SCENE_CELL; row++) {
        const Colour *start =
            layer.pixels +
            (top + row - (top + row < layer.place.h ? 0 : layer.place.h)) * layer.stride;
        const Colour *source = start + left;
        Colour joined[SCENE_CELL];
        if (before_seam < SCENE_CELL) {
            memcpy(joined, source, (size_t)before_seam * sizeof(Colour));
            memcpy(joined + before_seam, start,
                   (size_t)(SCENE_CELL - before_seam) * sizeof(Colour));
            source = joined;
        }
        Quad *pixels = (Quad *)(cell.pixels + row * cell.stride);
        if (opaque)
            memcpy(pixels, source, sizeof joined);
        for (int i = 0; !opaque && i < SCENE_CELL / QUAD; i++)
            pixels[i] = quad_over(pixels[i], ((const Quad *)source)[i]);
    }
}

static void lay_backdrop(const Frame *frame, Image cell, int theme) {
    for (int depth = 0; depth < BACKDROP_LAYERS; depth++) {
        int x = cell.place.x - frame->view.x + pixel_of(frame->view.x * PARALLAX[depth]);
        int y = cell.place.y - frame->view.y + pixel_of(frame->view.y * PARALLAX[depth]);
        lay(cell, atlas_frame(frame->atlas, SPRITE_BACKDROP, theme * BACKDROP_LAYERS + depth), x, y,
            depth == 0);
    }
}

static void draw_cell(const Frame *frame, const Rock *rock, Tile *tiles, Cell at, uint32_t solids) {
    SDL_Rect place = {at.x * SCENE_CELL, at.y * SCENE_CELL, SCENE_CELL, SCENE_CELL};
    int theme = world_theme(frame->world, at.x, at.y);
    Tile *tile = &tiles[int_wrap(at.y, frame->cells.height) * frame->cells.width +
                        int_wrap(at.x, frame->cells.width)];
    refresh(tile, rock, (RockKey){at, solids, theme, frame->options.high_contrast}, place);
    Image cell = image_clip(frame->canvas, place);
    if (!tile->opaque)
        lay_backdrop(frame, cell, theme);
    lay(cell, (Image){tile->pixels, place, SCENE_CELL}, 0, 0, tile->opaque);
}

void terrain_draw(const Frame *frame, const Rock *rock, Tile *tiles) {
    Area cells = frame->cells;
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        uint32_t solids = 0;
        for (int x = cells.x - 2 * ROCK_REACH; x < cells.x + cells.width; x++) {
            solids >>= ROCK_SPAN;
            for (int row = 0; row < ROCK_SPAN; row++)
                if (world_solid(frame->world, x + ROCK_REACH, y + row - ROCK_REACH))
                    solids |= 1U << ((ROCK_SPAN - 1) * ROCK_SPAN + row);
            if (x >= cells.x)
                draw_cell(frame, rock, tiles, (Cell){x, y}, solids);
        }
    }
}
