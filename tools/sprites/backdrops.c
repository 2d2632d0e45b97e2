// Three layers a theme, far to near, that repeat in both directions. The far one is opaque. All
// are steps between two palette colours, so that they stay quiet behind the rock and the traps.
#include "base/maths.h"
#include "sprites/painters.h"

#include <math.h>
#include <stdlib.h>

enum { STEPS = 14 }; // from a theme's shade to its haze

typedef struct {
    Picture picture;
    Rng rng;
    Colour shade, haze, accent;
    int tone;    // the step of this layer's shapes
    double size; // of its shapes; 1 in the nearest layer
    int count;   // of its main shapes
} Layer;

static Colour step(const Layer *layer, int lighter) {
    return colour_mix(layer->shade, layer->haze,
                      int_clamp(layer->tone + lighter, 0, STEPS) * FULL / STEPS);
}

static double roll(Layer *layer, double low, double high) {
    return brush_random(&layer->rng, low, high);
}

// A stem that winds down the whole layer and meets itself.
typedef struct {
    double x, sway, phase, radius;
} Stem;

static Stem stem_roll(Layer *layer, int number, double radius, double sway) {
    Stem stem = {.x = (number + roll(layer, 0.2, 0.8)) * layer->picture.width / layer->count};
    stem.sway = roll(layer, 0.4, 1) * sway * layer->size;
    stem.phase = roll(layer, 0, 2 * M_PI);
    stem.radius = roll(layer, 0.7, 1.2) * radius * layer->size;
    return stem;
}

static double stem_x(const Layer *layer, Stem stem, double y) {
    double turn = 2 * M_PI * y / layer->picture.height + stem.phase;
    return stem.x + stem.sway * (sin(turn) + 0.3 * sin(3 * turn + stem.phase));
}

// One row of something round, with grain along it.
static void round_row(const Layer *layer, double middle, int y, double radius) {
    for (int x = (int)floor(middle - radius); x < middle + radius; x++) {
        double grain = brush_noise(layer->picture, 5, x - (int)middle, y, 170, 12);
        double light = (middle - x) / radius + (grain - 0.5) * 1.3;
        brush_dot(layer->picture, x, y, step(layer, light > 0.65 ? 1 : light < -0.45 ? -1 : 0));
    }
}

static void strand(const Layer *layer, int x, int y, int length) {
    for (int i = 0; i < length; i++) {
        int column = x + (int)lround(sin(i * 0.12 + x));
        brush_box(layer->picture, column - (i % 8 == 2) * 2, y + i, i % 4 == 2 ? 3 : 1, 1,
                  step(layer, 0));
    }
}

static void foliage(Layer *layer, double x, double y, double radius) {
    for (int i = 0; i < 4; i++) {
        int column = (int)(x + roll(layer, -radius, radius));
        strand(layer, column, (int)y, (int)(roll(layer, 0.8, 2.4) * radius));
    }
    for (int lighter = -1; lighter <= 1; lighter++) {
        for (int i = 0; i < radius * (5 - 2 * lighter); i++) {
            double turn = roll(layer, 0, 2 * M_PI),
                   out = sqrt(roll(layer, 0, 1)) * radius * (0.85 - 0.2 * lighter);
            double leaf = roll(layer, 2.5, 6) * (0.4 + 0.6 * layer->size);
            brush_oval(layer->picture, x + cos(turn) * out * 1.3 - lighter * radius * 0.15,
                       y + sin(turn) * out * 0.5 - lighter * radius * 0.18, leaf, leaf * 0.6,
                       step(layer, lighter));
        }
    }
}

static void tree(Layer *layer, int number) {
    Stem stem = stem_roll(layer, number, 21, 14);
    for (int y = 0; y < layer->picture.height; y++)
        round_row(layer, stem_x(layer, stem, y), y,
                  stem.radius * (1 + 0.12 * sin(y * M_PI / 48 + stem.x)));
    for (int bough = 0; bough < 2; bough++) {
        double y = (bough + roll(layer, 0, 0.8)) * layer->picture.height / 2;
        double side = (bough + number) % 2 ? 1 : -1, reach = roll(layer, 55, 85) * layer->size;
        double x = stem_x(layer, stem, y) + side * stem.radius * 0.7;
        for (int i = 0; i < reach; i++) {
            double along = i / reach, girth = stem.radius * (0.4 - 0.3 * along);
            brush_oval(layer->picture, x + side * i,
                       y - reach * (0.4 * along + 0.35 * along * along), girth, girth * 1.3,
                       step(layer, side < 0 ? 0 : -1));
        }
        foliage(layer, x + side * reach, y - reach * 0.8, roll(layer, 30, 42) * layer->size);
    }
}

