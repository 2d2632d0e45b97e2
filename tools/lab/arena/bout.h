// One contestant under one director, from one seed: what was served, and how it went.
#pragma once

#include "lab/arena/chances.h"
#include "lab/arena/entrants.h"

enum { BOUT_MAX_ATTEMPTS = 3 * POPULATION_ATTEMPTS };

typedef struct {
    int state;
    bool survived;
    double chance; // the true one, of the contestant as it was then
} Serving;

typedef struct {
    Serving servings[BOUT_MAX_ATTEMPTS];
    int count;
} Bout;

typedef struct {
    const Population *population;
    const Contestant *contestant;
    double target;
    uint64_t seed;
} Pairing;

// Plays the real game. The servings' chances are left to the caller.
bool bout_play(const Pairing *pairing, const Entrant *entrant, Bout *bout, Error *error);

// The floor plans as `flow` does, on the same edges, but knows the true chances and cares for
// nothing else. It needs no rooms: its outcomes are drawn from those chances.
bool bout_of_floor(const Pairing *pairing, const Chances *chances, Bout *bout, Error *error);
