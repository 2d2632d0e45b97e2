// The options that `train`, `oracles` and `accuracy` share.
#pragma once

#include "lab/order.h"
#include "lab/threads.h"

// clang-format off
#define OPTIONS_LEARNING \
    OPTION_FOREST, \
    OPTION_THREADS, \
    OPTION_JSON
#define OPTION_AUDIENCE {"--audience", "WHO", "the players' skills: " AUDIENCE_HELP}
#define OPTION_TIME {"--time", NULL, "also report processor times, which vary from run to run"}
// clang-format on

enum { LEARNING_MAX_COUNT = 100000 }; // of rooms, seeds, tries or steps

// Reads --seed, --tries and --threads. The first two keep their values where they are not given.
bool learning_read(Lab *lab, uint64_t *seed, int *tries, int *threads);

// As stats_json, to three decimals.
json_t *learning_figure(double value);
