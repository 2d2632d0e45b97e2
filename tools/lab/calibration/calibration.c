#include "lab/calibration/calibration.h"

#include <gsl/gsl_multimin.h>

#include <math.h>
#include <stdio.h>

static const double FIRST_GUESS[KNOBS] = {9, 1.5, 0.25, 0.2};
static const double FIRST_STEP = 0.5; // the search is over the knobs' logarithms

void calibration_split(Arena *arena, const Bins *people, Bins *training, Bins *held_out) {
    *training = *held_out = (Bins){0};
    for (int slot = 0; slot < HISTOGRAM_BINS; slot++) {
        for (int i = 0; i < people->count; i++) {
            Bins *half = training->count == held_out->count ? training : held_out;
            if (histogram_slot(&people->bins[i].centre) == slot)
                ARENA_PUSH(arena, half->bins, half->count, people->bins[i]);
        }
    }
}

Bins calibration_measure(Arena *arena, const Trials *trials, const double knobs[KNOBS],
                         const Bins *people) {
    Bins bots = {ARENA_NEW(arena, Bin, people->count), people->count};
    for (int i = 0; i < people->count; i++)
        bots.bins[i] = bank_try(trials->bank, trials->bot, knobs, people->bins[i], trials->tries,
                                trials->seed);
    return bots;
}

double calibration_rms(const Bins *bots, const Bins *people) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < people->count; i++) {
        if (!calibration_covers(&bots->bins[i]))
            continue;
        sum += pow(bots->bins[i].success - people->bins[i].success, 2);
        count++;
    }
    return count ? sqrt(sum / count) : NAN;
}

typedef struct {
    const Trials *trials;
    const Bins *training;
} Problem;

static void knobs_at(const gsl_vector *point, double knobs[KNOBS]) {
    const double reach = 3; // no bot is tried that is absurdly far from the first guess
    for (size_t knob = 0; knob < KNOBS; knob++)
        knobs[knob] =
            FIRST_GUESS[knob] * exp(fmin(fmax(gsl_vector_get(point, knob), -reach), reach));
}

static double miss_at(const gsl_vector *point, void *context) {
    const Problem *problem = context;
    double knobs[KNOBS];
    knobs_at(point, knobs);
    Arena arena = {0};
    Bins bots = calibration_measure(&arena, problem->trials, knobs, problem->training);
    double rms = calibration_rms(&bots, problem->training);
    arena_free(&arena);
    return isnan(rms) ? 1 : rms;
}

void calibration_search(const Trials *trials, const Bins *training, int steps,
                        double knobs[KNOBS]) {
    Problem problem = {trials, training};
    gsl_multimin_function function = {miss_at, KNOBS, &problem};
    gsl_vector *start = gsl_vector_calloc(KNOBS), *sizes = gsl_vector_alloc(KNOBS);
    gsl_vector_set_all(sizes, FIRST_STEP);
    gsl_multimin_fminimizer *simplex =
        gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, KNOBS);
    gsl_multimin_fminimizer_set(simplex, &function, start, sizes);
    for (int step = 1; step <= steps && !gsl_multimin_fminimizer_iterate(simplex); step++)
        fprintf(stderr, "step %d of %d: %.4f\n", step, steps, simplex->fval);
    knobs_at(simplex->x, knobs);
    gsl_multimin_fminimizer_free(simplex);
    gsl_vector_free(sizes);
    gsl_vector_free(start);
}
