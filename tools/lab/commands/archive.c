// foothold-lab archive: MAP-Elites over rooms, its map and its segment graph.
#include "bots/actor.h"
#include "lab/archive/illuminate.h"
#include "lab/archive/islands.h"
#include "lab/archive/options.h"
#include "lab/archive/products.h"

#include <unistd.h>

// Changes the plan where an option is given.
static bool read_plan(Lab *lab, ArchivePlan *plan, int *threads) {
    plan->bot = lab_text(lab, "--bot", plan->bot);
    return role_of_name(plan->bot, &(Role){0}, &lab->error) &&
           archive_options_target(lab, &plan->target) && archive_options_read(lab, plan, threads);
}

// An archive that is already there supplies the defaults.
static bool evolve_whole(Lab *lab) {
    Archive archive = {.plan = ARCHIVE_PAPER};
    Products products;
    const char *path;
    int threads;
    if (!lab_output_deep(lab, "-o", true, &path) || !products_read(lab, &products) ||
        (access(path, F_OK) == 0 && !archive_load(&lab->arena, path, &archive, &lab->error)))
        return false;
    ArchivePlan plan = archive.plan;
    return read_plan(lab, &plan, &threads) && archive_options_open(lab, &plan, path, &archive) &&
           illuminate(&lab->arena, &archive, threads, path, &lab->error) &&
           products_make(lab, &products, &archive, threads);
}

static bool evolve_island(Lab *lab, Shard shard, const char *folder) {
    ArchivePlan plan = ARCHIVE_PAPER;
    Archive archive;
    int threads;
    return products_refuse(lab, "does not go with --shard; give it to merge") &&
           read_plan(lab, &plan, &threads) &&
           islands_evolve(lab, plan, shard, folder, threads, &archive) &&
           products_make(lab, &(Products){0}, &archive, threads);
}

static int run_archive(Lab *lab) {
    Shard shard;
    const char *folder;
    return shard_read(lab, &shard, &folder) &&
                   (folder ? evolve_island(lab, shard, folder) : evolve_whole(lab))
               ? EXIT_DONE
               : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "FILE", "the archive; one that is there goes on from where it stopped"},
    {"--bot", "NAME", "who plays (default average): " ROLE_NAMES_HELP},
    {"--target", "RATE", "the win rate at which performance peaks (default 0.6)"},
    OPTIONS_ARCHIVE,
    OPTIONS_PRODUCTS,
    OPTION_SHARD,
    OPTION_JSON,
    {0},
};

const Command COMMAND_archive = {
    {"foothold-lab archive -o FILE [options]",
     "Evolve a map of rooms that a bot wins 60% of the time (MAP-Elites)",
     "foothold-lab archive --bot mcts -o mcts.json --map mcts.html --graph mcts", 0, 0, OPTIONS},
    run_archive,
};
