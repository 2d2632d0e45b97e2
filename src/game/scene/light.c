#include "game/scene/light.h"

#include "base/maths.h"
#include "game/scene/quad.h"

static const Colour HAZE = 0x00484848U; // what a glow lights where all is black

static const float VISIBLE = 0.8F; // of the radius squared: further out a glow rounds to nothing

void light_glow(const Frame *frame, cpVect middle, int radius, char letter, int strength) {
    if (frame->options.high_contrast)
        return;
    // The canvas is whole quads wide, so a part that starts and ends on a quad is too.
    int x = pixel_of(middle.x), y = pixel_of(middle.y),
        left = x - radius - int_wrap(x - radius, QUAD);
    Image part = image_clip(
        frame->canvas, (SDL_Rect){left, y - radius, (2 * radius / QUAD + 2) * QUAD, 2 * radius});
    Quad colour = quad_of(frame_colour(frame, letter, FULL));
    float unit = 1.0F / (float)radius;
    for (int row = 0; row < part.place.h; row++) {
        float down = (float)(part.place.y + row - y) * unit;
        int reach = (int)(sqrtf(fmaxf(VISIBLE - down * down, 0)) * (float)radius);
        int first = int_max(x - reach - part.place.x, 0) / QUAD,
            end = int_min(x + reach + QUAD - part.place.x, part.place.w) / QUAD;
        QuadReals across =
            ((QuadReals){0, 1, 2, 3} + (float)(part.place.x + first * QUAD - x)) * unit;
        Quad *pixels = (Quad *)(part.pixels + row * part.stride);
        for (int i = first; i < end; i++) {
            QuadReals near = 1 - down * down - across * across;
            QuadInts share =
                __builtin_convertvector(near * near * near * (float)strength, QuadInts);
            Quad light = quad_fade(colour, (Quad)(share & (share > 0)));
            // Middle tones gain the most, so that glows which overlap never burn out to white.
            Quad gain = quad_multiply(quad_add(pixels[i], quad_of(HAZE)), ~pixels[i]);
            pixels[i] = quad_add(pixels[i], quad_multiply(gain, light));
            across += QUAD * unit;
        }
    }
}

// The share of light left at a coordinate, along one axis.
static uint32_t daylight(double at, double low, double high, int view_start, int view_size) {
    const double reach = 72, inset = 22, dusk = 0.47, vignette = 0.1;
    double out = cpfclamp01((fmax(low - at, at - high) + inset) / reach);
    double edge = fmin(fabs(2 * (at - view_start) / view_size - 1), 1);
    return (uint32_t)((FULL - 1) * (1 - dusk * out * out * (3 - 2 * out)) *
                      (1 - vignette * edge * edge * edge));
}

void light_dusk(const Frame *frame, cpBB lit) {
    enum { STRIP = 1024 }; // columns at a time
    SDL_Rect view = frame->view, place = frame->canvas.place;
    for (int left = place.x; left < place.x + place.w; left += STRIP) {
        int width = int_min(STRIP, place.x + place.w - left);
        uint32_t columns[STRIP] = {0};
        for (int x = 0; x < width; x++)
            columns[x] = daylight(left + x, lit.l, lit.r, view.x, view.w);
        for (int y = view.y; y < view.y + view.h; y++) {
            Quad row = quad_of(daylight(y, lit.b, lit.t, view.y, view.h));
            Quad *pixels = (Quad *)image_at(frame->canvas, left, y);
            for (int i = 0; i < width / QUAD; i++) {
                pixels[i] = quad_fade(
                    pixels[i], (Quad)((QuadHalves)((Quad *)columns)[i] * (QuadHalves)row >> 8));
            }
        }
    }
}
