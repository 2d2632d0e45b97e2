// The learning curve: the validation error after each round of labels, for uncertainty sampling
// and for random sampling from the same start.
#pragma once

#include "lab/chart/plot.h"
#include "model/quality/active.h"

#include <jansson.h>

typedef struct {
    int count;          // of the rounds that brought labels
    int *labels;        // so far
    Mistakes *mistakes; // on the validation set
    double *errors;     // half total
} LearningCurve;

LearningCurve curve_measure(Arena *arena, const Labels *labels, Training training,
                            ForestSettings settings);

json_t *curve_json(const LearningCurve *curve);
json_t *curve_mistakes_json(Mistakes mistakes);

Figure curve_draw(Arena *arena, const LearningCurve *queried, const LearningCurve *random);
