// Compares the three forms of challenge model on held-out players. The players are dealt into
// folds at random, and each fold's traces are predicted by models fitted to the other folds.
// A held-out player's skill comes only from their traces before the one being predicted.
#pragma once

#include "lab/fit/fit.h"

enum { CONTEST_FOLDS = 5, CONTEST_BANDS = 10 };

// The traces whose predicted chance lies in one tenth of the scale: a point of a calibration plot.
typedef struct {
    int traces;
    double predicted, observed; // means; 0 without traces
} ChanceBand;

typedef struct {
    double log_loss;          // nats a trace
    double calibration_error; // the mean gap between predicted and observed, by traces
    ChanceBand bands[CONTEST_BANDS];
} Showing;

typedef struct {
    int players, traces, folds; // players without a trace do not count
    Showing forms[FORMS];
    Showing mean; // of predicting the other folds' share of passes for every trace
} Contest;

// Fails, saying why, with one player, or where some fold leaves too little to fit.
bool contest_run(const Subject *subjects, int count, uint64_t seed, Contest *contest, Error *error);

json_t *contest_json(const Contest *contest);
