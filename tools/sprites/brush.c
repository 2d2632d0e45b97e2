#include "sprites/brush.h"

#include "base/maths.h"

#include <math.h>

Picture studio_frame(const Studio *studio, Sprite sprite, int frame) {
    SpritePlace place = sprite_place(sprite, frame);
    Picture sheet = studio->sheets[place.sheet];
    return (Picture){sheet.pixels + place.y * sheet.stride + place.x, SPRITE_SHAPES[sprite].width,
                     SPRITE_SHAPES[sprite].height, sheet.stride, place.sheet == SHEET_SCENERY};
}

Picture studio_next(Studio *studio, Sprite sprite) {
    return studio_frame(studio, sprite, studio->painted[sprite]++);
}

Picture brush_blank(Arena *arena, int width, int height) {
    return (Picture){ARENA_NEW(arena, Colour, width * height), width, height, width, false};
}

Picture brush_copy(Arena *arena, Picture picture) {
    Picture copy = brush_blank(arena, picture.width, picture.height);
    brush_paste(copy, picture, 0, 0);
    copy.wraps = picture.wraps;
    return copy;
}

static bool holds(Picture picture, int x, int y) {
    return picture.wraps || (x >= 0 && y >= 0 && x < picture.width && y < picture.height);
}

static int offset(Picture picture, int x, int y) {
    return int_wrap(y, picture.height) * picture.stride + int_wrap(x, picture.width);
}

Colour brush_get(Picture picture, int x, int y) {
    return holds(picture, x, y) ? picture.pixels[offset(picture, x, y)] : 0;
}

void brush_dot(Picture picture, int x, int y, Colour colour) {
    if (holds(picture, x, y))
        picture.pixels[offset(picture, x, y)] = colour;
}

void brush_box(Picture picture, int x, int y, int width, int height, Colour colour) {
    for (int row = y; row < y + height; row++)
        for (int column = x; column < x + width; column++)
            brush_dot(picture, column, row, colour);
}

void brush_oval(Picture picture, double x, double y, double across, double down, Colour colour) {
    for (int row = (int)floor(y - down); row <= y + down; row++) {
        for (int column = (int)floor(x - across); column <= x + across; column++) {
            double dx = (column + 0.5 - x) / across, dy = (row + 0.5 - y) / down;
            if (dx * dx + dy * dy <= 1)
                brush_dot(picture, column, row, colour);
        }
    }
}

void brush_paste(Picture picture, Picture source, int x, int y) {
    for (int row = 0; row < source.height; row++)
        for (int column = 0; column < source.width; column++)
            if (brush_get(source, column, row))
                brush_dot(picture, x + column, y + row, brush_get(source, column, row));
}

void brush_outline(Arena *arena, Picture picture, Colour colour) {
    Picture old = brush_copy(arena, picture);
    for (int y = 0; y < old.height; y++)
        for (int x = 0; x < old.width; x++)
            if (!brush_get(old, x, y) && (brush_get(old, x - 1, y) || brush_get(old, x + 1, y) ||
                                          brush_get(old, x, y - 1) || brush_get(old, x, y + 1)))
                brush_dot(picture, x, y, colour);
}

static double ease(double from, double to, double share) {
    return from + (to - from) * share * share * (3 - 2 * share);
}

double brush_noise(Picture picture, int seed, int x, int y, int across, int down) {
    double u = (double)int_wrap(x, picture.width) * across / picture.width;
    double v = (double)int_wrap(y, picture.height) * down / picture.height;
    double corners[4];
    for (int i = 0; i < 4; i++) {
        int column = ((int)u + i % 2) % across, row = ((int)v + i / 2) % down;
        corners[i] = (double)(hash_add_int(hash_add_int(0, seed), row * across + column) % 1024);
    }
    double top = ease(corners[0], corners[1], u - floor(u));
    return ease(top, ease(corners[2], corners[3], u - floor(u)), v - floor(v)) / 1024;
}

int brush_dither(double level, int x, int y) {
    static const double thresholds[2][2] = {{0.32, 0.56}, {0.68, 0.44}};
    return (int)floor(level + thresholds[int_wrap(y, 2)][int_wrap(x, 2)]);
}

double brush_random(Rng *rng, double low, double high) {
    return low + (high - low) * rng_unit(rng);
}
