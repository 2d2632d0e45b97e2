#include "lab/stats/compare.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

static const double ROUNDING = 1e-12; // a spread this small beside its mean is no spread
static const Estimate UNKNOWN = {NAN, NAN, NAN};

double stats_t_p(double t, double df) {
    return df >= 1 && isfinite(t) ? 2 * gsl_cdf_tdist_Q(fabs(t), df) : NAN;
}

TTest stats_untested(TTest test) {
    return (TTest){{test.estimate.value, NAN, NAN}, NAN, NAN, NAN, test.count};
}

static TTest t_test(double value, double standard_error, double df, int count) {
    if (!(df >= 1 && standard_error > ROUNDING * fabs(value)))
        return stats_untested((TTest){.estimate.value = value, .count = count});
    double t = value / standard_error;
    return (TTest){stats_t_interval(value, standard_error, df), t, df, stats_t_p(t, df), count};
}

TTest stats_one_sample(const double *values, int count) {
    int n = stats_present(values, count);
    return t_test(stats_mean(values, count), stats_sd(values, count) / sqrt(n), n - 1, n);
}

TTest stats_paired(const double *a, const double *b, int count) {
    Arena arena = {0};
    double *differences = ARENA_NEW(&arena, double, count);
    for (int i = 0; i < count; i++)
        differences[i] = a[i] - b[i];
    TTest test = stats_one_sample(differences, count);
    arena_free(&arena);
    return test;
}

TTest stats_welch(const double *a, int a_count, const double *b, int b_count) {
    int na = stats_present(a, a_count), nb = stats_present(b, b_count);
    double va = pow(stats_sd(a, a_count), 2) / na, vb = pow(stats_sd(b, b_count), 2) / nb;
    double df = (va + vb) * (va + vb) / (va * va / (na - 1) + vb * vb / (nb - 1));
    return t_test(stats_mean(a, a_count) - stats_mean(b, b_count), sqrt(va + vb), df, na + nb);
}

// P(T <= t) for the noncentral t, which GSL lacks: the mean of Φ(t·s - shift) over s, the ratio of
// a sample's standard deviation to the true one, by the midpoint rule.
static double noncentral_t(double t, double df, double shift) {
    enum { STEPS = 2000, REACH = 9 }; // the reach is in standard deviations of s
    double spread = REACH / sqrt(2 * df), low = fmax(1 - spread, 0), sum = 0, weights = 0;
    for (int i = 0; i < STEPS; i++) {
        double s = low + (1 + spread - low) * (i + 0.5) / STEPS;
        double weight = exp((df - 1) * log(s) - df * (s * s - 1) / 2);
        sum += weight * gsl_cdf_ugaussian_P(t * s - shift);
        weights += weight;
    }
    return sum / weights;
}

// The shift under which `share` of all t lie below the one seen.
static double shift_for(double t, double df, double share) {
    enum { HALVINGS = 36 };
    double reach = 4 + 3 * fabs(t), low = t - reach, high = t + reach;
    for (int i = 0; i < HALVINGS; i++) {
        double middle = (low + high) / 2;
        *(noncentral_t(t, df, middle) > share ? &low : &high) = middle;
    }
    return (low + high) / 2;
}

// `scale` turns t into Cohen's d.
static Estimate hedges(double t, double df, double scale) {
    if (!isfinite(t) || !(df >= 2))
        return UNKNOWN;
    scale *= exp(lgamma(df / 2) - lgamma((df - 1) / 2)) / sqrt(df / 2);
    return (Estimate){t * scale, shift_for(t, df, 1 - STATS_TAIL) * scale,
                      shift_for(t, df, STATS_TAIL) * scale};
}

Estimate stats_hedges(const double *a, int a_count, const double *b, int b_count) {
    int na = stats_present(a, a_count), nb = stats_present(b, b_count), df = na + nb - 2;
    double squares =
        (na - 1) * pow(stats_sd(a, a_count), 2) + (nb - 1) * pow(stats_sd(b, b_count), 2);
    double scale = sqrt(1.0 / na + 1.0 / nb);
    TTest test = t_test(stats_mean(a, a_count) - stats_mean(b, b_count), sqrt(squares / df) * scale,
                        df, na + nb);
    return hedges(test.t, df, scale);
}

Estimate stats_hedges_paired(const double *a, const double *b, int count) {
    TTest test = stats_paired(a, b, count);
    return hedges(test.t, test.df, 1 / sqrt(test.count));
}

typedef struct {
    Arena arena;
    double *x, *y;
    size_t count;
    bool x_varies, y_varies;
} Pairs;

static Pairs whole_pairs(const double *x, const double *y, int count) {
    Pairs pairs = {0};
    pairs.x = ARENA_NEW(&pairs.arena, double, count);
    pairs.y = ARENA_NEW(&pairs.arena, double, count);
    for (int i = 0; i < count; i++) {
        if (isnan(x[i]) || isnan(y[i]))
            continue;
        pairs.x[pairs.count] = x[i];
        pairs.y[pairs.count++] = y[i];
        pairs.x_varies |= fabs(x[i] - pairs.x[0]) > ROUNDING * fabs(x[i]);
        pairs.y_varies |= fabs(y[i] - pairs.y[0]) > ROUNDING * fabs(y[i]);
    }
    return pairs;
}

Regression stats_regression(const double *x, const double *y, int count) {
    Pairs pairs = whole_pairs(x, y, count);
    int n = (int)pairs.count;
    Regression line = {NAN, t_test(NAN, NAN, NAN, n)};
    if (pairs.x_varies) {
        double slope, intercept_variance, covariance, slope_variance, residual;
        gsl_fit_linear(pairs.x, 1, pairs.y, 1, pairs.count, &line.intercept, &slope,
                       &intercept_variance, &covariance, &slope_variance, &residual);
        line.slope = t_test(slope, pairs.y_varies ? sqrt(slope_variance) : 0, n - 2, n);
    }
    arena_free(&pairs.arena);
    return line;
}

static double correlation(const double *x, const double *y, int count, bool ranked) {
    Pairs pairs = whole_pairs(x, y, count);
    double result = NAN;
    if (pairs.x_varies && pairs.y_varies)
        result = ranked ? gsl_stats_spearman(pairs.x, 1, pairs.y, 1, pairs.count,
                                             ARENA_NEW(&pairs.arena, double, 2 * count))
                        : gsl_stats_correlation(pairs.x, 1, pairs.y, 1, pairs.count);
    arena_free(&pairs.arena);
    return result;
}

double stats_pearson(const double *x, const double *y, int count) {
    return correlation(x, y, count, false);
}

double stats_spearman(const double *x, const double *y, int count) {
    return correlation(x, y, count, true);
}

void stats_holm(double *p, int count) {
    Arena arena = {0};
    double *keys = ARENA_NEW(&arena, double, count), highest = 0;
    size_t *order = ARENA_NEW(&arena, size_t, count);
    for (int i = 0; i < count; i++)
        keys[i] = isnan(p[i]) ? INFINITY : p[i];
    gsl_sort_index(order, keys, 1, (size_t)count);
    for (int i = 0, tests = stats_present(p, count); i < tests; i++)
        p[order[i]] = highest = fmin(fmax(highest, (tests - i) * keys[order[i]]), 1);
    arena_free(&arena);
}

json_t *stats_test_json(TTest test) {
    json_t *object = stats_estimate_json(test.estimate);
    json_object_update_new(object, json_pack("{s:o, s:o, s:o, s:i}", "t", stats_json(test.t), "df",
                                             stats_json(test.df), "p", stats_json(test.p), "n",
                                             test.count));
    return object;
}
