// A player's win rate on every state of a graph, from a prior and single tries. One win or loss
// says nothing of a performance that peaks in the middle, so the Gaussian process models the
// log-odds of a win, with the noise of so many tries (Laplace's approximation). Only the latest
// tries are kept, and the older count for less, so the work is bounded and a changing player is
// followed.
//
// The prior is the graph's column `win_rate`, or else falls with the designer reward. The features
// are density, leniency, the column `reachability` and the prior, each scaled to run from 0 to 1.
#pragma once

#include "director/mdp.h"
#include "model/gp.h"

enum { WIN_MAP_TRIALS = 64 };

typedef struct {
    int state;
    bool won;
} Trial;

typedef struct {
    double *features, *prior_odds; // by state; the odds are logarithms
    Trial trials[WIN_MAP_TRIALS];  // oldest first
    int count;
} WinMap;

typedef struct {
    const WinMap *map;
    Gp gp;
} Posterior;

bool win_map_create(Arena *arena, const Mdp *mdp, WinMap *map, Error *error);
void win_map_learn(WinMap *map, Trial trial);
double win_map_prior(const WinMap *map, int state); // as a win rate

Posterior win_map_posterior(Arena *arena, const WinMap *map);
double posterior_win(const Posterior *posterior, int state);
double posterior_sd(const Posterior *posterior, int state); // of the win rate
