// The experiment of González-Duque et al. (IV-A): with one agent's archive as the prior, how many
// trials it takes to find a room of the right difficulty for another.
#pragma once

#include "base/rng.h"
#include "bots/actor.h"
#include "lab/archive/archive.h"
#include "lab/archive/suggest.h"

enum {
    TRANSFER_MAX_TRIALS = 20,
    TRANSFER_PLAYERS = AGENT_DO_NOTHING, // the agents before it, since it wins nothing
    TRANSFER_NOISE = AGENT_KINDS,        // a prior: do-nothing's rooms, with random performances
    TRANSFER_PRIORS,
};
#define TRANSFER_GOOD_ENOUGH 0.75 // performance

typedef struct {
    int successes;
    int trials; // summed over the successes
} Searches;

typedef struct {
    Archive archives[AGENT_KINDS];
    bool scaled; // the features run from 0 to 1, and not in the paper's units
    int runs;    // for each prior and player
    Searches searches[TRANSFER_PRIORS][TRANSFER_PLAYERS]; // filled in by transfer_run
} Transfer;

// The archive's performances as a prior or, given `noise`, random ones.
BehaviourMap transfer_map(Arena *arena, const Archive *archive, bool scaled, Rng *noise);

// One search of the archive's map. Returns the trials taken, or 0 where none was good enough.
int transfer_search(Arena *arena, const Archive *archive, BehaviourMap map, Actor *actor, Role role,
                    Rng *rng);

bool transfer_run(Transfer *transfer, int threads, Error *error);

// Tables I and II, each beside the paper's.
const char *transfer_markdown(Arena *arena, const Transfer *transfer);
json_t *transfer_json(const Transfer *transfer);
