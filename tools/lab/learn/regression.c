#include "lab/learn/regression.h"

#include "model/difficulty/weights.h"

#include <math.h>

enum { BATCH = 32 };
static const double FIRST_RATE = 0.01; // it falls evenly to 0

double regression_evaluator(const Network *network, const void *input, double target,
                            double *gradient) {
    Activity activity;
    double estimate = weights_evaluate(network, input, &activity), slope = estimate - target;
    if (gradient)
        descent_back(network, &activity, &slope, gradient, NULL);
    return estimate;
}

double regression_predictor(const Network *network, const void *input, double target,
                            double *gradient) {
    const Scouting *scouting = input;
    Prediction prediction;
    double estimate = weights_predict(network, scouting, &prediction);
    for (int pass = 0; gradient && pass < scouting->count; pass++) {
        double slopes[PREDICTOR_PLAYERS];
        for (int player = 0; player < PREDICTOR_PLAYERS; player++)
            slopes[player] = (target - estimate) * prediction.survival[player] *
                             (1 - prediction.chances[pass][player]) / PREDICTOR_PLAYERS;
        descent_back(network, &prediction.activities[pass], slopes, gradient, NULL);
    }
    return estimate;
}

static bool held_out(int example) {
    return example % REGRESSION_HELD_OUT == 0;
}

// Of those held out, or of as many of the others.
static double mean_error(const Network *network, const Drill *drill, int first) {
    double sum = 0;
    int count = 0;
    for (int i = first; i < drill->count; i += REGRESSION_HELD_OUT, count++) {
        const DrillExample *example = &drill->examples[i];
        sum += fabs(drill->estimator(network, example->input, 0, NULL) - example->target);
    }
    return sum / count;
}

LossCurve regression_train(Arena *arena, Network *network, const Drill *drill, Rng *rng) {
    Descent descent = descent_begin(arena, network, rng);
    LossCurve curve = {.steps = drill->steps};
    for (int step = 0, point = 0; step < drill->steps; step++) {
        for (int taken = 0; taken < BATCH;) {
            int i = rng_below(rng, drill->count);
            if (held_out(i))
                continue;
            drill->estimator(network, drill->examples[i].input, drill->examples[i].target,
                             descent.gradient);
            taken++;
        }
        descent_step(&descent, FIRST_RATE * (drill->steps - step) / drill->steps, drill->decay,
                     BATCH);
        if (step + 1 == descent_steps_at(&curve, point)) {
            curve.losses[0][point] = mean_error(network, drill, 1);
            curve.losses[1][point++] = mean_error(network, drill, 0);
        }
    }
    return curve;
}
