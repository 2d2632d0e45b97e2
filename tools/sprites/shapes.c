// The saw, the blast, the flags and the arch: each a function from place and time to a colour.
#include "base/maths.h"
#include "sprites/painters.h"

#include <math.h>

// The letter of a pixel, from its place relative to the frame's middle; '.' is clear.
typedef char Shader(double x, double y, double time);

static void shade_frames(Studio *studio, Sprite sprite, Shader *shader, char outline) {
    int frames = SPRITE_SHAPES[sprite].frames;
    for (int frame = 0; frame < frames; frame++) {
        Picture picture = studio_next(studio, sprite);
        for (int y = 0; y < picture.height; y++) {
            for (int x = 0; x < picture.width; x++) {
                char letter = shader(x + 0.5 - picture.width / 2.0, y + 0.5 - picture.height / 2.0,
                                     (double)frame / frames);
                brush_dot(picture, x, y, studio_colour(studio, letter));
            }
        }
        brush_outline(&studio->arena, picture, studio_colour(studio, outline));
    }
}

static char pick(const char *ramp, int last, double level) {
    return ramp[int_clamp((int)floor(level), 0, last)];
}

// The frames turn it by one tooth.
static char saw(double x, double y, double time) {
    enum { TEETH = 8 };
    double out = hypot(x, y), turn = atan2(y, x) / (2 * M_PI) * TEETH - time;
    double tooth = turn - floor(turn), rim = 7 + 3.4 * tooth;
    if (out > fmin(rim, 10))
        return out < 8.8 ? 'k' : '.';
    if (out < 4.2)
        return pick("kRRr", 3, out - 0.2);
    if (out < 5)
        return 'k';
    return pick("Slw", 2, out > 6.8 ? 2 : fabs(x + y) / 5 + 0.3);
}

// Fills its cell to the corners in every frame, since all of the cell kills.
static char blast(double x, double y, double time) {
    double square = pow(pow(fabs(x), 5) + pow(fabs(y), 5), 0.2), turn = atan2(y, x);
    double edge = 15.4 + 1.5 * fabs(sin(turn * 5 + time * 4));
    if (square > edge)
        return '.';
    double billow = fabs(sin(turn * 3.5 + time * 5)) * 0.7 +
                    sin(x * 0.7 + time * 9) * sin(y * 0.7 + time * 14) * 0.5;
    double out = (hypot(x, y + time * 4) + square) / 2 / 16;
    if (square > edge - 1.2)
        return 'r';
    return pick("wYyoRr", 5, out * 3.6 - billow + time * 3.2 - 0.2);
}

// How far a cloth has risen at a distance from its pole.
static double ripple(double along, double time) {
    return sin(along * 0.45 - time * 2 * M_PI) * fmin(along / 6, 1.4);
}

static char flag(double x, double y, double time) {
    double along = x + 10, down = y + 6 + ripple(along, time);
    if (along > 18 || down < 0 || down >= 12)
        return '.';
    bool lit = ripple(along + 1, time) >= ripple(along, time) - 0.2;
    return pick(((int)(along / 3) + (int)(down / 3)) % 2 ? "KN" : "lw", 1, lit);
}

static char pennant(double x, double y, double time) {
    double along = x + 8, off = y + ripple(along, time);
    if (fabs(off) > 5.2 - along * 0.33 || along > 15)
        return '.';
    return pick("Qq", 1, hypot(along - 4, off) < 1.8 ? 0 : off + 2);
}

// Wedge stones round a clear doorway, 22 pixels wide and 31 high.
static char arch(double x, double y, double time) {
    (void)time;
    double below = y, out = below < 0 ? hypot(x, below) : fabs(x);
    double along = below < 0 ? atan2(-below, fabs(x)) * 15 : -below;
    bool key = below < 0 && fabs(x) < 3;
    if (out < 11 || out > (key ? 19 : 16))
        return '.';
    if (key)
        return pick("oyY", 2, (out - 11) / 3);
    double joint = along / 7 - floor(along / 7);
    if (joint < 0.15)
        return 's';
    return pick("sSlw", 3, out < 12 ? 0 : 1 + (joint > 0.45) + (joint > 0.8 && x < 0));
}

void paint_shapes(Studio *studio) {
    shade_frames(studio, SPRITE_SAW, saw, '.');
    shade_frames(studio, SPRITE_BLAST, blast, '.');
    shade_frames(studio, SPRITE_FLAG, flag, 'k');
    shade_frames(studio, SPRITE_PENNANT, pennant, 'k');
    shade_frames(studio, SPRITE_ARCH, arch, 'k');
}
