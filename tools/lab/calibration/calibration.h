// Ties the bots to people: searches for the knobs (bots/traits.h) with which the population's
// success comes nearest to half of the people's bins. The other half is for judging the result.
#pragma once

#include "lab/calibration/bank.h"

// The fixed split. In the order of t_cycle, then jumps, then t_timing, the bins go in turn to the
// training half and the held-out one. Those beyond the histogram's axes are in neither.
void calibration_split(Arena *arena, const Bins *people, Bins *training, Bins *held_out);

typedef struct {
    const Bank *bank;
    Bot *bot;
    int tries; // for each bin
    uint64_t seed;
} Trials;

// The population's bins, one for each of the people's.
Bins calibration_measure(Arena *arena, const Trials *trials, const double knobs[KNOBS],
                         const Bins *people);

// Whether the bots left enough traces in a bin for it to be compared.
static inline bool calibration_covers(const Bin *bots) {
    return bots->traces >= BIN_MIN_TRACES;
}

// The root mean square of the differences, over the bins that the bots cover; NaN with none.
double calibration_rms(const Bins *bots, const Bins *people);

// The simplex method, from a fixed first guess, with the same random numbers at each point.
void calibration_search(const Trials *trials, const Bins *training, int steps, double knobs[KNOBS]);
