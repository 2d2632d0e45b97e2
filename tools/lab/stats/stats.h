// Summaries of a sample, with 95% intervals. A value that is NaN counts as missing, and a figure
// that the data cannot give is NaN. No function changes its input. Tests are in compare.h.
#pragma once

#include "base/arena.h"
#include "base/rng.h"

#include <jansson.h>

#define STATS_TAIL 0.025 // on each side of a 95% interval

// Values that grow in an arena: `Sample sample = {0}; sample_add(arena, &sample, 1.5);`
typedef struct {
    double *values;
    int count;
} Sample;

void sample_add(Arena *arena, Sample *sample, double value);

typedef struct {
    double value, low, high;
} Estimate;

int stats_present(const double *values, int count); // how many are not missing
double stats_mean(const double *values, int count);
double stats_sd(const double *values, int count); // over n - 1
double stats_median(const double *values, int count);
double stats_quantile(const double *values, int count, double share); // interpolated, as in R

Estimate stats_t_interval(double value, double standard_error, double df);
Estimate stats_mean_interval(const double *values, int count);      // Student's t
Estimate stats_clamp(Estimate estimate, double least, double most); // its interval, to what can be

// The sum of the parts over the sum of the wholes, where each pair comes from one unit, such as a
// participant's successes and tries. The interval is that of a sample of units. A missing unit is
// NaN in both.
Estimate stats_ratio(const double *parts, const double *wholes, int count);

Estimate stats_wilson(int successes, int trials);

// The percentile bootstrap of any statistic, such as stats_median.
typedef double Statistic(const double *values, int count);
Estimate stats_bootstrap(const double *values, int count, Statistic *statistic, int resamples,
                         Rng *rng);

// JSON has no NaN: these give null for it. An estimate is {value, low, high}.
json_t *stats_json(double value);
json_t *stats_estimate_json(Estimate estimate);

// For a key that must hold a plain number: sets it, and KEY_interval to [low, high].
void stats_put(json_t *object, const char *key, Estimate estimate);
