// How near rooms come to the difficulty that was asked for. For the difficulties 0, 0.1 to 1 and a
// run of seeds, each method builds a room as `generate --difficulty` does, and the oracle measures
// that room with fresh tries. The baseline takes its recipes from a table of measured ones in place
// of the generator network (Yazykov 3.5.1): the seed picks among the few nearest.
#pragma once

#include "lab/chart/svg.h"
#include "lab/learn/oracle.h"
#include "lab/stats/stats.h"
#include "model/difficulty/tailor.h"

enum { ACCURACY_STEPS = 11, ACCURACY_METHODS = 5, TABLE_NEAREST = 5 };

typedef struct {
    const char *name;
    bool from_table;
    Help help;
} Method;
extern const Method ACCURACY_METHOD[ACCURACY_METHODS]; // the first is what players get

typedef struct {
    const Weights *weights;
    const Oracle *oracle;
    uint64_t first_seed;
    int seeds, threads;
    int methods;       // the first so many
    int table_recipes; // at least TABLE_NEAREST
    const char *forest;
} Examination;

typedef struct {
    Estimate error;                    // mean absolute, from what was asked
    double measured;                   // mean
    double mispredicted;               // mean absolute, from what was predicted
    double diversity;                  // of the recipes at one difficulty
    double built;                      // rooms for each one kept
    double median_ms, p99_ms, most_ms; // processor time to make a room
} Accuracy;

typedef struct {
    Accuracy at[ACCURACY_STEPS], all;
} AccuracyProfile;

// Fills one AccuracyProfile for each method.
bool accuracy_run(Arena *arena, const Examination *examination, AccuracyProfile *grades,
                  Error *error);

Figure accuracy_draw(Arena *arena, const AccuracyProfile *grades, int methods);
