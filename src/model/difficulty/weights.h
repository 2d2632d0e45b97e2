// What `train` learns, and how it is used (docs/difficulty-to-level.md): Yazykov's evaluator and
// seeded generator over recipes, and a predictor for single rooms. All three use plain arithmetic,
// so the same weights give the same recipes and predictions on every machine.
#pragma once

#include "base/error.h"
#include "model/difficulty/embedding.h"
#include "model/difficulty/network.h"
#include "model/difficulty/scout.h"

enum {
    WEIGHTS_VERSION = 1,
    PREDICTOR_PLAYERS = 3, // the predictor's outputs: unnamed players, whose chances it averages
};
#define WEIGHTS_TOLERANCE 0.1 // a difficulty further than this from the reach is out of it

typedef struct {
    const char *oracle, *audience, *normalise; // what they were trained on, as `train` was told
    double easiest, hardest; // the reach: the oracle's mean for rooms asked at 0 and at 1
    Network evaluator;       // an embedding to its difficulty
    Network generator;       // a seed point and a difficulty to an offset from that point
    Network predictor;       // one pass of a scout to each player's log odds of surviving it
} Weights;

// The next two serve an embedding of any dimension, and take it from the network.
double weights_evaluate(const Network *evaluator, const double *point, Activity *activity);

// Writes the seed point plus its offset, kept within the unit cube.
void weights_generate(const Network *generator, const double *seed, double difficulty,
                      double *point, Activity *activity);

typedef struct {
    Activity activities[SCOUT_MAX_PASSES];
    double chances[SCOUT_MAX_PASSES][PREDICTOR_PLAYERS]; // of surviving each pass
    double survival[PREDICTOR_PLAYERS];                  // their product
} Prediction;

// A room's difficulty: 1 less the players' mean chance of surviving all its passes.
double weights_predict(const Network *predictor, const Scouting *scouting, Prediction *prediction);

// False, with the reach in the error, for a difficulty that is out of it.
bool weights_reach(const Weights *weights, double difficulty, Error *error);

// A NULL path stands for the shipped weights.
bool weights_load(Arena *arena, const char *path, Weights *weights, Error *error);
bool weights_save(const Weights *weights, const char *path, Error *error);
