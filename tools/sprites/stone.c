// A rock pattern is separate stones with clear gaps between: the game shades each stone as a whole
// by how deep in the rock it lies. A cap covers a floor, and a drape hangs over a ledge's corner.
#include "base/maths.h"
#include "sprites/painters.h"

#include <math.h>

typedef struct {
    const char *ramp;  // five letters, dark to light
    int across, down;  // stones in the pattern; 0 for bricks
    double slant;      // of the grain
    int rounding;      // passes that wear the corners
    int blades;        // percent of the cap's columns that sprout
    const char *cover; // the cap's four letters, dark to light
} Masonry;

static const Masonry MASONRY[THEMES] = {
    [THEME_HOLLOW] = {"abBtT", 15, 21, 0, 2, 45, "egGh"},
    [THEME_RUINS] = {"bBtTu", 0, 0, 0, 1, 0, "tTuw"},
    [THEME_FROST] = {"NsSlw", 11, 22, 0.55, 0, 0, "JcCw"},
    [THEME_GROTTO] = {"PvVmM", 18, 18, -0.2, 3, 25, "eEqQ"},
};

// Labels each pixel with the nearest of a jittered grid of points.
static void label_cobbles(Picture labels, const Masonry *masonry) {
    double width = (double)STONE_SIDE / masonry->across,
           height = (double)STONE_SIDE / masonry->down;
    for (int i = 0; i < STONE_SIDE * STONE_SIDE; i++) {
        int x = i % STONE_SIDE, y = i / STONE_SIDE;
        double nearest = INFINITY;
        for (int n = 0; n < 25; n++) {
            int column = (int)(x / width) + n % 5 - 2, row = (int)(y / height) + n / 5 - 2;
            int stone =
                int_wrap(row, masonry->down) * masonry->across + int_wrap(column, masonry->across);
            uint64_t hash = hash_add_int(7, stone);
            double dx = column + (double)(hash % 100) / 100 - x / width;
            double dy = row + (double)(hash / 100 % 100) / 100 - y / height + dx * masonry->slant;
            double distance = sqrt(dx * dx + dy * dy) + (double)(hash / 10000 % 100) / 400;
            if (distance < nearest) {
                nearest = distance;
                brush_dot(labels, x, y, (Colour)stone + 1);
            }
        }
    }
}

// Courses 16 pixels high, of whole blocks and of pairs of thin bricks.
static void label_bricks(Picture labels, Rng *rng) {
    enum { COURSE = 16, SHORTEST = 12, LONGEST = 26 };
    Colour stone = 1;
    for (int y = 0; y < STONE_SIDE; y += COURSE) {
        int shift = rng_below(rng, STONE_SIDE);
        for (int x = 0, width; x < STONE_SIDE; x += width) {
            width = rng_between(rng, SHORTEST, LONGEST);
            width = STONE_SIDE - x - width < SHORTEST ? STONE_SIDE - x : width;
            brush_box(labels, x + shift, y, width, COURSE, stone++);
            if (rng_percent(rng, 65))
                brush_box(labels, x + shift, y, width, COURSE / 2, stone++);
            if (width > 20 && rng_percent(rng, 60))
                brush_box(labels, x + shift, y, width / 2, COURSE / 2, stone++);
        }
    }
}

static void open_gaps(Arena *arena, Picture labels, int rounding) {
    for (int pass = 0; pass <= rounding; pass++) {
        Picture old = brush_copy(arena, labels);
        for (int i = 0; i < STONE_SIDE * STONE_SIDE; i++) {
            int x = i % STONE_SIDE, y = i / STONE_SIDE, kin = 0;
            Colour own = brush_get(old, x, y);
            for (int n = 0; n < 25; n++)
                kin += brush_get(old, x + n % 5 - 2, y + n / 5 - 2) == own;
            if (pass ? kin < 12
                     : brush_get(old, x + 1, y) != own || brush_get(old, x, y + 1) != own)
                brush_dot(labels, x, y, 0);
        }
    }
}

