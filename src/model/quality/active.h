// Active learning (Shi and Chen, Algorithm 1): which rooms to ask a labeller about, the forest that
// the answers give, its errors on rooms held back, and when to stop.
#pragma once

#include "model/quality/forest.h"
#include "model/quality/labels.h"
#include "model/quality/pool.h"

// Which training labels a forest learns from. Each takes the random ones of round 0.
typedef enum { TRAIN_ALL, TRAIN_QUERIES, TRAIN_RANDOM } Training;

enum { ACTIVE_ALL_ROUNDS = INT32_MAX };

typedef struct {
    int good, bad;
    int good_refused, bad_passed; // errors of type I and of type II
} Mistakes;

// Trains on the rounds up to `last_round`. Returns how many labels that was, or 0, with no forest,
// where they lack a good room or a bad one.
int active_train(Arena *arena, const Labels *labels, Training training, int last_round,
                 ForestSettings settings, Forest *forest);

Mistakes active_mistakes(const Forest *forest, const Labels *labels, LabelSet set);

// The mean of the two error rates, and half the width of its 95% interval; NAN where a class is
// missing.
double active_half_total_error(Mistakes mistakes);
double active_error_margin(Mistakes mistakes);

// Algorithm 1's end, from the validation errors after each round: whether the last brought none
// lower than before.
bool active_has_settled(const double *errors, int count);

// Adds up to `count` waiting rows to a set, and returns how many. The rooms are the pool's that
// have no row yet: at random, or the same from each cluster in proportion to its size, or for
// SET_QUERY those that `forest` is least sure of. Repeats come from the labels, and need no pool.
int active_ask(Arena *arena, Labels *labels, const Pool *pool, const Forest *forest, LabelSet set,
               int round, int count, Rng *rng);
