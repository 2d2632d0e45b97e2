// Random streams. A stream is a value, made from a seed, a purpose and an index, so that drawing
// from one never shifts another: room 7 is the same whatever room 6 or the sparks used up.
// C leaves the order of arguments open: draw at most once in an expression.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t key, counter;
} Rng;

Rng rng_stream(uint64_t seed, const char *purpose, uint64_t index);
uint64_t rng_next(Rng *rng);
int rng_below(Rng *rng, int bound);           // 0 to bound - 1
int rng_between(Rng *rng, int low, int high); // both included
bool rng_percent(Rng *rng, int percent);
double rng_unit(Rng *rng); // in [0, 1)

// Writes 0 to count - 1 in a random order.
void rng_order(Rng *rng, int *order, int count);
