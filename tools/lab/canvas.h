// A picture in memory, with the few shapes that the lab's plans and plots need.
// Drawing outside it is clipped.
#pragma once

#include "base/arena.h"
#include "base/error.h"

#include <stdint.h>

typedef uint32_t Rgb; // 0xRRGGBB
enum { INK = 0x1f2933, INK_SOFT = 0x5f6b7a, INK_FAINT = 0xe4e7eb, PAPER = 0xffffff };

typedef struct {
    int width, height;
    uint8_t *pixels; // red, green, blue
} Canvas;

typedef struct {
    int x, y;
} Point;

Canvas canvas_create(Arena *arena, int width, int height, Rgb colour);
void canvas_rect(Canvas *canvas, int x, int y, int width, int height, Rgb colour);
void canvas_line(Canvas *canvas, Point from, Point to, int thickness, Rgb colour);
void canvas_disc(Canvas *canvas, Point centre, int radius, Rgb colour);

// ASCII, about 6 by 10 pixels a letter times `scale`.
void canvas_text(Canvas *canvas, Point corner, int scale, Rgb colour, const char *text);

// `share` of the way, from 0 to 1, between two colours.
Rgb colour_blend(Rgb from, Rgb to, double share);

bool canvas_save(const Canvas *canvas, const char *path, Error *error); // as PNG
