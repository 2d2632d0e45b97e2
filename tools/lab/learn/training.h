// All of `train`. Rooms of random recipes are built and measured by an oracle, and the evaluator
// and the generator learn from them. The generator's own recipes are then measured too, which
// covers the easy and hard ends and corrects the evaluator where the generator leans on it, and all
// three networks are trained afresh. Any thread count gives the same weights.
#pragma once

#include "lab/chart/svg.h"
#include "lab/learn/descent.h"
#include "lab/learn/oracle.h"
#include "model/difficulty/weights.h"

enum { TRAINING_MIN_ROOMS = 20 };

typedef struct {
    const Oracle *oracle;
    uint64_t seed;
    int rooms, steps, threads;
    const char *forest; // as for filter_open_generator
} TrainingPlan;

typedef struct {
    Weights weights; // without the names of the oracle's settings
    LossCurve evaluator, generator, predictor;
    int unscouted; // rooms that stopped the scout, which the predictor does not learn from
} Trained;

// Prints its progress on standard error.
bool training_run(Arena *arena, const TrainingPlan *training, Trained *trained, Error *error);

Figure training_draw(Arena *arena, const Trained *trained); // the loss curves
