// Fits a network to an oracle's measurements: the evaluator to those of embeddings, the predictor
// to those of scouted rooms. Every tenth example is held out. The curve has the mean absolute error
// on the others, and then on those.
#pragma once

#include "lab/learn/descent.h"

enum { REGRESSION_HELD_OUT = 10 }; // one example in this many

// What the network makes of an input. Unless `gradient` is NULL, it adds the slopes of half the
// squared error from `target`.
typedef double Estimator(const Network *network, const void *input, double target,
                         double *gradient);
Estimator regression_evaluator; // the input is a point's coordinates
Estimator regression_predictor; // the input is a Scouting

typedef struct {
    const void *input;
    double target;
} DrillExample;

typedef struct {
    Estimator *estimator;
    const DrillExample *examples;
    int count; // at least 2
    int steps; // at least CURVE_POINTS
    double decay;
} Drill;

LossCurve regression_train(Arena *arena, Network *network, const Drill *drill, Rng *rng);
