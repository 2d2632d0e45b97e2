#include "model/gp.h"

#include <math.h>

static double matern(const double *a, const double *b, int dimensions) {
    double squared = 0;
    for (int i = 0; i < dimensions; i++)
        squared += (a[i] - b[i]) * (a[i] - b[i]);
    double scaled = sqrt(5 * squared);
    return (1 + scaled + 5 * squared / 3) * exp(-scaled);
}

static double *factor_row(const Gp *gp, int row) {
    return gp->factor + row * (row + 1) / 2;
}

// Solves the first `count` rows of the factor for `values`, in place. Returns the squared length.
static double solve_forward(const Gp *gp, double *values, int count) {
    double squared = 0;
    for (int i = 0; i < count; i++) {
        const double *row = factor_row(gp, i);
        double rest = values[i];
        for (int j = 0; j < i; j++)
            rest -= row[j] * values[j];
        values[i] = rest / row[i];
        squared += values[i] * values[i];
    }
    return squared;
}

// The variance at a point that the first `count` observations leave. `row` gets its factor row.
static double variance_left(const Gp *gp, const double *features, int count, double *row) {
    for (int i = 0; i < count; i++)
        row[i] = matern(features, gp->observations[i].features, gp->dimensions);
    return fmax(1 - solve_forward(gp, row, count), 0);
}

Gp gp_fit(Arena *arena, const Observation *observations, int count, int dimensions) {
    Gp gp = {observations, count, dimensions,
             .factor = ARENA_NEW(arena, double, count *(count + 1) / 2)};
    gp.weights = ARENA_NEW(arena, double, count);
    gp.work = ARENA_NEW(arena, double, count);
    for (int i = 0; i < count; i++) {
        double *row = factor_row(&gp, i);
        row[i] = sqrt(variance_left(&gp, observations[i].features, i, row) + observations[i].noise);
        gp.weights[i] = observations[i].residual;
    }
    solve_forward(&gp, gp.weights, count);
    for (int i = count - 1; i >= 0; i--) {
        const double *row = factor_row(&gp, i);
        gp.weights[i] /= row[i];
        for (int j = 0; j < i; j++)
            gp.weights[j] -= row[j] * gp.weights[i];
    }
    return gp;
}

double gp_mean(const Gp *gp, const double *features) {
    double mean = 0;
    for (int i = 0; i < gp->count; i++)
        mean += gp->weights[i] * matern(features, gp->observations[i].features, gp->dimensions);
    return mean;
}

double gp_sd(const Gp *gp, const double *features) {
    return sqrt(variance_left(gp, features, gp->count, gp->work));
}

void gp_scale(double *rows, int count, int dimensions) {
    for (int column = 0; column < dimensions; column++) {
        double low = INFINITY, high = -INFINITY;
        for (int i = column; i < count * dimensions; i += dimensions)
            low = fmin(low, rows[i]), high = fmax(high, rows[i]);
        for (int i = column; i < count * dimensions; i += dimensions)
            rows[i] = high > low ? (rows[i] - low) / (high - low) : 0;
    }
}