// Tiers of arches, of which some have fallen.
static void arcade(Layer *layer, int span, int tier) {
    Picture picture = layer->picture;
    double radius = span * 0.39, spring = tier * 0.1 + radius;
    int course = int_max(span / 16, 3);
    for (int y = 0; y < picture.height; y++) {
        for (int x = 0; x < picture.width; x++) {
            int across = x % span - span / 2, down = y % tier, row = y / course;
            double out =
                (down < spring ? hypot(across + 0.5, down - spring) : fabs(across + 0.5)) - radius;
            bool capital = fabs(down - spring - course) < course * 0.6;
            int brick = (x + row % 2 * course) / (2 * course);
            bool fallen = fabs(across + 0.5) < radius &&
                          brush_noise(picture, span, brick * 2 * course, row * course, 7, 5) > 0.62;
            if (out < (capital ? -2 : 0) || fallen)
                continue;
            bool joint = y % course == 0 || (x + row % 2 * course) % (2 * course) == 0;
            int worn = hash_add_int((uint64_t)row, brick) % 3 == 0;
            int lighter = out < course * 0.6 ? (across > 0 ? 1 : -1) : -(joint && worn);
            brush_dot(picture, x, y + span / 3, step(layer, capital || down < 2 ? 1 : lighter));
        }
    }
}

static void column(Layer *layer, int number) {
    enum { RADIUS = 17, DRUM = 48, BAND = 192 };
    int middle = (int)stem_roll(layer, number, 0, 0).x, shift = rng_below(&layer->rng, BAND);
    for (int y = 0; y < layer->picture.height; y++) {
        int down = y % BAND, radius = RADIUS + (down < 4 || (down > 17 && down < 22) ? 4
                                                : down < 22                          ? 2
                                                                                     : 0);
        for (int x = -radius; x < radius; x++) {
            bool carved = down < 22 ? down > 5 && down < 16 &&
                                          (abs(int_wrap(x, 12) - 6) + abs(down - 11)) % 4 == 0
                                    : int_wrap(x, 6) == 0 || down % DRUM == 22;
            brush_dot(layer->picture, middle + x, y + shift,
                      step(layer, (x < -8) - (x > 7) - carved));
        }
    }
    for (int i = 0; i < 3; i++)
        strand(layer, middle + (i - 1) * (RADIUS + 2), shift + 20, (int)roll(layer, 20, 70));
}

static void ruin(Layer *layer, int number) {
    if (layer->size == 1)
        column(layer, number);
    else if (number == 0)
        arcade(layer, layer->size < 0.5 ? 64 : 128, layer->size < 0.5 ? 96 : 192);
}

// A long crystal with three faces.
static void prism(Layer *layer, double x, double y, double turn, double length) {
    double radius = length * 0.13;
    for (int dy = (int)-length; dy < length; dy++) {
        for (int dx = (int)-length; dx < length; dx++) {
            double along = dx * sin(turn) - dy * cos(turn),
                   across = dx * cos(turn) + dy * sin(turn);
            if (along < 0 || fabs(across) > fmin(radius, (length - along) * 0.8))
                continue;
            int face = across < -radius * 0.4 ? 2 : across < radius * 0.35 ? 1 : -1;
            brush_dot(layer->picture, (int)x + dx, (int)y + dy,
                      step(layer, face + (along > length - radius * 1.6)));
        }
    }
}

static void ice(Layer *layer, int number) {
    Stem stem = stem_roll(layer, number, 24, 8);
    int height = layer->picture.height, shift = rng_below(&layer->rng, height);
    for (int i = 0; i < 6; i++) {
        double y = shift - 6 + (i % 2) * 16 * layer->size,
               turn = (i - 2.5) * 0.42 + roll(layer, -0.1, 0.1);
        prism(layer, stem_x(layer, stem, y) + (i - 2.5) * stem.radius * 0.4, y, turn,
              roll(layer, 65, 105) * layer->size);
    }
    for (int y = 0; y < height; y++) {
        double swell = pow(fabs(2.0 * y / height - 1), 3);
        double rough = brush_noise(layer->picture, number, 0, y / 5 * 5, 1, 30);
        round_row(layer, stem_x(layer, stem, y + shift), y + shift,
                  stem.radius * (0.35 + 1.2 * swell + 0.25 * rough));
    }
}

