// The arena's measures (docs/arena.md). Each director stands with the setting that had its least
// miss in this very tournament, which favours those with several.
#pragma once

#include "lab/arena/tournament.h"
#include "lab/stats/stats.h"

#define RECOVERED 0.15 // a distance under this ends a recovery

typedef enum { BOUT_MISS, BOUT_SURVIVAL, BOUT_VARIETY, BOUT_STREAK, BOUT_MEASURES } BoutMeasure;

// Over a bout's first POPULATION_ATTEMPTS.
double bout_measure(const Bout *bout, BoutMeasure measure, double target);

// The attempts from `from` on that were not yet near the target; at most POPULATION_ATTEMPTS.
int bout_recovery(const Bout *bout, int from, double target);

typedef enum { SWITCH_TO_NOVICE, SWITCH_TO_EXPERT, SWITCH_EITHER, SWITCHES } SwitchKind;

typedef struct {
    int entrant;
    Estimate means[BOUT_MEASURES]; // over the population; the intervals are over the seeds
    Estimate recovery[SWITCHES];   // medians, with bootstrap intervals
    double *misses;                // of the population, by seed
    bool best;                     // of its director's settings
} Standing;

typedef struct {
    Standing *all; // of the entrants that took part, in their order
    int count;
    const Standing *flow, *rival; // the rival is the best of api, thompson, ite and static
    Estimate ratio;               // of their misses; the interval is over the seeds
} Standings;

Standings standings_of(Arena *arena, const Tournament *tournament);

// One contestant's mean, over the seeds.
double standings_of_contestant(const Tournament *tournament, int contestant, int entrant,
                               BoutMeasure measure);

json_t *standings_json(const Tournament *tournament, const Standings *standings);
