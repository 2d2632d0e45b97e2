// Every oracle on the same rooms of random recipes, beside a reference: the survival oracle with
// more tries, and other ones.
#pragma once

#include "lab/chart/svg.h"
#include "lab/learn/oracle.h"

enum {
    COMPARED = ORACLE_KINDS + 1, // the reward oracle comes with both normalisations
    REFERENCE_TRIES = 200,
    COMPARISON_BINS = 10,
};

typedef struct {
    const char *name;
    double *values;                                    // by room
    double rank_correlation, trapped_rank_correlation; // with the reference: all, and with traps
    double low, high;                                  // the 5th and 95th percentile
    double ms;                                         // processor time for a room
} Compared;

typedef struct {
    uint64_t seed;
    int rooms; // at least COMPARISON_BINS
    int tries, threads;
    const char *audience, *forest;

    // Made by comparison_run.
    double *reference;
    Compared oracles[COMPARED];
} Comparison;

bool comparison_run(Arena *arena, Comparison *comparison, Error *error);

// Each oracle's mean in each tenth of the rooms, from the easiest by the reference to the hardest.
Figure comparison_draw(Arena *arena, const Comparison *comparison);
