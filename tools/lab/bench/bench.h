// The parts of `foothold-lab bench`. Each adds its figures to the result, beside their targets.
#pragma once

#include "lab/lab.h"

typedef struct {
    Lab *lab;
    uint64_t seed;
    int divisor; // of the amount of work: 1, or more under --quick
    bool all_met;
} Bench;

typedef enum { AT_MOST, AT_LEAST } Bound;

void bench_figure(Bench *bench, const char *name, double value, Bound bound, double target);

// Each returns false with the lab's error set where it could not run.
bool bench_generator(Bench *bench);
bool bench_recordings(Bench *bench);
bool bench_directors(Bench *bench);
