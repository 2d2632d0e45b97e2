// Tests, effect sizes and correlations. Intervals are 95% and p is two-sided. A value that is NaN
// is missing, and takes its partner with it where values come in pairs. With too few values, or
// none that differ, a figure is NaN.
#pragma once

#include "lab/stats/stats.h"

typedef struct {
    Estimate estimate; // of the mean, the difference or the slope
    double t, df, p;
    int count; // of values, or pairs
} TTest;

TTest stats_one_sample(const double *values, int count);         // against a mean of 0
TTest stats_paired(const double *a, const double *b, int count); // a - b
TTest stats_welch(const double *a, int a_count, const double *b, int b_count); // a - b

double stats_t_p(double t, double df);
TTest stats_untested(TTest test); // keeps the value and the count alone

// Hedges' g of a - b: the difference in pooled standard deviations, or for pairs in those of the
// differences (g_z), less its small-sample bias. The interval inverts the noncentral t.
Estimate stats_hedges(const double *a, int a_count, const double *b, int b_count);
Estimate stats_hedges_paired(const double *a, const double *b, int count);

typedef struct {
    double intercept;
    TTest slope; // against a slope of 0
} Regression;

Regression stats_regression(const double *x, const double *y, int count); // least squares

double stats_pearson(const double *x, const double *y, int count);
double stats_spearman(const double *x, const double *y, int count); // ties share their mean rank

// Holm's correction of a family of p values, in place.
void stats_holm(double *p, int count);

json_t *stats_test_json(TTest test); // {value, low, high, t, df, p, n}
