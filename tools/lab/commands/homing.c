// foothold-lab homing: how soon the ite director finds the rooms that suit each bot.
#include "lab/archive/homing.h"
#include "lab/archive/options.h"
#include "lab/chart/tabular.h"

enum { DEFAULT_RUNS = 20, MAX_RUNS = 10000 };

static void print_table(Arena *arena, const Homing *homings) {
    Tabular table = {.arena = arena};
    TABULAR_HEAD(&table, "Bot", "Attempt 1");
    for (int stage = 1; stage < HOMING_STAGES; stage++)
        tabular_cell(&table, "%d to %d", HOMING_STAGE_ENDS[stage - 1] + 1,
                     HOMING_STAGE_ENDS[stage]);
    tabular_cell(&table, "Survived in those");
    tabular_cell(&table, "Different rooms");
    for (int bot = 0; bot < HOMING_BOTS; bot++) {
        tabular_row(&table, "%s", HOMING_BOT_NAMES[bot]);
        for (int stage = 0; stage < HOMING_STAGES; stage++)
            tabular_cell(&table, "%.2f (%.2f)", homings[bot].chance[stage],
                         homings[bot].miss[stage]);
        tabular_number(&table, homings[bot].survival, 2);
        tabular_number(&table, homings[bot].rooms, 0);
    }
    printf(
        "Mean chance in the rooms served, and in brackets its mean distance from the target.\n\n%s",
        tabular_markdown(&table));
}

static json_t *homing_json(const Homing *homing) {
    json_t *stages = json_array();
    for (int stage = 0; stage < HOMING_STAGES; stage++)
        json_array_append_new(
            stages, json_pack("{si sf sf}", "last_attempt", HOMING_STAGE_ENDS[stage], "chance",
                              homing->chance[stage], "miss", homing->miss[stage]));
    return json_pack("{so sf sf}", "stages", stages, "survival", homing->survival, "rooms",
                     homing->rooms);
}

static int run_homing(Lab *lab) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    uint64_t seed = 1;
    int target = ARCHIVE_PAPER.target, runs = DEFAULT_RUNS, threads;
    Homing homings[HOMING_BOTS];
    if (!args_seed(args, "--seed", &seed, error) || !archive_options_target(lab, &target) ||
        !args_int(args, "--runs", 1, MAX_RUNS, &runs, error) || !threads_read(lab, &threads) ||
        !homing_measure(&lab->arena, target / 100.0, seed, runs, threads, homings, error))
        return EXIT_BAD_INPUT;
    if (!args_text(args, "--json"))
        print_table(&lab->arena, homings);
    else
        for (int bot = 0; bot < HOMING_BOTS; bot++)
            lab_report(lab, "{so}", HOMING_BOT_NAMES[bot], homing_json(&homings[bot]));
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--target", "RATE", "the survival to aim at (default 0.6)"},
    {"--runs", "N", "of 100 attempts, for each bot (default 20)"},
    OPTION_SEED,
    OPTION_THREADS,
    OPTION_JSON,
    {0},
};

const Command COMMAND_homing = {
    {"foothold-lab homing [options]",
     "Measure how the ite director homes in on its target, with bots",
     "foothold-lab homing --target 0.7 --runs 5", 0, 0, OPTIONS},
    run_homing,
};
