#include "game/scene/terrain.h"

#include "base/maths.h"
#include "game/scene/quad.h"

#include <string.h>

static const double PARALLAX[BACKDROP_LAYERS] = {0.15, 0.3, 0.5}; // of the camera's movement

static void refresh(TerrainTile *tile, const Rock *rock, RockKey key, SDL_Rect place) {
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

// A cell's width of a repeating picture, from its pixel x, y on. Across the seam it is a copy.
static const Quad *backdrop_row(const Image *layer, int x, int y, Colour joined[SCENE_CELL]) {
    const Colour *row =
        layer->pixels + (y < layer->place.h ? y : y - layer->place.h) * layer->stride;
    int before_seam = layer->place.w - x;
    if (before_seam >= SCENE_CELL)
        return (const Quad *)(row + x);
    memcpy(joined, row + x, (size_t)before_seam * sizeof(Colour));
    memcpy(joined + before_seam, row, (size_t)(SCENE_CELL - before_seam) * sizeof(Colour));
    return (const Quad *)joined;
}

// A backdrop's pixels are opaque or clear.
static inline Quad cover(Quad below, Quad above) {
    return above | (below & (Quad)(above == 0));
}

static void lay_over_backdrop(const Frame *frame, Image cell, const TerrainTile *tile) {
    const Image *layers = &frame->atlas->frames[SPRITE_BACKDROP][tile->key.theme * BACKDROP_LAYERS];
    SDL_Point from[BACKDROP_LAYERS];
    for (int i = 0; i < BACKDROP_LAYERS; i++) {
        from[i].x = int_wrap(cell.place.x - frame->view.x + pixel_of(frame->view.x * PARALLAX[i]),
                             layers[i].place.w);
        from[i].y = int_wrap(cell.place.y - frame->view.y + pixel_of(frame->view.y * PARALLAX[i]),
                             layers[i].place.h);
    }
    for (int y = 0; y < SCENE_CELL; y++) {
        Colour joined[BACKDROP_LAYERS][SCENE_CELL];
        const Quad *rows[BACKDROP_LAYERS], *rock = (const Quad *)(tile->pixels + y * SCENE_CELL);
        for (int i = 0; i < BACKDROP_LAYERS; i++)
            rows[i] = backdrop_row(&layers[i], from[i].x, from[i].y + y, joined[i]);
        Quad *pixels = (Quad *)(cell.pixels + y * cell.stride);
        for (int i = 0; i < SCENE_CELL / QUAD; i++)
            pixels[i] = quad_over(cover(cover(rows[0][i], rows[1][i]), rows[2][i]), rock[i]);
    }
}

static void draw_cell(const Frame *frame, const Rock *rock, TerrainTile *tiles, Cell at,
                      uint32_t solids) {
    SDL_Rect place = {at.x * SCENE_CELL, at.y * SCENE_CELL, SCENE_CELL, SCENE_CELL};
    int theme = world_theme(frame->world, at.x, at.y);
    TerrainTile *tile = &tiles[int_wrap(at.y, frame->cells.height) * frame->cells.width +
                               int_wrap(at.x, frame->cells.width)];
    refresh(tile, rock, (RockKey){at, solids, theme, frame->options.high_contrast}, place);
    Image cell = image_clip(frame->canvas, place);
    if (!tile->opaque)
        lay_over_backdrop(frame, cell, tile);
    for (int y = 0; tile->opaque && y < SCENE_CELL; y++)
        memcpy(cell.pixels + y * cell.stride, tile->pixels + y * SCENE_CELL,
               SCENE_CELL * sizeof(Colour));
}

void terrain_draw(const Frame *frame, const Rock *rock, TerrainTile *tiles) {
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
