#include "lab/stats/stats.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

void sample_add(Arena *arena, Sample *sample, double value) {
    ARENA_PUSH(arena, sample->values, sample->count, value);
}

static Sample present(Arena *arena, const double *values, int count) {
    Sample kept = {ARENA_NEW(arena, double, count), 0};
    for (int i = 0; i < count; i++)
        if (!isnan(values[i]))
            kept.values[kept.count++] = values[i];
    return kept;
}

int stats_present(const double *values, int count) {
    int found = 0;
    for (int i = 0; i < count; i++)
        found += !isnan(values[i]);
    return found;
}

// One of GSL's statistics, over the values that are present, given at least `least` of them.
static double apply(double (*statistic)(const double *, size_t, size_t), const double *values,
                    int count, int least) {
    Arena arena = {0};
    Sample kept = present(&arena, values, count);
    double result = kept.count >= least ? statistic(kept.values, 1, (size_t)kept.count) : NAN;
    arena_free(&arena);
    return result;
}

double stats_mean(const double *values, int count) {
    return apply(gsl_stats_mean, values, count, 1);
}

double stats_sd(const double *values, int count) {
    return apply(gsl_stats_sd, values, count, 2);
}

double stats_quantile(const double *values, int count, double share) {
    Arena arena = {0};
    Sample kept = present(&arena, values, count);
    size_t size = (size_t)kept.count;
    gsl_sort(kept.values, 1, size);
    double result = size ? gsl_stats_quantile_from_sorted_data(kept.values, 1, size, share) : NAN;
    arena_free(&arena);
    return result;
}

double stats_median(const double *values, int count) {
    return stats_quantile(values, count, 0.5);
}

Estimate stats_t_interval(double value, double standard_error, double df) {
    double reach = df >= 1 ? gsl_cdf_tdist_Qinv(STATS_TAIL, df) * standard_error : NAN;
    return (Estimate){value, value - reach, value + reach};
}

Estimate stats_mean_interval(const double *values, int count) {
    int n = stats_present(values, count);
    return stats_t_interval(stats_mean(values, count), stats_sd(values, count) / sqrt(n), n - 1);
}

Estimate stats_clamp(Estimate estimate, double least, double most) {
    return (Estimate){estimate.value, estimate.low < least ? least : estimate.low,
                      estimate.high > most ? most : estimate.high};
}

Estimate stats_ratio(const double *parts, const double *wholes, int count) {
    double whole = stats_mean(wholes, count), ratio = stats_mean(parts, count) / whole, squares = 0;
    for (int i = 0; i < count; i++)
        squares += isnan(parts[i]) ? 0 : pow(parts[i] - ratio * wholes[i], 2);
    int n = stats_present(parts, count);
    return stats_t_interval(ratio, sqrt(squares / (n - 1) / n) / whole, n - 1);
}

Estimate stats_wilson(int successes, int trials) {
    if (trials < 1)
        return (Estimate){NAN, NAN, NAN};
    double z = gsl_cdf_ugaussian_Qinv(STATS_TAIL), share = (double)successes / trials;
    double pull = z * z / trials, middle = (share + pull / 2) / (1 + pull);
    double reach = z * sqrt((share * (1 - share) + pull / 4) / trials) / (1 + pull);
    return stats_clamp((Estimate){share, middle - reach, middle + reach}, 0, 1);
}

Estimate stats_bootstrap(const double *values, int count, Statistic *statistic, int resamples,
                         Rng *rng) {
    Arena arena = {0};
    Sample kept = present(&arena, values, count);
    Estimate estimate = {statistic(kept.values, kept.count), NAN, NAN};
    if (kept.count > 1) {
        double *drawn = ARENA_NEW(&arena, double, kept.count);
        double *results = ARENA_NEW(&arena, double, resamples);
        for (int r = 0; r < resamples; r++) {
            for (int i = 0; i < kept.count; i++)
                drawn[i] = kept.values[rng_below(rng, kept.count)];
            results[r] = statistic(drawn, kept.count);
        }
        estimate.low = stats_quantile(results, resamples, STATS_TAIL);
        estimate.high = stats_quantile(results, resamples, 1 - STATS_TAIL);
    }
    arena_free(&arena);
    return estimate;
}

json_t *stats_json(double value) {
    return isfinite(value) ? json_real(value) : json_null();
}

json_t *stats_estimate_json(Estimate estimate) {
    return json_pack("{s:o, s:o, s:o}", "value", stats_json(estimate.value), "low",
                     stats_json(estimate.low), "high", stats_json(estimate.high));
}

void stats_put(json_t *object, const char *key, Estimate estimate) {
    Arena arena = {0};
    json_object_set_new(object, key, stats_json(estimate.value));
    json_object_set_new(object, arena_format(&arena, "%s_interval", key),
                        json_pack("[oo]", stats_json(estimate.low), stats_json(estimate.high)));
    arena_free(&arena);
}
