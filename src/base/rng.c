#include "base/rng.h"

#include "base/maths.h"

Rng rng_stream(uint64_t seed, const char *purpose, uint64_t index) {
    return (Rng){.key = hash_add(hash_add_text(hash_add(0, seed), purpose), index)};
}

uint64_t rng_next(Rng *rng) {
    return hash_add(rng->key, ++rng->counter * GOLDEN_GAMMA);
}

int rng_below(Rng *rng, int bound) {
    return (int)(((rng_next(rng) >> 32) * (uint64_t)bound) >> 32);
}

int rng_between(Rng *rng, int low, int high) {
    return low + rng_below(rng, high - low + 1);
}

bool rng_percent(Rng *rng, int percent) {
    return rng_below(rng, 100) < percent;
}

double rng_unit(Rng *rng) {
    return (double)(rng_next(rng) >> 11) * 0x1p-53;
}

void rng_order(Rng *rng, int *order, int count) {
    for (int i = 0; i < count; i++) {
        int other = rng_below(rng, i + 1);
        order[i] = i;
        order[i] = order[other];
        order[other] = i;
    }
}
