#include "lab/archive/options.h"

#include <unistd.h>

enum { LOWEST_TARGET = 5 }; // percent

bool archive_options_read(Lab *lab, ArchivePlan *plan, int *threads) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    return args_seed(args, "--seed", &plan->seed, error) &&
           args_int(args, "--initial", 1, ARCHIVE_MAX_COUNT, &plan->initial, error) &&
           args_int(args, "--generations", 0, ARCHIVE_MAX_COUNT, &plan->generations, error) &&
           args_int(args, "--batch", 1, ARCHIVE_MAX_COUNT, &plan->batch, error) &&
           args_int(args, "--rollouts", 1, ARCHIVE_MAX_COUNT, &plan->rollouts, error) &&
           threads_read(lab, threads);
}

bool archive_options_target(Lab *lab, int *percent) {
    return args_scaled(&lab->args, "--target", 100, LOWEST_TARGET, 100, percent, &lab->error);
}

bool archive_options_open(Lab *lab, const ArchivePlan *plan, const char *path, Archive *archive) {
    *archive = (Archive){.plan = *plan};
    if (!path || access(path, F_OK) != 0)
        return true;
    if (!archive_load(&lab->arena, path, archive, &lab->error))
        return false;
    const char *difference = archive_difference(plan, &archive->plan);
    if (difference)
        return FAIL(&lab->error, path, 0,
                    "this archive was made with another value for --%s; name a new file",
                    difference);
    if (plan->generations < archive->next_generation - 1)
        return FAIL(&lab->error, path, 0, "this archive has already run %d generations",
                    archive->next_generation - 1);
    archive->plan.generations = plan->generations;
    return true;
}