static void toadstool_cap(Layer *layer, double x, double y, double radius) {
    Colour glow = colour_mix(step(layer, 3), layer->accent, 64);
    brush_oval(layer->picture, x, y + 1, radius * 0.94, radius * 0.17, step(layer, -1));
    for (int dx = (int)-radius; dx <= radius; dx++) {
        double along = dx / radius, dome = sqrt(1 - along * along);
        int top = (int)(y - radius * 0.55 * dome), lip = (int)(y - radius * 0.1 * dome);
        for (int row = top; row <= lip; row++) {
            double light = (lip - row) / (radius * 0.4) - along * 0.6;
            brush_dot(layer->picture, (int)x + dx, row,
                      row == lip
                          ? glow
                          : step(layer, 1 + int_clamp(brush_dither(light * 1.5, dx, row), 0, 3)));
        }
        if (int_wrap(dx, 9) == 0 && fabs(along) > 0.3) {
            int length = (int)(roll(layer, 0.15, 0.8) * radius);
            brush_box(layer->picture, (int)x + dx, lip + 1, 1, length, step(layer, 1));
            brush_box(layer->picture, (int)x + dx, lip + length, 1, 2, glow);
        }
    }
    for (int i = 0; i < 6; i++) {
        double along = (i - 2.5) / 3.4, spot = roll(layer, 0.04, 0.09) * radius;
        brush_oval(layer->picture, x + along * radius,
                   y - radius * roll(layer, 0.22, 0.44) * sqrt(1 - along * along), spot * 1.3,
                   spot * 0.8, glow);
    }
}

static void toadstool(Layer *layer, int number) {
    Stem stem = stem_roll(layer, number, 11, 22);
    int top = (int)((number * 0.41 + roll(layer, 0, 0.2)) * layer->picture.height);
    for (int y = 0; y < layer->picture.height; y++)
        round_row(layer, stem_x(layer, stem, y), y, stem.radius);
    for (int i = 0; i < 2; i++) {
        double y = top + i * roll(layer, 150, 210);
        toadstool_cap(layer, stem_x(layer, stem, y), y,
                      roll(layer, 55, 75) * layer->size / (1 + 0.6 * i));
    }
}

static void haze(const Layer *layer, int seed) {
    Picture picture = layer->picture;
    for (int y = 0; y < picture.height; y++) {
        for (int x = 0; x < picture.width; x++) {
            double level = 3.2 * brush_noise(picture, seed, x, y, 4, 2) +
                           0.8 * brush_noise(picture, seed, x, y, 12, 12);
            brush_dot(picture, x, y, step(layer, 1 + brush_dither(level, x, y)));
        }
    }
}

void paint_backdrops(Studio *studio) {
    static const struct {
        char shade, haze, accent;
        void (*shape)(Layer *layer, int number);
    } looks[THEMES] = {{'d', 'E', 'h', tree},
                       {'p', 'z', 'y', ruin},
                       {'i', 'j', 'C', ice},
                       {'i', 'Z', 'Q', toadstool}};
    static const struct {
        int tone, count;
        double size;
    } depths[BACKDROP_LAYERS] = {{10, 9, 0.36}, {7, 5, 0.62}, {4, 2, 1}};
    for (int i = 0; i < THEMES * BACKDROP_LAYERS; i++) {
        int theme = i / BACKDROP_LAYERS, depth = i % BACKDROP_LAYERS;
        Layer layer = {studio_next(studio, SPRITE_BACKDROP),
                       rng_stream(1, "backdrop", (uint64_t)i),
                       studio_colour(studio, looks[theme].shade),
                       studio_colour(studio, looks[theme].haze),
                       studio_colour(studio, looks[theme].accent),
                       depths[depth].tone,
                       depths[depth].size,
                       depths[depth].count};
        if (depth == 0)
            haze(&layer, theme);
        for (int number = 0; number < layer.count; number++)
            looks[theme].shape(&layer, number);
    }
}
