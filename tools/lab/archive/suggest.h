// One step of intelligent trial-and-error: from a map of prior performances and what has been
// observed, the posterior of every row and the row to try next.
#pragma once

#include "base/error.h"
#include "model/gp.h"

typedef struct {
    int count, dimensions;
    double *features; // row by row
    double *prior;
    Observation *observations;
    int observation_count;
} BehaviourMap;

typedef struct {
    int next; // the first row with the highest mean + GP_BETA * sd
    double *mean, *sd;
} Suggestion;

// Feature columns, `prior` and `observed`, which is empty where untried.
bool suggest_load(Arena *arena, const char *path, BehaviourMap *map, Error *error);

// A row may be observed more than once.
void suggest_observe(Arena *arena, BehaviourMap *map, int row, double performance);

Suggestion suggest_next(Arena *arena, const BehaviourMap *map);
