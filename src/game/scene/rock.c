#include "game/scene/rock.h"

#include "base/maths.h"
#include "game/scene/theme.h"
#include "game/scene/world.h"

#include <string.h>

enum {
    PATTERN_PIXELS = STONE_SIDE * STONE_SIDE,
    FAR = 99,           // pixels: no edge near
    SHADOW_REACH = 12,  // pixels from rock into the open
    WALL_SHIFT = 101,   // pixels by which the far wall's pattern differs from the rock's
    FOSSIL_RARITY = 11, // one deep cell in so many
};

static int pattern_index(int x, int y) {
    return int_wrap(y, STONE_SIDE) * STONE_SIDE + int_wrap(x, STONE_SIDE);
}

static Colour pattern_colour(const RockPattern *pattern, int index) {
    return pattern->picture
        .pixels[index / STONE_SIDE * pattern->picture.stride + index % STONE_SIDE];
}

// Floods one stone, and the gap round it, from a pixel of it.
static void find_stone(RockPattern *pattern, int first, uint16_t stone, SDL_Point *queue) {
    int count = 1;
    SDL_Point sum = {0, 0};
    queue[0] = (SDL_Point){first % STONE_SIDE, first / STONE_SIDE};
    pattern->stone_at[first] = stone;
    for (int i = 0; i < count; i++) {
        sum = (SDL_Point){sum.x + queue[i].x, sum.y + queue[i].y};
        for (Side side = 0; side < SIDE_NONE; side++) {
            Cell next = cell_towards((Cell){queue[i].x, queue[i].y}, side);
            int index = pattern_index(next.x, next.y);
            if (pattern->stone_at[index])
                continue;
            pattern->stone_at[index] = stone;
            if (pattern_colour(pattern, index))
                queue[count++] = (SDL_Point){next.x, next.y};
        }
    }
    pattern->middles[stone] = (SDL_Point){sum.x / count, sum.y / count};
}

void rock_prepare(Rock *rock, const Atlas *atlas, Arena *scratch) {
    SDL_Point *queue = ARENA_NEW(scratch, SDL_Point, PATTERN_PIXELS);
    rock->atlas = atlas;
    for (int theme = 0; theme < THEMES; theme++) {
        RockPattern *pattern = &rock->patterns[theme];
        pattern->picture = atlas_frame(atlas, SPRITE_STONE, theme);
        uint16_t stones = 1;
        for (int i = 0; i < PATTERN_PIXELS && stones < ROCK_MAX_STONES; i++)
            if (!pattern->stone_at[i] && pattern_colour(pattern, i))
                find_stone(pattern, i, stones++, queue);
        for (int i = 1; i < PATTERN_PIXELS; i++)
            if (!pattern->stone_at[i])
                pattern->stone_at[i] = pattern->stone_at[i - 1];
    }
}

static bool solid(const RockKey *key, int dx, int dy) {
    return key->solids >> ((dx + ROCK_REACH) * ROCK_SPAN + dy + ROCK_REACH) & 1U;
}

// Pixels from a point, given from the cell's top left, to the nearest cell of the other kind.
static int distance_across(const RockKey *key, int x, int y) {
    int nearest = FAR * FAR;
    for (int dy = -ROCK_REACH; dy <= ROCK_REACH; dy++) {
        for (int dx = -ROCK_REACH; dx <= ROCK_REACH; dx++) {
            if (solid(key, dx, dy) == solid(key, 0, 0))
                continue;
            int across = x - int_clamp(x, dx * SCENE_CELL, (dx + 1) * SCENE_CELL);
            int down = y - int_clamp(y, dy * SCENE_CELL, (dy + 1) * SCENE_CELL);
            nearest = int_min(nearest, across * across + down * down);
        }
    }
    return (int)sqrt(nearest);
}

// The same for a pixel of the cell itself, roughly and quickly. The outermost pixels are at 0, and
// the tip of a corner is below 0.
static inline int edge_distance(const RockKey *key, int x, int y) {
    int dx = x < SCENE_CELL / 2 ? -1 : 1, dy = y < SCENE_CELL / 2 ? -1 : 1;
    int across = int_min(x, SCENE_CELL - 1 - x), down = int_min(y, SCENE_CELL - 1 - y);
    bool own = solid(key, 0, 0), beside = solid(key, dx, 0) != own, over = solid(key, 0, dy) != own;
    if (beside && over)
        return int_min(int_min(across, down), across + down - 2);
    if (beside || over)
        return beside ? across : down;
    return solid(key, dx, dy) != own ? int_max(across, down) + int_min(across, down) / 2 : FAR;
}

// The share by which a stone sinks into the dark; for the far wall, FULL where it has fallen out.
static int stone_shade(const RockKey *key, int x, int y, int stone) {
    int depth = distance_across(key, x, y), chance = (int)(world_hash(stone, 0, 0) % 16);
    if (solid(key, 0, 0)) {
        static const int shades[] = {0, 0, 70, 135, 180};
        int band = (depth + chance / 2) / 7;
        return band < COUNT_OF(shades) ? shades[band] : 196 + chance * 2;
    }
    double u = (double)key->cell.x * SCENE_CELL + x, v = (double)key->cell.y * SCENE_CELL + y;
    double patch = sin(u * 0.021 + 2 * sin(v * 0.017)) + sin(v * 0.026 + 2 * sin(u * 0.013));
    return depth + chance / 3 < int_min(6 + (int)(patch * 17), 36) ? 212 + chance : FULL;
}

