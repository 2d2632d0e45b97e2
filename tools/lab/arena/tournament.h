// The arena's work: every entrant plays every contestant from each of a number of seeds. A round is
// one contestant and one seed under all entrants. Rounds depend on the terms alone, so any range of
// them can be played anywhere.
#pragma once

#include "lab/arena/bout.h"

typedef struct {
    uint64_t seed;
    PopulationKind population; // under POPULATION_QUICK, only the quick entrants take part
    int seeds;                 // for each contestant
    int rollouts;              // for each true chance
    double target;
} ArenaTerms;

typedef struct {
    ArenaTerms terms;
    Population population;
    int rounds;
    Bout *bouts; // by round, then entrant; of no attempts where not played
} Tournament;

Tournament tournament_begin(Arena *arena, ArenaTerms terms);
bool tournament_admits(const Tournament *tournament, int entrant);

// Plays the rounds from `first` up to, but not including, `end`.
bool tournament_play(Arena *arena, Tournament *tournament, int first, int end, int threads,
                     Error *error);

static inline Bout *tournament_bout(const Tournament *tournament, int contestant, int seed,
                                    int entrant) {
    return &tournament
                ->bouts[(contestant * tournament->terms.seeds + seed) * ENTRANT_COUNT + entrant];
}
