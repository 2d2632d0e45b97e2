// The MDP paper's experiments: a proxy plays the levels that a director assembles, with one life a
// level. The paper's directors plan once a level. Those that aim at a survival rate plan before
// each segment, as in the game, except for the agent, which needs its level whole.
#pragma once

#include "director/director.h"
#include "lab/assembly/proxy.h"

typedef struct {
    const SegmentGraph *graph;
    const char *director, *reward, *target; // as for director_check
    const char *player;                     // a proxy's name
    const char *next_player;                // takes over after `switch_after` levels; may be NULL
    int switch_after;
    int runs, levels, segments;
    uint64_t seed;
} Simulation;

enum { SIMULATION_COLUMNS = 30 }; // segments a level in the first case study
#define SIMULATION_DEFAULT                                                                         \
    ((Simulation){.reward = "paper", .runs = 20, .levels = 50, .segments = 5, .seed = 1})

typedef struct {
    double reward, complete; // sums over the states played, over the number in the level
    double won;              // 1 or 0
} LevelScore;

typedef struct {
    double reward_mean, reward_sd, complete_mean, complete_sd; // over all levels of all runs
    LevelScore *by_level;                                      // means over the runs
    double *visits;                                            // by state, likewise
    double plan_seconds;                                       // the mean processor time of a plan
} Scores;

bool simulation_run(Arena *arena, const Simulation *simulation, Scores *scores, Error *error);