typedef struct {
    Colour ink, deep, rim, wall, gap;
} Inks;

static inline Colour rock_pixel(const Inks *inks, Colour stone, int shade, int edge) {
    if (edge < 0 || (edge == 0 && !stone))
        return 0;
    if (edge == 0 || (edge == 1 && !stone))
        return inks->ink;
    if (!stone)
        return colour_mix(inks->gap, inks->deep, shade);
    return edge == 1 ? colour_mix(stone, inks->rim, 120) : colour_mix(stone, inks->deep, shade);
}

static inline Colour open_pixel(const Inks *inks, Colour stone, int shade, int edge) {
    Colour wall = shade == FULL ? 0
                  : stone       ? colour_mix(stone, inks->wall, shade)
                                : colour_mix(inks->wall, inks->ink, 50);
    int near = SHADOW_REACH - int_clamp(edge, 0, SHADOW_REACH);
    return colour_over(colour_fade(wall, 190), colour_fade(inks->ink, near * near / 2));
}

static void paint_stones(const Rock *rock, const RockKey *key, Image tile) {
    const RockPattern *pattern = &rock->patterns[key->theme];
    const Theme *theme = &THEME_LOOKS[key->theme];
    Inks inks = {atlas_colour(rock->atlas, 'k'), atlas_colour(rock->atlas, theme->deep),
                 atlas_colour(rock->atlas, theme->rim), atlas_colour(rock->atlas, theme->wall), 0};
    inks.gap = colour_mix(inks.deep, inks.ink, FULL / 2);
    bool is_rock = solid(key, 0, 0);
    int shift = is_rock ? 0 : WALL_SHIFT;
    int left = int_wrap(tile.place.x + shift, STONE_SIDE),
        top = int_wrap(tile.place.y + shift, STONE_SIDE);
    int16_t shades[ROCK_MAX_STONES];
    memset(shades, -1, sizeof shades);
    for (int y = 0; y < SCENE_CELL; y++) {
        for (int x = 0; x < SCENE_CELL; x++) {
            int index = (top + y) % STONE_SIDE * STONE_SIDE + (left + x) % STONE_SIDE,
                stone = pattern->stone_at[index];
            if (shades[stone] < 0) {
                const int half = STONE_SIDE / 2;
                SDL_Point middle = pattern->middles[stone];
                shades[stone] =
                    (int16_t)stone_shade(key, int_wrap(middle.x - left + half, STONE_SIDE) - half,
                                         int_wrap(middle.y - top + half, STONE_SIDE) - half, stone);
            }
            Colour colour = pattern_colour(pattern, index);
            int edge = edge_distance(key, x, y);
            tile.pixels[y * tile.stride + x] = is_rock
                                                   ? rock_pixel(&inks, colour, shades[stone], edge)
                                                   : open_pixel(&inks, colour, shades[stone], edge);
        }
    }
}

static void paint_plain(const Rock *rock, const RockKey *key, Image tile) {
    bool is_rock = solid(key, 0, 0);
    for (int y = 0; y < SCENE_CELL; y++)
        for (int x = 0; x < SCENE_CELL; x++)
            tile.pixels[y * tile.stride + x] =
                atlas_colour(rock->atlas, (char)(!is_rock                       ? 'k'
                                                 : edge_distance(key, x, y) < 2 ? 'w'
                                                                                : 'N'));
}

// The cap of the floor whose rock is the cell at dx, dy, which may reach into this one.
static void paint_cap(const Rock *rock, const RockKey *key, Image tile, int dx, int dy) {
    if (!solid(key, dx, dy) || solid(key, dx, dy - 1))
        return;
    int x = tile.place.x + dx * SCENE_CELL, y = tile.place.y + dy * SCENE_CELL - CAP_RISE;
    Image cap = atlas_frame(rock->atlas, SPRITE_CAP, key->theme);
    Image drape = atlas_frame(rock->atlas, SPRITE_DRAPE, key->theme);
    if (dx == 0)
        image_draw(tile, cap, x - int_wrap(x, cap.place.w), y, (SpriteStyle){0});
    if (!solid(key, dx - 1, dy))
        image_draw(tile, drape, x - 1, y, (SpriteStyle){0});
    if (!solid(key, dx + 1, dy))
        image_draw(tile, drape, x + SCENE_CELL + 1 - drape.place.w, y,
                   (SpriteStyle){.flip_x = true});
}

static void paint_fossil(const Rock *rock, const RockKey *key, Image tile) {
    uint32_t hash = world_hash(key->cell.x, key->cell.y, 1);
    const int middle = SCENE_CELL / 2;
    if (hash % FOSSIL_RARITY || !solid(key, 0, 0) ||
        distance_across(key, middle, middle) < SCENE_CELL)
        return;
    image_draw(tile, atlas_frame(rock->atlas, SPRITE_FOSSIL, (int)(hash >> 8)), tile.place.x + 5,
               tile.place.y + (int)(hash >> 28),
               (SpriteStyle){.flip_x = hash >> 4 & 1U,
                             .tint = atlas_colour(rock->atlas, THEME_LOOKS[key->theme].deep),
                             .tinted = 186});
}

void rock_paint(const Rock *rock, const RockKey *key, Image tile) {
    if (key->high_contrast) {
        paint_plain(rock, key, tile);
        return;
    }
    paint_stones(rock, key, tile);
    paint_fossil(rock, key, tile);
    for (int dy = 0; dy <= 1; dy++)
        for (int dx = -1; dx <= 1; dx++)
            paint_cap(rock, key, tile, dx, dy);
}
