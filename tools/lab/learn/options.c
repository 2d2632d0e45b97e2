#include "lab/learn/options.h"

#include "base/paths.h"
#include "lab/stats/stats.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

bool learning_read(Lab *lab, uint64_t *seed, int *tries, int *threads) {
    return args_seed(&lab->args, "--seed", seed, &lab->error) &&
           args_int(&lab->args, "--tries", 1, LEARNING_MAX_COUNT, tries, &lab->error) &&
           threads_read(lab, threads);
}

bool learning_output(Lab *lab, const char *option, bool required, const char **path) {
    return lab_output(lab, option, required, path) &&
           (!*path || access(*path, W_OK) == 0 ||
            access(paths_beside(&lab->arena, *path, "."), W_OK) == 0 ||
            FAIL(&lab->error, *path, 0, "cannot write: %s", strerror(errno)));
}

const char *learning_text(const Lab *lab, const char *option, const char *otherwise) {
    const char *given = args_text(&lab->args, option);
    return given ? given : otherwise;
}

json_t *learning_figure(double value) {
    return stats_json(round(1000 * value) / 1000);
}
