#include "lab/learn/options.h"

#include "lab/stats/stats.h"

#include <math.h>

bool learning_read(Lab *lab, uint64_t *seed, int *tries, int *threads) {
    return args_seed(&lab->args, "--seed", seed, &lab->error) &&
           args_int(&lab->args, "--tries", 1, LEARNING_MAX_COUNT, tries, &lab->error) &&
           threads_read(lab, threads);
}

json_t *learning_figure(double value) {
    return stats_json(round(1000 * value) / 1000);
}
