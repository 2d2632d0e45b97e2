// The icon: the player hangs from a grassy ledge of the logo's stone, against the night.
#include "base/maths.h"
#include "sprites/painters.h"

enum { LEAST_SIDE = 32, CORNER = 4, COURSE = 6, BRICK = 8 }; // pixels, before enlarging

static char rock_letter(int inward, int down) {
    int grass = 2 + inward * 5 % 3;
    if (inward == 0 || down == 0)
        return 'k';
    if (down <= grass)
        return "hGge"[down == grass ? 3 : down - 1];
    if (down % COURSE == 0 || (inward + down / COURSE * BRICK / 2) % BRICK == 0)
        return 'B';
    return "utT"[down % COURSE == 1 ? 0 : 1 + (inward > 1)];
}

static bool is_past_corner(int side, int x, int y) {
    int across = CORNER - int_min(x, side - 1 - x), down = CORNER - int_min(y, side - 1 - y);
    return across > 0 && down > 0 && across * across + down * down > CORNER * CORNER + 2;
}

static Picture paint_small(Studio *studio, int side) {
    Picture icon = brush_blank(&studio->arena, side, side);
    int wall = side / 2 - 3, ledge = side / 2 - 11;
    for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
            int dusk = int_clamp(brush_dither(2.6 * y / side, x, y), 0, 2);
            brush_dot(icon, x, y,
                      x < wall && y >= ledge
                          ? studio_colour(studio, rock_letter(wall - 1 - x, y - ledge))
                          : studio_colour(studio, "IvV"[dusk]));
        }
    }
    paint_hanging_hero(studio, icon, wall, ledge + 1);
    return icon;
}

// Pixels stay square: a side that is no multiple of the least shows more of the scene.
Picture paint_icon(Studio *studio, int side) {
    int zoom = side / LEAST_SIDE;
    Picture small = paint_small(studio, side / zoom);
    Picture icon = brush_blank(&studio->arena, side, side);
    for (int y = 0; y < side; y++)
        for (int x = 0; x < side; x++)
            if (!is_past_corner(small.width, x / zoom, y / zoom))
                brush_dot(icon, x, y, brush_get(small, x / zoom, y / zoom));
    return icon;
}
