// Colours as 0xAARRGGBB with the alpha multiplied in, so 0 is clear. Shares run from 0 to FULL.
#pragma once

#include <stdint.h>

typedef uint32_t Colour;

enum { FULL = 256 };

static inline int colour_alpha(Colour colour) {
    return (int)(colour >> 24);
}

// The colour at a share of its strength: more transparent.
static inline Colour colour_fade(Colour colour, int share) {
    const uint32_t pairs = 0x00ff00ffU, by = (uint32_t)share;
    return ((colour & pairs) * by >> 8 & pairs) | ((colour >> 8 & pairs) * by & ~pairs);
}

static inline Colour colour_mix(Colour from, Colour to, int share) {
    const uint32_t pairs = 0x00ff00ffU, by = (uint32_t)share, rest = FULL - by;
    return (((from & pairs) * rest + (to & pairs) * by) >> 8 & pairs) |
           (((from >> 8 & pairs) * rest + (to >> 8 & pairs) * by) & ~pairs);
}

static inline Colour colour_over(Colour below, Colour above) {
    return above + colour_fade(below, FULL - colour_alpha(above));
}
