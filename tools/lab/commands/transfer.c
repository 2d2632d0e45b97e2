// foothold-lab transfer: Tables I and II of the trial-and-error paper, for our agents.
#include "lab/archive/transfer.h"
#include "lab/archive/illuminate.h"
#include "lab/archive/options.h"

enum { DEFAULT_RUNS = 10 };

static bool build_archives(Lab *lab, ArchivePlan plan, int threads, Transfer *transfer) {
    const char *folder = args_text(&lab->args, "--archives");
    for (AgentKind kind = 0; kind < AGENT_KINDS; kind++) {
        plan.bot = AGENT_NAMES[kind];
        const char *path =
            folder ? arena_format(&lab->arena, "%s/%s.json", folder, plan.bot) : NULL;
        if (!archive_options_open(lab, &plan, path, &transfer->archives[kind]) ||
            !illuminate(&lab->arena, &transfer->archives[kind], threads, path, &lab->error))
            return false;
    }
    return true;
}

static int run_transfer(Lab *lab) {
    Transfer transfer = {.runs = DEFAULT_RUNS, .scaled = args_text(&lab->args, "--scaled")};
    ArchivePlan plan = ARCHIVE_PAPER;
    int threads;
    if (!archive_options_read(lab, &plan, &threads) ||
        !args_int(&lab->args, "--runs", 1, ARCHIVE_MAX_COUNT, &transfer.runs, &lab->error) ||
        !build_archives(lab, plan, threads, &transfer) ||
        !transfer_run(&transfer, threads, &lab->error))
        return EXIT_BAD_INPUT;
    if (args_text(&lab->args, "--json"))
        json_object_update_new(lab->result, transfer_json(&transfer));
    else
        fputs(transfer_markdown(&lab->arena, &transfer), stdout);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--runs", "N", "searches for each prior and agent (default 10)"},
    {"--archives", "FOLDER", "keep the eight archives here, and go on from those that are there"},
    {"--scaled", NULL, "scale the features to run from 0 to 1, as the game does"},
    OPTIONS_ARCHIVE,
    OPTION_JSON,
    {0},
};

const Command COMMAND_transfer = {
    {"foothold-lab transfer [options]",
     "Count the trials to a room that suits one agent, from another's archive",
     "foothold-lab transfer --initial 20 --generations 1 --batch 20 --runs 2", 0, 0, OPTIONS},
    run_transfer,
};
