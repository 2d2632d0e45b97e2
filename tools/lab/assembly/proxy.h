// The MDP paper's stand-ins for a player. One named SKILL-TASTE clears each state whose density
// and leniency add up to less than its threshold, and fails part of the way through any other.
// `astar` plays the columns of an n-gram graph with the tile agent, and likes density.
#pragma once

#include "base/rng.h"
#include "director/attempt.h"
#include "director/segment_graph.h"

#define PROXY_AGENT "astar"
#define PROXY_NAMES_HELP "bad, mediocre or good, then -hard, -easy, -density or -leniency; or astar"

typedef enum { TASTE_HARD, TASTE_EASY, TASTE_DENSITY, TASTE_LENIENCY, TASTES } Taste;

typedef struct {
    double threshold;
    double least, most; // of the progress in a state that it fails
    Taste taste;

    const char **columns; // the agent's, by state; else NULL
    int height;
} Proxy;

bool proxy_of_name(Arena *arena, const char *name, const SegmentGraph *graph, Proxy *proxy,
                   Error *error);

double proxy_taste(const Proxy *proxy, const GraphState *state);
double proxy_progress(const Proxy *proxy, const GraphState *state, Rng *rng); // not of the agent
