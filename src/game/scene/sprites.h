// Every sprite's size and place in the two sheets. The game and tools/sprites both follow this
// list, so the PNGs need no index. After changing it, run `make assets`.
#pragma once

enum { THEME_HOLLOW, THEME_RUINS, THEME_FROST, THEME_GROTTO, THEMES };

enum {
    PLANTS_PER_THEME = 6,
    HANGINGS_PER_THEME = 3,
    BACKDROP_LAYERS = 3,
    STONE_SIDE = 256, // pixels, after which the rock's pattern repeats
    CAP_RISE = 5,     // pixels of a cap or drape that lie above the floor
    PALETTE_SIZE = 128,
};

// X(name, width, height, frames). A letter's colour is the palette's pixel at its ASCII code.
#define SMALL_SPRITES(X)                                                                           \
    X(LOGO, 240, 48, 1)                                                                            \
    X(ARCH, 34, 40, 1)                                                                             \
    X(BLAST, 32, 32, 6)                                                                            \
    X(HANGING, 20, 32, HANGINGS_PER_THEME *THEMES)                                                 \
    X(SPIKE_CASE, 15, 32, 1)                                                                       \
    X(PLANT, 28, 24, PLANTS_PER_THEME *THEMES)                                                     \
    X(SAW, 20, 20, 4)                                                                              \
    X(DRAPE, 10, 22, THEMES)                                                                       \
    X(CAP, 256, 18, THEMES)                                                                        \
    X(SIGN, 20, 19, 1)                                                                             \
    X(FOSSIL, 22, 16, 5)                                                                           \
    X(FLAG, 20, 16, 6)                                                                             \
    X(PENNANT, 16, 14, 6)                                                                          \
    X(HERO_HEAD, 14, 13, 5)                                                                        \
    X(HERO_IDLE, 18, 15, 2)                                                                        \
    X(HERO_RUN, 18, 15, 6)                                                                         \
    X(HERO_JUMP, 18, 15, 2)                                                                        \
    X(HERO_FALL, 18, 15, 2)                                                                        \
    X(HERO_HANG, 18, 15, 2)                                                                        \
    X(HERO_LAND, 18, 15, 1)                                                                        \
    X(HERO_REACH, 9, 16, 1)                                                                        \
    X(DOLL_TORSO, 10, 10, 1)                                                                       \
    X(DOLL_ARM, 4, 8, 1)                                                                           \
    X(DOLL_LEG, 5, 8, 1)                                                                           \
    X(MINE, 18, 14, 2)                                                                             \
    X(SAW_POST, 6, 14, 1)                                                                          \
    X(SPIKE, 20, 7, 1)                                                                             \
    X(JAW, 22, 12, 1)                                                                              \
    X(JAW_SHAFT, 22, 6, 1)                                                                         \
    X(JAW_CASE, 30, 9, 1)                                                                          \
    X(GEM, 15, 14, 4)                                                                              \
    X(GATE, 16, 9, 1)                                                                              \
    X(LINTEL, 32, 8, 1)                                                                            \
    X(ARROW, 10, 13, 1)                                                                            \
    X(LAMP, 9, 13, 1)                                                                              \
    X(LINK, 3, 8, 1)                                                                               \
    X(CRATE, 11, 11, 2)                                                                            \
    X(PEBBLE, 7, 6, 3)                                                                             \
    X(ICON, 12, 12, 5)                                                                             \
    X(PALETTE, PALETTE_SIZE, 1, 1)

#define SCENERY_SPRITES(X)                                                                         \
    X(BACKDROP, 512, 384, BACKDROP_LAYERS *THEMES)                                                 \
    X(STONE, STONE_SIDE, STONE_SIDE, THEMES)

#define SPRITE_ID(name, width, height, frames) SPRITE_##name,
typedef enum { SMALL_SPRITES(SPRITE_ID) SCENERY_SPRITES(SPRITE_ID) SPRITES } Sprite;

enum { SHEET_SMALL, SHEET_SCENERY, SHEETS };

typedef struct {
    const char *name;
    int width, height, frames;
} SpriteShape;

typedef struct {
    const char *file; // in assets/
    int width;
    Sprite first, end;
} SheetShape;

#define SPRITE_SHAPE(name, width, height, frames) {#name, width, height, frames},
static const SpriteShape SPRITE_SHAPES[SPRITES] = {SMALL_SPRITES(SPRITE_SHAPE)
                                                       SCENERY_SPRITES(SPRITE_SHAPE)};
static const SheetShape SHEET_SHAPES[SHEETS] = {
    {"sprites.png", 512, SPRITE_LOGO, SPRITE_BACKDROP},
    {"scenery.png", 1536, SPRITE_BACKDROP, SPRITES},
};

typedef struct {
    int sheet, x, y;
    int bottom; // of the sheet so far
} SpritePlace;

// Frames fill a sheet in reading order.
static inline SpritePlace sprite_place(Sprite sprite, int frame) {
    SpritePlace place = {.sheet = sprite >= SHEET_SHAPES[SHEET_SCENERY].first};
    const SheetShape *sheet = &SHEET_SHAPES[place.sheet];
    for (Sprite each = sheet->first;; each++) {
        const SpriteShape *shape = &SPRITE_SHAPES[each];
        for (int n = 0; n < shape->frames; n++) {
            if (place.x + shape->width > sheet->width) {
                place.x = 0;
                place.y = place.bottom;
            }
            if (place.y + shape->height > place.bottom)
                place.bottom = place.y + shape->height;
            if (each == sprite && n == frame)
                return place;
            place.x += shape->width;
        }
    }
}

static inline int sheet_height(int sheet) {
    Sprite last = SHEET_SHAPES[sheet].end - 1;
    return sprite_place(last, SPRITE_SHAPES[last].frames - 1).bottom;
}
