// foothold-lab cohort: many bots take part in a study.
#include "lab/cohort.h"
#include "bots/actor.h"
#include "lab/threads.h"

enum { PARTICIPANTS = 20, MAX_PARTICIPANTS = 100000 };

static bool read_cohort(Lab *lab, Cohort *cohort) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    Study *study = ARENA_NEW(&lab->arena, Study, 1);
    *cohort = (Cohort){study, PARTICIPANTS, args_text(args, "--bot"), .seed = 1};
    return args_int(args, "--participants", 1, MAX_PARTICIPANTS, &cohort->count, error) &&
           args_seed(args, "--seed", &cohort->seed, error) &&
           (!cohort->bot || role_of_name(cohort->bot, &(Role){0}, error)) &&
           study_load(&lab->arena, args->operands[0], study, error);
}

static int run_cohort(Lab *lab) {
    Cohort cohort;
    Shard shard;
    const char *output, *own;
    int threads;
    if (!shard_read(lab, &shard, &own) || !lab_output_deep(lab, "-o", true, &output) ||
        !threads_read(lab, &threads) || !read_cohort(lab, &cohort))
        return EXIT_BAD_INPUT;
    const char *folder = own ? own : output;
    return cohort_play(&lab->arena, &cohort, shard, folder, threads, &lab->error) &&
                   cohort_report(lab, folder)
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "FOLDER", "a new data folder, or one where this cohort was stopped"},
    {"--participants", "N", "how many bots (default 20), with skills spread from 0.15 to 0.85"},
    {"--bot", "NAME", "all are this bot: " ROLE_NAMES_HELP},
    {"--seed", "N", "of the bots (default 1); the levels follow from the study's seed"},
    OPTION_SHARD,
    OPTION_THREADS,
    OPTION_JSON,
    {0},
};

const Command COMMAND_cohort = {
    {"foothold-lab cohort STUDY -o FOLDER [options]", "Let many bots take part in a study",
     "foothold-lab cohort levels/studies/thesis.ini --participants 53 -o pilot", 1, 1, OPTIONS},
    run_cohort,
};
