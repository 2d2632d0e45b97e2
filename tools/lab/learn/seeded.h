// Trains the seeded generator (Yazykov 3.7) against a trained evaluator, in any dimension. From a
// random seed point and difficulty it gives an offset, and loses by how far the evaluator puts the
// result from that difficulty. A penalty on the offset's length keeps it near its seed, so that
// different seeds find different levels. The penalty and the learning rate decay in stages.
#pragma once

#include "lab/learn/descent.h"

typedef struct {
    double miss;   // from the difficulty asked for
    double offset; // its length
    double total;  // with the penalty, and with a small one for leaving the unit cube
} SeededLoss;

// Unless `gradient` is NULL, it adds the total's slopes at the generator's weights.
SeededLoss seeded_loss(const Network *generator, const Network *evaluator, const double *seed,
                       double difficulty, double penalty, double *gradient);

#define SEEDED_PENALTY 0.2 // a good first weight of the offset's length

// The curve has the mean miss, and then the mean offset. `steps` is at least CURVE_POINTS.
LossCurve seeded_train(Arena *arena, Network *generator, const Network *evaluator, double penalty,
                       int steps, Rng *rng);

// The thesis's diversity (3.6): the mean Euclidean distance over all ordered pairs of points.
double seeded_diversity(const double *points, int count, int dimensions);
