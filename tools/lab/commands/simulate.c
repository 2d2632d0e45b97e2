// foothold-lab simulate: a proxy plays the levels that a director assembles from a segment graph.
#include "base/number.h"
#include "lab/assembly/graph_options.h"
#include "lab/assembly/simulation.h"
#include "lab/assembly/visits.h"

#include <string.h>

enum { MAX_RUNS = 1000, MAX_LEVELS = 10000, MAX_SEGMENTS = 1000 };

static bool read_switch(Lab *lab, Simulation *simulation) {
    const char *text = args_text(&lab->args, "--switch");
    if (!text)
        return true;
    char *levels = arena_string(&lab->arena, text), *colon = strchr(levels, ':');
    int64_t after;
    if (colon)
        *colon = '\0';
    if (!colon || !number_whole(text_trim(levels), &after) || after < 1)
        return FAIL(&lab->error, NULL, 0,
                    "--switch takes a number of levels and a proxy, as in 35:bad-easy, not '%.60s'",
                    text);
    if (after >= simulation->levels)
        return FAIL(&lab->error, NULL, 0, "--switch %.60s comes too late: a run has %d levels",
                    text, simulation->levels);
    simulation->switch_after = (int)after;
    simulation->next_player = text_trim(colon + 1);
    return true;
}

static bool read_options(Lab *lab, Simulation *simulation) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    simulation->director = lab_text(lab, "--director", "api");
    simulation->reward = graph_options_reward(lab);
    simulation->target = args_text(args, "--target");
    if (!args_required(args, "--player", &simulation->player, error))
        return false;
    if (text_same(simulation->player, PROXY_AGENT))
        simulation->segments = SIMULATION_COLUMNS;
    return director_check(simulation->director, NULL, simulation->target, error) &&
           args_int(args, "--runs", 1, MAX_RUNS, &simulation->runs, error) &&
           args_int(args, "--levels", 1, MAX_LEVELS, &simulation->levels, error) &&
           args_int(args, "--segments", 1, MAX_SEGMENTS, &simulation->segments, error) &&
           args_seed(args, "--seed", &simulation->seed, error) && read_switch(lab, simulation);
}

static int simulate(Lab *lab) {
    SegmentGraph graph;
    Simulation simulation = SIMULATION_DEFAULT;
    simulation.graph = &graph;
    Scores scores;
    const char *picture;
    if (!read_options(lab, &simulation) || !lab_plot(lab, &picture) ||
        !graph_options_load(lab, simulation.director, &graph) ||
        !simulation_run(&lab->arena, &simulation, &scores, &lab->error))
        return EXIT_BAD_INPUT;
    if (picture &&
        !figure_save(visits_draw(&lab->arena, &simulation, &scores), picture, &lab->error))
        return EXIT_BAD_INPUT;
    json_t *levels = json_array();
    for (LevelScore *level = scores.by_level; level < scores.by_level + simulation.levels; level++)
        json_array_append_new(levels, json_pack("{sf sf sf}", "reward", level->reward, "complete",
                                                level->complete, "won", level->won));
    lab_report(lab, "{sf sf sf sf so}", "reward_mean", scores.reward_mean, "reward_sd",
               scores.reward_sd, "complete_mean", scores.complete_mean, "complete_sd",
               scores.complete_sd, "by_level", levels);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    OPTIONS_GRAPH,
    {"--director", "NAME", "api (default), pi, greedy, random, static, thompson, ite or flow"},
    {"--target", "RATE", "the survival to aim at, for a director that takes one"},
    {"--player", "PROXY", PROXY_NAMES_HELP},
    {"--switch", "N:PROXY", "after N levels, this proxy takes over"},
    {"--runs", "N", "each with a new director (default 20)"},
    {"--levels", "N", "in a run (default 50)"},
    {"--segments", "N", "in a level (default 5; 30 for astar)"},
    {"--seed", "N", "of the directors and proxies (default 1)"},
    {"--plot", "SVG", "draw the visits over density and leniency"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_simulate = {
    {"foothold-lab simulate --states CSV --edges CSV --director NAME --player PROXY [options]",
     "Let a proxy play a director's levels on any segment graph",
     "foothold-lab simulate --director api --player good-hard --switch 35:bad-easy", 0, 0, OPTIONS},
    simulate,
};
