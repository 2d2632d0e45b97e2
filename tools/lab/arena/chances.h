// The true chance of each form of a population on each state of a graph: the share of its rollouts
// that reach the exit, in fresh rooms that no director sees. A chance that proves far from the
// target gets a quarter of the rollouts, since its error then averages out of a mean distance.
#pragma once

#include "lab/arena/population.h"
#include "lab/tour.h"

typedef struct {
    Tour tour;      // the graph; `rooms` is half the rollouts
    double *values; // by form, then state; NaN until measured
    bool *wanted;   // likewise
} Chances;

// Loads the graph from the two tables in a shipped folder.
bool chances_open(Arena *arena, const char *folder, Chances *chances, Error *error);

static inline double *chances_of(const Chances *chances, int form) {
    return chances->values + form * chances->tour.graph.count;
}

static inline void chances_want(Chances *chances, int form, int state) {
    chances->wanted[form * chances->tour.graph.count + state] = true;
}

// Measures those that are wanted. Each depends on the seed, its form and its state alone.
bool chances_measure(Chances *chances, const Population *population, double target, Error *error);
