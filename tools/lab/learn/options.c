#include "lab/learn/options.h"

#include "lab/parallel.h"
#include "lab/stats/stats.h"

#include <math.h>

enum { MAX_THREADS = 1024 };

bool learning_read(Lab *lab, uint64_t *seed, int *tries, int *threads) {
    *threads = parallel_processors();
    return args_seed(&lab->args, "--seed", seed, &lab->error) &&
           args_int(&lab->args, "--tries", 1, LEARNING_MAX_COUNT, tries, &lab->error) &&
           args_int(&lab->args, "--threads", 1, MAX_THREADS, threads, &lab->error);
}

const char *learning_text(const Lab *lab, const char *option, const char *otherwise) {
    const char *given = args_text(&lab->args, option);
    return given ? given : otherwise;
}

json_t *learning_figure(double value) {
    return stats_json(round(1000 * value) / 1000);
}
