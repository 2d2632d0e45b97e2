// The Gaussian process, through `suggest`, and the performance function.
#include "support/check.h"

#include "model/performance.h"

#include <math.h>

static Ran suggest(Fixture *t, const char *map) {
    return run_lab(t, "suggest --json --map %s", scratch_text(t, "map.csv", map));
}

static void check_list(const Ran *ran, const char *key, const double *expected, int count) {
    json_t *json = json_loads(ran->out, 0, NULL), *list = json_object_get(json, key);
    assert_int_equal(json_array_size(list), count);
    for (int i = 0; i < count; i++) {
        double value = json_number_value(json_array_get(list, (size_t)i));
        CHECK(fabs(value - expected[i]) < 1e-8, "%s[%d] is %.9f", key, i, value);
    }
    json_decref(json);
}

// The expected values are R's, from Equation 2 with an explicit inverse.
TEST(the_posterior_is_that_of_the_formula) {
    static const double MEAN[] = {-0.094255538, 0.355815157, 0.493396206, 0.892921016,
                                  0.801287331,  0.355815157, 0.587901152};
    static const double SD[] = {0.872739305, 0.218141417, 0.574491161, 0.301299983,
                                0.695590301, 0.218141417, 0.976077245};
    Ran ran =
        suggest(t, "coverage,leniency,prior,observed\n0.1,0,0.2,\n0.4,1,0.9,0.25\n"
                   "0.5,1.5,0.85,\n0.9,3,0.4,0.95\n1.3,2.5,0.5,\n0.4,1,0.9,0.4\n2,0.5,0.7,\n");
    assert_int_equal(ran_number(&ran, "next"), 3);
    check_list(&ran, "mean", MEAN, COUNT_OF(MEAN));
    check_list(&ran, "sd", SD, COUNT_OF(SD));
}

TEST(with_nothing_observed_it_is_the_prior) {
    Ran ran = suggest(t, "Name;X;Prior;Observed\r\na;0;0,3;\r\nb;1;0,8;NA\r\nc;2;0,8;\r\n");
    assert_int_equal(ran_number(&ran, "next"), 1);
    check_list(&ran, "mean", (const double[]){0.3, 0.8, 0.8}, 3);
    check_list(&ran, "sd", (const double[]){1, 1, 1}, 3);
}

// The tried row's deviation is sqrt(1 / 11), so the other's is worth 0.03 * 0.698 = 0.021 more.
TEST(an_uncertain_row_gets_a_small_bonus) {
    Ran near = suggest(t, "x,prior,observed\n0,0.5,0.5\n50,0.48,\n");
    Ran far = suggest(t, "x,prior,observed\n0,0.5,0.5\n50,0.478,\n");
    assert_int_equal(ran_number(&near, "next"), 1);
    assert_int_equal(ran_number(&far, "next"), 0);
}

TEST(a_bad_map_is_refused_with_line_and_cause) {
    static const char *const CASES[][2] = {
        {"x,prior,observed\n0,0.5,\nwide,0.5,\n", "map.csv:3: x must be a number"},
        {"x,prior,observed\n0,,1\n", "map.csv:2: prior"},
        {"prior,observed\n0.5,\n", "no feature column"},
        {"x,prior,observed\n", "no rows"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Ran ran = suggest(t, CASES[i][0]);
        assert_int_equal(ran.status, EXIT_BAD_INPUT);
        CHECK_HAS(ran.err, CASES[i][1]);
    }
}

TEST(performance_is_that_of_figure_4) {
    for (int wins = 0; wins <= 40; wins++) {
        double w = wins / 40.0, printed = w <= 0.6 ? 5 * w / 3 : -25 * w * w / 4 + 7.5 * w - 1.25;
        assert_true(fabs(performance_of(w, PERFORMANCE_TARGET) - printed) < 1e-12);
    }
    assert_true(performance_of(1, 1) == 1);
}

RUN_CASES(CASE(the_posterior_is_that_of_the_formula), CASE(with_nothing_observed_it_is_the_prior),
          CASE(an_uncertain_row_gets_a_small_bonus), CASE(a_bad_map_is_refused_with_line_and_cause),
          CASE(performance_is_that_of_figure_4))
