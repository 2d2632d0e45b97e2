// The logo's source holds small plain letters. They become blocks of stone with grass on top, and
// the player hangs from the last one.
#include "base/maths.h"
#include "sprites/painters.h"

enum { ZOOM = 4, TOP = 5, SIDE_DEPTH = 4, COURSE = 9 }; // pixels, but for the zoom

// Enlarges the letters, which hang from the top middle of their frame, and cuts their corners.
static Picture enlarge(Arena *arena, Picture small) {
    Picture large = brush_blank(arena, small.width, small.height);
    int left = (small.width - small.width / ZOOM) / 2;
    for (int y = 0; y + TOP < large.height; y++) {
        for (int x = 0; x < large.width; x++) {
            int column = left + x / ZOOM, row = y / ZOOM;
            int dx = x % ZOOM < ZOOM / 2 ? -1 : 1, dy = y % ZOOM < ZOOM / 2 ? -1 : 1;
            Colour beside = brush_get(small, column + dx, row), own = brush_get(small, column, row);
            bool corner =
                int_min(x % ZOOM, ZOOM - 1 - x % ZOOM) + int_min(y % ZOOM, ZOOM - 1 - y % ZOOM) < 2;
            bool turns = beside != own && brush_get(small, column, row + dy) == beside;
            brush_dot(large, x, y + TOP, corner && turns ? beside : own);
        }
    }
    return large;
}

static char face_letter(Picture mask, int x, int y) {
    int row = (y - TOP) / COURSE;
    if (!brush_get(mask, x, y + 1) || !brush_get(mask, x + 1, y))
        return 't';
    if (!brush_get(mask, x, y - 1) || !brush_get(mask, x - 1, y))
        return 'w';
    int tone = int_clamp(brush_dither((y - TOP - 5) / 10.0, x, y), 0, 3);
    bool joint = (y - TOP) % COURSE == COURSE - 1 || (x + row * 7) % 15 == 0;
    return (joint && brush_noise(mask, 2, x, y, 30, 6) > 0.4 ? "TTot" : "YYyo")[tone];
}

static void grow_grass(const Studio *studio, Picture logo, Picture mask) {
    for (int x = 0; x < logo.width; x++) {
        int top = TOP;
        while (top < TOP + 2 * ZOOM && !brush_get(mask, x, top))
            top++;
        if (top == TOP + 2 * ZOOM)
            continue;
        int depth = 2 + (int)(brush_noise(logo, 4, x, 0, 80, 1) * 5);
        int blade = hash_add_int(1, x) % 4 ? 0 : 1 + x % 2;
        for (int y = -blade; y <= depth; y++)
            brush_dot(logo, x, top + y,
                      studio_colour(studio, "hGge"[y < 1        ? 0
                                                   : y == depth ? 3
                                                                : 1 + (y > depth / 2)]));
    }
}

void paint_hanging_hero(Studio *studio, Picture picture, int wall, int ledge) {
    enum { LOOKS_UP = 2 };
    Picture hero = brush_blank(&studio->arena, 20, 27);
    brush_paste(hero, studio_frame(studio, SPRITE_HERO_HANG, 0), 0, 12);
    brush_paste(hero, studio_frame(studio, SPRITE_HERO_HEAD, LOOKS_UP), 0, 1);
    brush_paste(hero, studio_frame(studio, SPRITE_HERO_REACH, 0), 9, 0);
    for (int y = 0; y < hero.height; y++)
        for (int x = 0; x < hero.width; x++)
            if (brush_get(hero, x, y))
                brush_dot(picture, wall + 14 - x, ledge - 2 + y, brush_get(hero, x, y));
}

void paint_logo(Studio *studio) {
    Picture logo = studio_frame(studio, SPRITE_LOGO, 0), mask = enlarge(&studio->arena, logo);
    brush_box(logo, 0, 0, logo.width, logo.height, 0);
    int right = 0;
    for (int depth = SIDE_DEPTH; depth >= 0; depth--) {
        for (int i = 0; i < logo.width * logo.height; i++) {
            int x = i % logo.width, y = i / logo.width;
            if (!brush_get(mask, x, y))
                continue;
            brush_dot(logo, x, y + depth,
                      depth ? studio_colour(studio, "Bb"[depth > 2])
                            : studio_colour(studio, face_letter(mask, x, y)));
            right = int_max(right, x + 1);
        }
    }
    grow_grass(studio, logo, mask);
    brush_outline(&studio->arena, logo, studio_colour(studio, 'k'));
    paint_hanging_hero(studio, logo, right, TOP + ZOOM);
}
