#include "lab/canvas.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/paths.h"

#include <math.h>
#include <stb/stb_easy_font.h>
#include <stb/stb_image_write.h>
#include <stdlib.h>

Canvas canvas_create(Arena *arena, int width, int height, Rgb colour) {
    Canvas canvas = {width, height, arena_alloc(arena, (size_t)width * (size_t)height, 3)};
    canvas_rect(&canvas, 0, 0, width, height, colour);
    return canvas;
}

void canvas_rect(Canvas *canvas, int x, int y, int width, int height, Rgb colour) {
    for (int row = int_max(y, 0); row < int_min(y + height, canvas->height); row++) {
        for (int column = int_max(x, 0); column < int_min(x + width, canvas->width); column++) {
            uint8_t *pixel = canvas->pixels + 3 * (row * canvas->width + column);
            pixel[0] = (uint8_t)(colour >> 16);
            pixel[1] = (uint8_t)(colour >> 8);
            pixel[2] = (uint8_t)colour;
        }
    }
}

void canvas_line(Canvas *canvas, Point from, Point to, int thickness, Rgb colour) {
    int steps = int_max(int_max(abs(to.x - from.x), abs(to.y - from.y)), 1);
    for (int i = 0; i <= steps; i++)
        canvas_rect(canvas, from.x + (to.x - from.x) * i / steps - thickness / 2,
                    from.y + (to.y - from.y) * i / steps - thickness / 2, thickness, thickness,
                    colour);
}

void canvas_disc(Canvas *canvas, Point centre, int radius, Rgb colour) {
    for (int dy = -radius; dy <= radius; dy++) {
        int half = (int)lround(sqrt(radius * radius - dy * dy));
        canvas_rect(canvas, centre.x - half, centre.y + dy, 2 * half + 1, 1, colour);
    }
}

void canvas_text(Canvas *canvas, Point corner, int scale, Rgb colour, const char *text) {
    struct {
        float x, y, z;
        unsigned char colour[4];
    } quads[1024][4];
    int count = stb_easy_font_print(0, 0, (char *)text, NULL, quads, sizeof quads);
    for (int i = 0; i < count; i++)
        canvas_rect(canvas, corner.x + (int)quads[i][0].x * scale,
                    corner.y + (int)quads[i][0].y * scale,
                    (int)(quads[i][2].x - quads[i][0].x) * scale,
                    (int)(quads[i][2].y - quads[i][0].y) * scale, colour);
}

Rgb colour_blend(Rgb from, Rgb to, double share) {
    Rgb blend = 0;
    for (int shift = 0; shift < 24; shift += 8)
        blend |= (Rgb)lround((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share)
                 << shift;
    return blend;
}

static void collect(void *buffer, void *bytes, int size) {
    buffer_add(buffer, bytes, (size_t)size);
}

bool canvas_save(const Canvas *canvas, const char *path, Error *error) {
    Arena arena = {0};
    Buffer png = {.arena = &arena};
    bool saved = stbi_write_png_to_func(collect, &png, canvas->width, canvas->height, 3,
                                        canvas->pixels, canvas->width * 3)
                     ? paths_write(path, png.bytes, png.size, error)
                     : FAIL(error, path, 0, "cannot encode the picture");
    arena_free(&arena);
    return saved;
}
