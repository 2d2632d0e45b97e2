// Small integer helpers, and the hash that the simulation, seeds and tables share.
#pragma once

#include <stdint.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

#define GOLDEN_GAMMA UINT64_C(0x9e3779b97f4a7c15) // SplitMix64's step: 2^64 over the golden ratio

static inline int int_min(int a, int b) {
    return a < b ? a : b;
}

static inline int int_max(int a, int b) {
    return a > b ? a : b;
}

static inline int int_clamp(int value, int low, int high) {
    return int_min(int_max(value, low), high);
}

static inline int int_sign(int value) {
    return (value > 0) - (value < 0);
}

// The remainder in [0, divisor), for negative values too.
static inline int int_wrap(int value, int divisor) {
    int rest = value % divisor;
    return rest < 0 ? rest + divisor : rest;
}

// Of two positive numbers.
static inline int int_gcd(int a, int b) {
    for (int rest; (rest = a % b); b = rest)
        a = b;
    return b;
}

static inline int64_t int_lcm(int a, int b) {
    return (int64_t)(a / int_gcd(a, b)) * b;
}

// Folds a value into a hash (the SplitMix64 finaliser). Recordings store its results: it is fixed.
static inline uint64_t hash_add(uint64_t hash, uint64_t value) {
    uint64_t mixed = (hash ^ value) + GOLDEN_GAMMA;
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111ebU;
    return mixed ^ (mixed >> 31);
}

static inline uint64_t hash_add_int(uint64_t hash, int64_t value) {
    return hash_add(hash, (uint64_t)value);
}

static inline uint64_t hash_add_text(uint64_t hash, const char *text) {
    for (; *text; text++)
        hash = hash_add(hash, (unsigned char)*text);
    return hash_add(hash, 0);
}
