#include "lab/learn/seeded.h"

#include "model/difficulty/weights.h"

#include <math.h>

enum { BATCH = 32, STAGES = 5 };
static const double FIRST_RATE = 0.01;
static const double RATE_DECAY = 0.45, PENALTY_DECAY = 0.6; // from one stage to the next
static const double STRAY_PENALTY = 0.1; // for the squared distance outside the cube

SeededLoss seeded_loss(const Network *generator, const Network *evaluator, const double *seed,
                       double difficulty, double penalty, double *gradient) {
    int dimensions = evaluator->widths[0];
    double point[NETWORK_MAX_WIDTH], slopes[NETWORK_MAX_WIDTH], squares = 0, strayed = 0;
    Activity generating, evaluating;
    weights_generate(generator, seed, difficulty, point, &generating);
    const double *offset = generating.rows[NETWORK_LAYERS];
    double error = weights_evaluate(evaluator, point, &evaluating) - difficulty;
    descent_back(evaluator, &evaluating, &(double){error < 0 ? -1 : 1}, NULL, slopes);
    for (int i = 0; i < dimensions; i++)
        squares += offset[i] * offset[i];
    double length = sqrt(squares);
    for (int i = 0; i < dimensions; i++) {
        double stray = seed[i] + offset[i] - point[i];
        strayed += stray * stray;
        if (stray != 0)
            slopes[i] = 2 * STRAY_PENALTY * stray;
        if (length > 0)
            slopes[i] += penalty * offset[i] / length;
    }
    if (gradient)
        descent_back(generator, &generating, slopes, gradient, NULL);
    return (SeededLoss){fabs(error), length,
                        fabs(error) + penalty * length + STRAY_PENALTY * strayed};
}

LossCurve seeded_train(Arena *arena, Network *generator, const Network *evaluator, double penalty,
                       int steps, Rng *rng) {
    Descent descent = descent_begin(arena, generator, rng);
    LossCurve curve = {.steps = steps};
    double rate = FIRST_RATE;
    for (int step = 0, stage = 0, point = 0, summed = 0; step < steps; step++) {
        for (; stage < step * STAGES / steps; stage++) {
            rate *= RATE_DECAY;
            penalty *= PENALTY_DECAY;
        }
        for (int n = 0; n < BATCH; n++, summed++) {
            double seed[NETWORK_MAX_WIDTH];
            for (int i = 0; i < evaluator->widths[0]; i++)
                seed[i] = rng_unit(rng);
            SeededLoss loss =
                seeded_loss(generator, evaluator, seed, rng_unit(rng), penalty, descent.gradient);
            curve.losses[0][point] += loss.miss;
            curve.losses[1][point] += loss.offset;
        }
        descent_step(&descent, rate, 0, BATCH);
        if (step + 1 == descent_steps_at(&curve, point)) {
            curve.losses[0][point] /= summed;
            curve.losses[1][point++] /= summed;
            summed = 0;
        }
    }
    return curve;
}

double seeded_diversity(const double *points, int count, int dimensions) {
    double sum = 0;
    for (int a = 0; a < count; a++) {
        for (int b = 0; b < a; b++) {
            double squares = 0;
            for (int i = 0; i < dimensions; i++) {
                double apart = points[a * dimensions + i] - points[b * dimensions + i];
                squares += apart * apart;
            }
            sum += 2 * sqrt(squares);
        }
    }
    return sum / count / count;
}