// Lit from above and a little from the left.
static int stone_tone(Picture labels, int x, int y) {
    Colour own = brush_get(labels, x, y);
    int tone = hash_add(3, own) % 5 ? 2 : 1;
    double grain = brush_noise(labels, (int)own, x, y, 48, 80);
    if (brush_get(labels, x, y + 1) != own || brush_get(labels, x + 1, y) != own)
        return tone - 1;
    if (brush_get(labels, x, y - 1) != own)
        return tone + 1 + (tone == 2 && brush_get(labels, x - 3, y) != own && grain > 0.5);
    if (brush_get(labels, x - 1, y) != own ||
        (brush_get(labels, x - 1, y - 3) != own && grain > 0.55))
        return tone + 1;
    if (brush_get(labels, x + 1, y + 3) != own && grain < 0.5)
        return tone - 1;
    return tone - (grain < 0.12);
}

static void paint_pattern(Studio *studio, const Masonry *masonry, Rng *rng) {
    Picture picture = studio_next(studio, SPRITE_STONE);
    Picture labels = brush_copy(&studio->arena, picture);
    if (masonry->across)
        label_cobbles(labels, masonry);
    else
        label_bricks(labels, rng);
    open_gaps(&studio->arena, labels, masonry->rounding);
    for (int y = 0; y < STONE_SIDE; y++)
        for (int x = 0; x < STONE_SIDE; x++)
            if (brush_get(labels, x, y))
                brush_dot(picture, x, y,
                          studio_colour(studio, masonry->ramp[stone_tone(labels, x, y)]));
}

// One column of a cap, from `top` to `depth` below the floor, and the shadow that it casts.
static void cover_column(const Studio *studio, Picture picture, const char *cover, int x, int top,
                         int depth) {
    const Colour shadow = 0x70000000U;
    for (int y = top; y < depth; y++) {
        int tone = y <= top ? 3 : y == depth - 1 ? 0 : y < (depth + 1) / 2 ? 2 : 1;
        brush_dot(picture, x, CAP_RISE + y, studio_colour(studio, cover[tone]));
    }
    brush_dot(picture, x, CAP_RISE + depth, studio_colour(studio, 'k'));
    brush_box(picture, x, CAP_RISE + depth + 1, 1, 2, shadow);
}

static void paint_cap(Studio *studio, const Masonry *masonry, Rng *rng) {
    Picture cap = studio_next(studio, SPRITE_CAP);
    bool slabs = !masonry->across;
    for (int x = 0, width; x < cap.width; x += width) {
        width = slabs ? 16 : rng_between(rng, 4, masonry->blades ? 7 : 14);
        int drop = rng_between(rng, 1, 5), top = !masonry->blades && drop > 3 ? -1 : 0;
        for (int i = 0; i < width; i++) {
            double along = (i + 0.5) / width, bulge = 4 * along * (1 - along);
            if (slabs)
                cover_column(studio, cap, i ? masonry->cover : "BBtT", x + i, 0,
                             6 - (i <= drop / 2));
            else
                cover_column(studio, cap, masonry->cover, x + i, bulge > 0.5 ? top : 0,
                             4 + (int)(bulge * bulge * drop + 0.5));
        }
    }
    for (int x = 0; x < cap.width; x++) {
        if (!rng_percent(rng, masonry->blades))
            continue;
        int height = 1 + (int)(brush_noise(cap, 1, x, 0, 24, 1) * rng_between(rng, 1, CAP_RISE));
        brush_box(cap, x, CAP_RISE - height, 1, height,
                  studio_colour(studio, masonry->cover[1 + x % 2]));
    }
}

// For a ledge's left corner, which is one pixel in from the drape's left.
static void paint_drape(Studio *studio, const Masonry *masonry) {
    static const int tufted[] = {7, 12, 14, 11, 9, 10, 7, 5},
                     carved[] = {6, 7, 11, 11, 11, 9, 7, 7};
    Picture drape = studio_next(studio, SPRITE_DRAPE);
    for (int x = 0; x < COUNT_OF(tufted); x++)
        cover_column(studio, drape, masonry->cover, x, x == 0,
                     (masonry->across ? tufted : carved)[x]);
    brush_box(drape, 0, CAP_RISE + 8, 1, drape.height, 0);
}

void paint_stone(Studio *studio) {
    for (int theme = 0; theme < THEMES; theme++) {
        Rng rng = rng_stream(1, "stone", (uint64_t)theme);
        paint_pattern(studio, &MASONRY[theme], &rng);
        paint_cap(studio, &MASONRY[theme], &rng);
        paint_drape(studio, &MASONRY[theme]);
    }
}
