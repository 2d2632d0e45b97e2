// All that a director is told of the player: how each life went.
#pragma once

#include <stdbool.h>

typedef enum { PERIL_SAW, PERIL_SPIKES, PERIL_SQUEEZE, PERIL_KINDS } Peril;

enum {
    ATTEMPT_MAX_ENCOUNTERS = 64,
    CLOSENESS_UNKNOWN = -1, // after a death, or where the trap was never in reach
};

// One try at one challenge.
typedef struct {
    Peril peril;
    bool passed;
    double predicted; // the challenge model's chance for an average player
    double closeness; // of a pass: 0 in the middle of the time that was safe, 1 at its very edge
} Encounter;

// One life spent on one state.
typedef struct {
    double progress;             // the share covered, from 0 to 1; exactly 1 for a clear
    double taste;                // how much the player liked it
    const Encounter *encounters; // in order; none where the player is a proxy, which meets no traps
    int encounter_count;
} Attempt;
