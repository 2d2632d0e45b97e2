// Four colours at once, for the passes that touch much of the canvas. These are the compiler's
// portable vectors: SSE2 on x86-64 and NEON on arm64.
#pragma once

#include "game/scene/colour.h"

enum { QUAD = 4 };

typedef uint32_t Quad __attribute__((vector_size(16), aligned(4), may_alias));
typedef uint16_t QuadHalves __attribute__((vector_size(16)));
typedef uint8_t QuadBytes __attribute__((vector_size(16)));
typedef float QuadReals __attribute__((vector_size(16)));
typedef int32_t QuadInts __attribute__((vector_size(16)));

static inline Quad quad_of(uint32_t value) {
    return (Quad){value, value, value, value};
}

// Each colour by its own share, like colour_fade.
static inline Quad quad_fade(Quad colours, Quad shares) {
    QuadHalves by = (QuadHalves)(shares | shares << 16), halves = (QuadHalves)colours;
    return (Quad)(((halves & 0xff) * by >> 8) | ((halves >> 8) * by & 0xff00));
}

static inline Quad quad_over(Quad below, Quad above) {
    return above + quad_fade(below, FULL - (above >> 24));
}

// Channel by channel, stopping at white.
static inline Quad quad_add(Quad a, Quad b) {
    QuadBytes sum = (QuadBytes)a + (QuadBytes)b;
    return (Quad)(sum | (QuadBytes)(sum < (QuadBytes)a));
}

static inline Quad quad_multiply(Quad a, Quad b) {
    QuadHalves x = (QuadHalves)a, y = (QuadHalves)b;
    return (Quad)(((x & 0xff) * (y & 0xff) >> 8) | ((x >> 8) * (y >> 8) & 0xff00));
}
