#include "model/difficulty/embedding.h"

#include "base/maths.h"

enum { CYCLE_SPREAD = 12 }; // percent either way, so that a room's traps do not beat in step

// Each dimension takes the whole numbers of a range, in equal parts of the unit interval.
static const struct {
    int low, high;
} RANGES[DIMENSIONS] = {
    [DIMENSION_WIDTH] = {9, 16},
    [DIMENSION_HEIGHT] = {6, 9},
    [DIMENSION_CLIMB] = {-80, 80},
    [DIMENSION_TRAP_SHARE] = {-10, 100},
    [DIMENSION_PACE] = {20, 100}, // the shortest cycle over this one, in percent
    [DIMENSION_MINES] = {0, RECIPE_MAX_MINES},
    [DIMENSION_SAW] = {0, 1},
    [DIMENSION_SPIKES] = {0, 1},
    [DIMENSION_SQUEEZE] = {0, 1},
};

static int parts_of(Dimension dimension) {
    return RANGES[dimension].high - RANGES[dimension].low + 1;
}

static int part_at(const Embedding *embedding, Dimension dimension) {
    const double *at = embedding->at;
    bool leads = dimension >= DIMENSION_SAW;
    for (Dimension kind = DIMENSION_SAW; kind < DIMENSIONS; kind++)
        leads &= at[dimension] >= at[kind];
    int parts = parts_of(dimension);
    return leads ? 1 : int_clamp((int)(at[dimension] * parts), 0, parts - 1);
}

static int value_at(const Embedding *embedding, Dimension dimension) {
    return RANGES[dimension].low + part_at(embedding, dimension);
}

Embedding embedding_random(Rng *rng) {
    Embedding embedding;
    for (Dimension dimension = 0; dimension < DIMENSIONS; dimension++)
        embedding.at[dimension] = rng_unit(rng);
    return embedding;
}

Recipe embedding_recipe(const Embedding *embedding) {
    int pace = value_at(embedding, DIMENSION_PACE);
    return (Recipe){
        .width = value_at(embedding, DIMENSION_WIDTH),
        .height = value_at(embedding, DIMENSION_HEIGHT),
        .climb = value_at(embedding, DIMENSION_CLIMB),
        .trap_share = int_max(value_at(embedding, DIMENSION_TRAP_SHARE), 0),
        .cycle_min = int_max(RECIPE_MIN_CYCLE * (100 - CYCLE_SPREAD) / pace, RECIPE_MIN_CYCLE),
        .cycle_max = int_min(RECIPE_MIN_CYCLE * (100 + CYCLE_SPREAD) / pace, RECIPE_MAX_CYCLE),
        .mines = value_at(embedding, DIMENSION_MINES),
        .trap_kinds = (unsigned)(value_at(embedding, DIMENSION_SAW) << TRAP_SAW |
                                 value_at(embedding, DIMENSION_SPIKES) << TRAP_SPIKES |
                                 value_at(embedding, DIMENSION_SQUEEZE) << TRAP_SQUEEZE),
    };
}

Embedding embedding_snapped(const Embedding *embedding) {
    Embedding snapped;
    for (Dimension dimension = 0; dimension < DIMENSIONS; dimension++)
        snapped.at[dimension] = (part_at(embedding, dimension) + 0.5) / parts_of(dimension);
    return snapped;
}
