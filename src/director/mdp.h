// Biemer and Cooper's Markov decision process: what a director believes about a player on a
// segment graph, and how each attempt changes that. docs/mdp.md compares the reward rules.
#pragma once

#include "director/attempt.h"
#include "director/segment_graph.h"

typedef enum {
    REWARD_MATCHED, // closeness to `aim`, less recent visits; old attempts fade
    REWARD_PAPER,   // (designer reward + taste) / visits
    REWARD_FADING,  // the paper's, but old attempts fade
    REWARD_PENALTY, // (difficulty - 1) * visits, after the authors' later study
    REWARD_RULES
} RewardRule;
extern const char *const REWARD_NAMES[REWARD_RULES];

typedef struct {
    double tries, progress; // sums over attempts
} Tries;

typedef struct {
    double win;     // P: the chance that the player clears the state
    double reward;  // R
    double utility; // U: the worth of what follows it; 0 under a director that does not look ahead
    double visits;  // N
    double taste;   // M
    Tries inner;    // of the edges into it from other states
    Tries opening;  // of the edge from `start`
} Belief;

enum { MDP_MAX_CHANGES = 128 };

typedef struct {
    const SegmentGraph *graph;
    RewardRule rule;
    Belief *beliefs; // by state
    int *starts;     // the successors of `start` now: it gains each segment that is cleared
    int start_count;
    double easiest, hardest; // designer rewards
    double aim;              // the difficulty that suits the player: up on a clear, down on a death
    int clears;              // since the last death

    // The states whose P or R has changed since a planner last set the count to 0. A count above
    // MDP_MAX_CHANGES stands for all of them.
    int changes[MDP_MAX_CHANGES], change_count;
} Mdp;

Mdp mdp_create(Arena *arena, const SegmentGraph *graph, RewardRule rule);

// The attempt was at `state`, reached from `from`.
void mdp_learn(Mdp *mdp, int from, int state, Attempt attempt);

// Sets each R from the visits, tastes and aim, after a change to the beliefs from outside.
void mdp_refresh(Mdp *mdp);

void mdp_add_start(Mdp *mdp, int state); // unless it is one

// Deletes the edge from `start` to the highest designer reward, unless it is the last.
void mdp_prune_start(Mdp *mdp);

// The state's designer reward, scaled so that the graph's run from 0 to 1.
double mdp_difficulty(const Mdp *mdp, int state);

// The successor whose `worth`, a list by state, is highest; the first of equals.
int mdp_best_successor(const Mdp *mdp, int from, const double *worth);

// Of a state or of GRAPH_START.
static inline const int *mdp_successors(const Mdp *mdp, int from, int *count) {
    *count = from == GRAPH_START ? mdp->start_count : mdp->graph->states[from].successor_count;
    return from == GRAPH_START ? mdp->starts : mdp->graph->states[from].successors;
}
