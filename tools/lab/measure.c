#include "lab/measure.h"

#include "base/maths.h"

#include <stdlib.h>

int measure_open_percent(const Level *level) {
    int open = 0;
    for (int y = 1; y < level->height - 1; y++)
        for (int x = 1; x < level->width - 1; x++)
            open += !level_solid(level, x, y);
    return open * 100 / ((level->width - 2) * (level->height - 2));
}

uint64_t measure_shape(const Level *level) {
    uint64_t hash = 0;
    for (int slot = 0; slot < level_slot_count(level); slot++)
        hash = hash_add(hash, level->tiles[slot] & TILE_SOLID);
    return hash;
}

static int compare_hashes(const void *a, const void *b) {
    uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

int measure_duplicates(uint64_t *values, int count) {
    qsort(values, (size_t)count, sizeof *values, compare_hashes);
    int duplicates = 0;
    for (int i = 1; i < count; i++)
        duplicates += values[i] == values[i - 1];
    return duplicates;
}

json_t *measure_tally(const Tally *tally) {
    json_t *rejected = json_object();
    for (Reject reject = 0; reject < REJECTS; reject++)
        json_object_set_new(rejected, REJECT_NAMES[reject], json_integer(tally->rejected[reject]));
    return rejected;
}
