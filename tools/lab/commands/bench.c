// foothold-lab bench: the speed figures, each beside its target. Times are processor time,
// unless their name says otherwise.
#include "lab/bench/bench.h"
#include "base/maths.h"

enum { FIRST_SEED = 1000000, QUICK_DIVISOR = 10 };

static const char *const NAMES[] = {"generator", "recordings", "directors"};
static bool (*const PARTS[])(Bench *) = {bench_generator, bench_recordings, bench_directors};

static int bench(Lab *lab) {
    Bench bench = {lab, FIRST_SEED, args_text(&lab->args, "--quick") ? QUICK_DIVISOR : 1, true};
    int only = -1;
    if (!args_seed(&lab->args, "--seed", &bench.seed, &lab->error) ||
        !args_choice(&lab->args, "--part", NAMES, COUNT_OF(NAMES), &only, &lab->error))
        return EXIT_BAD_INPUT;
    for (int part = 0; part < COUNT_OF(PARTS); part++) {
        if (only >= 0 && part != only)
            continue;
        fprintf(stderr, "Timing: %s\n", NAMES[part]);
        if (!PARTS[part](&bench))
            return EXIT_BAD_INPUT;
    }
    lab_report(lab, "{sb}", "all_met", bench.all_met);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--seed", "N", "the first seed (default 1000000)"},
    {"--quick", NULL, "a tenth of the work"},
    {"--part", "NAME", "time one part only: generator, recordings or directors"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_bench = {
    {"foothold-lab bench [options]", "Measure speeds against their targets",
     "foothold-lab bench --json", 0, 0, OPTIONS},
    bench,
};
