// The expected values are R's: t.test, prop.test, lm, cor, p.adjust, and pt with a noncentrality.
#include "lab/stats/compare.h"
#include "support/check.h"

#include <math.h>

// Student's data on sleep under two drugs.
static const double A[] = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};
static const double B[] = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

#define NEAR(found, known)                                                                         \
    CHECK(fabs((found) - (known)) < 1e-6, "%s is %.9f, not %.9f", #found, found, (double)(known))

static void check_estimate(Estimate found, double value, double low, double high) {
    NEAR(found.value, value);
    NEAR(found.low, low);
    NEAR(found.high, high);
}

static void check_test(TTest found, double t, double df, double p) {
    NEAR(found.t, t);
    NEAR(found.df, df);
    NEAR(found.p, p);
}

TEST(summaries) {
    NEAR(stats_sd(A, 10), 1.7890096578);
    NEAR(stats_median(A, 10), 0.35);
    NEAR(stats_quantile(A, 10, 0.9), 3.43);
    check_estimate(stats_mean_interval(A, 10), 0.75, -0.5297804135, 2.0297804135);
    check_estimate(stats_ratio((double[]){2, 5, NAN, 3, 9}, (double[]){4, 6, NAN, 9, 10}, 5),
                   0.655172414, 0.149702897, 1.160641931);
    check_estimate(stats_clamp(stats_mean_interval(A, 10), 0, 2), 0.75, 0, 2);
    assert_true(isnan(stats_clamp(stats_mean_interval(A, 1), 0, 2).low));
    check_estimate(stats_wilson(7, 20), 0.35, 0.1811918241, 0.5671457233);
    check_estimate(stats_wilson(0, 10), 0, 0, 0.2775327999);
}

TEST(bootstrap) {
    Rng rng = rng_stream(1, "test", 0), again = rng;
    Estimate found = stats_bootstrap(A, 10, stats_mean, 10000, &rng);
    CHECK(fabs(found.low + 0.25) < 0.04 && fabs(found.high - 1.84) < 0.04, "%g to %g", found.low,
          found.high);
    check_estimate(stats_bootstrap(A, 10, stats_mean, 10000, &again), 0.75, found.low, found.high);
}

TEST(t_tests) {
    TTest welch = stats_welch(A, 10, B, 7), paired = stats_paired(A, B, 10);
    check_test(welch, -1.2111945017, 11.3504298916, 0.2504353758);
    check_estimate(welch.estimate, -1.2071428571, -3.3925306891, 0.9782449749);
    check_test(paired, -4.0621276834, 9, 0.0028328902);
    check_estimate(paired.estimate, -1.58, -2.4598857633, -0.7001142367);
}

TEST(effect_sizes) {
    check_estimate(stats_hedges(A, 10, B, 7), -0.5872511135, -1.5180259797, 0.3619817260);
    check_estimate(stats_hedges_paired(A, B, 10), -1.173924904, -1.935602113, -0.378917896);
}

TEST(slopes_and_correlations) {
    Regression line = stats_regression(A, B, 10);
    NEAR(line.intercept, 1.6625377539);
    check_test(line.slope, 3.708990428, 8, 0.005964995797);
    check_estimate(line.slope.estimate, 0.8899496615, 0.3366380153, 1.443261308);
    NEAR(stats_pearson(A, B, 10), 0.7951702058);
    double x[10], y[10];
    for (int i = 0; i < 10; i++) {
        x[i] = round(A[i]);
        y[i] = round(B[i]);
    }
    NEAR(stats_spearman(x, y, 10), 0.7391446926);
}

TEST(holm) {
    double p[] = {0.01, 0.04, NAN, 0.03, 0.005, 0.6}, known[] = {0.04, 0.09, NAN, 0.09, 0.025, 0.6};
    stats_holm(p, 6);
    for (int i = 0; i < 6; i++)
        CHECK(isnan(known[i]) ? isnan(p[i]) : fabs(p[i] - known[i]) < 1e-9, "p[%d] is %g", i, p[i]);
}

TEST(missing_values_are_left_out) {
    double x[] = {1, NAN, 2, 4, 9}, y[] = {2, 5, 5, 5, NAN};
    NEAR(stats_mean(x, 5), 4);
    TTest test = stats_paired(x, y, 5);
    assert_int_equal(test.count, 3);
    NEAR(test.t, -2.5);
    NEAR(stats_regression(x, y, 5).slope.estimate.value, 6.0 / 7);
}

TEST(too_little_gives_no_figure) {
    double flat[] = {0.1, 0.1, 0.1};
    assert_true(isnan(stats_mean(NULL, 0)) && isnan(stats_median(NULL, 0)));
    assert_true(isnan(stats_mean_interval(A, 1).low) && isnan(stats_wilson(0, 0).value));
    assert_true(isnan(stats_welch(A, 1, B, 10).p) && isnan(stats_welch(flat, 3, flat, 3).p));
    assert_true(isnan(stats_hedges(flat, 3, flat, 3).value) && isnan(stats_paired(A, A, 10).p));
    assert_true(isnan(stats_regression(flat, A, 3).slope.t));
    assert_true(isnan(stats_regression(A, flat, 3).slope.t));
    assert_true(isnan(stats_regression(A, B, 2).slope.t) && isnan(stats_spearman(A, flat, 3)));
    assert_true(json_is_null(stats_json(NAN)));
}

RUN_CASES(CASE(summaries), CASE(bootstrap), CASE(t_tests), CASE(effect_sizes),
          CASE(slopes_and_correlations), CASE(holm), CASE(missing_values_are_left_out),
          CASE(too_little_gives_no_figure))
