// The thesis's histogram of event traces (5.1): 5 bins of t_timing from 0 to 1.25 s, 4 of jumps and
// 3 of t_cycle from 1.2 to 2 s. `Histogram histogram = {0};` is empty.
#pragma once

#include "model/trace.h"

enum {
    TIMING_BINS = 5,
    JUMP_BINS = 4,
    CYCLE_BINS = 3,
    HISTOGRAM_BINS = TIMING_BINS * JUMP_BINS * CYCLE_BINS,
    BIN_MIN_TRACES = 10, // a bin with fewer is no sample
};

#define HISTOGRAM_CYCLE_MIN 1.2 // seconds
#define HISTOGRAM_CYCLE_MAX 2.0

typedef struct {
    int traces[HISTOGRAM_BINS], passed[HISTOGRAM_BINS];
    int outside; // traces beyond its axes
} Histogram;

// One sample for a fit.
typedef struct {
    Challenge centre; // has only t_cycle, t_timing and jumps
    double success;
    int traces; // 0 where not known
} Bin;

typedef struct {
    Bin *bins;
    int count;
} Bins;

int histogram_slot(const Challenge *challenge); // -1 beyond the axes
Challenge histogram_centre(int slot);
void histogram_add(Histogram *histogram, const Trace *traces, int count);
Bins histogram_bins(Arena *arena, const Histogram *histogram);

// The table `t_cycle,t_timing,jumps,success`. With a column `traces`, thin bins are left out.
bool bins_load(Arena *arena, const char *path, Bins *bins, Error *error);
bool bins_save(const Bins *bins, const char *path, Error *error);
