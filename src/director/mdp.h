// Biemer and Cooper's Markov decision process: what a director believes about a player on a
// segment graph, and how each attempt changes that.
#pragma once

#include "director/graph.h"

typedef enum { REWARD_FADING, REWARD_PAPER, REWARD_RULES } RewardRule;
extern const char *const REWARD_NAMES[REWARD_RULES];

typedef struct {
    double win;     // P: the chance that the player clears the state
    double reward;  // R
    double utility; // U: the worth of what follows it; 0 under a director that does not look ahead
    double visits;  // N
} Belief;

typedef struct {
    const Graph *graph;
    RewardRule rule;
    Belief *beliefs; // by state
    int *starts;     // the successors of `start` now: it gains each segment that is cleared
    int start_count;
} Mdp;
