// foothold-lab archive: MAP-Elites over rooms, its map and its segment graph.
#include "bots/actor.h"
#include "lab/archive/conversion.h"
#include "lab/archive/drawing.h"
#include "lab/archive/illuminate.h"
#include "lab/archive/options.h"

#include <unistd.h>

enum { PERCENT = 100, LOWEST_TARGET = 5, GRAPH_ROLLOUTS = 200 };

typedef struct {
    const char *path, *map, *graph;
    int threads, rooms, graph_rollouts;
} Request;

// An archive that is already there supplies the defaults.
static bool read_request(Lab *lab, Request *request, Archive *archive) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    *request = (Request){.rooms = ARCHIVE_MAX_COUNT, .graph_rollouts = GRAPH_ROLLOUTS};
    *archive = (Archive){.plan = ARCHIVE_PAPER};
    if (!lab_output(lab, "-o", true, &request->path) ||
        !lab_output(lab, "--map", false, &request->map) ||
        !lab_output(lab, "--graph", false, &request->graph) ||
        (access(request->path, F_OK) == 0 &&
         !archive_load(&lab->arena, request->path, archive, error)))
        return false;
    ArchivePlan plan = archive->plan;
    if (args_text(args, "--bot"))
        plan.bot = args_text(args, "--bot");
    return role_of_name(plan.bot, &(Role){0}, error) &&
           args_scaled(args, "--target", PERCENT, LOWEST_TARGET, PERCENT, &plan.target, error) &&
           args_int(args, "--graph-rooms", 2, ARCHIVE_MAX_COUNT, &request->rooms, error) &&
           args_int(args, "--graph-rollouts", 1, ARCHIVE_MAX_COUNT, &request->graph_rollouts,
                    error) &&
           archive_options_read(lab, &plan, &request->threads) &&
           archive_options_open(lab, &plan, request->path, archive);
}

static bool convert(Lab *lab, const Request *request, const Archive *archive) {
    const double *rates = illuminate_rate_anew(&lab->arena, archive, request->graph_rollouts,
                                               request->threads, &lab->error);
    int states =
        rates ? conversion_save(archive, rates, request->rooms, request->graph, &lab->error) : 0;
    lab_report(lab, "{si}", "states", states);
    return states > 0;
}

static void report(Lab *lab, const Archive *archive) {
    double sum = 0;
    for (int i = 0; i < archive->count; i++)
        sum += archive_performance(archive, &archive->elites[i]);
    lab_report(lab, "{si si sf so}", "cells", archive->count, "generations",
               archive->plan.generations, "mean_performance", sum / archive->count, "bands",
               archive_bands(archive));
}

static int run_archive(Lab *lab) {
    Request request;
    Archive archive;
    if (!read_request(lab, &request, &archive) ||
        !illuminate(&lab->arena, &archive, request.threads, request.path, &lab->error))
        return EXIT_BAD_INPUT;
    report(lab, &archive);
    // Only now does a new archive exist, for lab_output to tell it from the map.
    if (!lab_output(lab, "--map", false, &request.map) ||
        (request.map && !drawing_save(&archive, request.map, &lab->error)) ||
        (request.graph && !convert(lab, &request, &archive)))
        return EXIT_BAD_INPUT;
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"-o", "FILE", "the archive; one that is there goes on from where it stopped"},
    {"--bot", "NAME", "who plays (default average): " ROLE_NAMES_HELP},
    {"--target", "RATE", "the win rate at which performance peaks (default 0.6)"},
    OPTIONS_ARCHIVE,
    {"--map", "HTML", "draw the archive's map"},
    {"--graph", "FOLDER", "write it as a segment graph, for --states and --edges"},
    {"--graph-rooms", "N", "keep only so many rooms there, spread from easy to hard"},
    {"--graph-rollouts", "N", "fresh tries that rate each room for the graph (default 200)"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_archive = {
    {"foothold-lab archive -o FILE [options]",
     "Evolve a map of rooms that a bot wins 60% of the time (MAP-Elites)",
     "foothold-lab archive --bot mcts -o mcts.json --map mcts.html --graph mcts", 0, 0, OPTIONS},
    run_archive,
};
