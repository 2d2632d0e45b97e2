// Gaussian-process regression as González-Duque et al. use it: a Matérn 5/2 kernel of length 1 and
// variance 1, over a prior of the caller's. It is fitted to observed minus prior, and the caller
// adds the prior back. A fit takes n³/6 steps for n observations, a mean n and a deviation n²/2.
#pragma once

#include "base/arena.h"

#define GP_NOISE 0.1 // the paper's noise variance
#define GP_BETA 0.03 // what a standard deviation is worth when choosing where to try next

typedef struct {
    const double *features;
    double residual; // observed minus prior
    double noise;    // variance, above 0
} Observation;

typedef struct {
    const Observation *observations;
    int count, dimensions;
    double *factor;  // Cholesky's of the covariance: its lower triangle, row by row
    double *weights; // the covariance's inverse times the residuals
    double *work;    // for gp_sd, which is why one Gp serves one thread
} Gp;

// It points to the observations.
Gp gp_fit(Arena *arena, const Observation *observations, int count, int dimensions);

double gp_mean(const Gp *gp, const double *features);
double gp_sd(const Gp *gp, const double *features); // without the noise

// Scales each column of `count` rows to run from 0 to 1; one that never varies becomes 0.
void gp_scale(double *rows, int count, int dimensions);
