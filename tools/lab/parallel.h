// Runs numbered jobs on several threads, each thread with a generator of its own. A job must
// depend on its number alone and only add to its counters, so any thread count gives one result.
#pragma once

#include "gen/room.h"

enum { PARALLEL_COUNTERS = 16 };

typedef struct {
    Generator generator;
    Arena arena; // emptied after each job
    long counters[PARALLEL_COUNTERS];
    bool failed; // a job sets this and the error; no further job is then begun
    Error error;
} Worker;

typedef struct {
    const char *name; // for the progress line on standard error
    int count;
    void (*run)(const void *context, int number, Worker *worker);
    const void *context;

    // The sums over all workers.
    long counters[PARALLEL_COUNTERS];
    Tally tally;

    const char *forest; // for the workers' generators, as for filter_open_generator
} Jobs;

int parallel_processors(void);

// Of several jobs that fail, it gives the error of the one with the lowest number.
bool parallel_run(Jobs *jobs, int threads, Error *error);
