// The challenge model: its chances, its file, and the shipped one against the human data.
#include "lab/fit/fit.h"
#include "support/check.h"

#include <unistd.h>

static const ChallengeModel LINE = {FORM_LINEAR, {0.5, -0.25, -0.05, 0.2}, 1.2, 2};

static double chance_at(const ChallengeModel *model, double cycle, double timing, int jumps) {
    return challenge_chance(model, &(Challenge){cycle, timing, .jumps = jumps});
}

TEST(each_form_follows_its_formula) {
    ChallengeModel model = LINE;
    assert_float_equal(chance_at(&model, 1.5, 0.4, 2), 0.6, 1e-6);
    model.form = FORM_LOGISTIC;
    assert_float_equal(chance_at(&model, 1.5, 0.4, 2), 0.645656, 1e-6);
    model.form = FORM_EXPONENTIAL;
    model.weights[TERM_INTERCEPT] = -0.5;
    assert_float_equal(chance_at(&model, 1.5, 0.4, 2), 0.670320, 1e-6);
}

TEST(beyond_the_fitted_periods_the_odds_follow_the_period) {
    assert_float_equal(chance_at(&LINE, 2, 0.4, 0), (4.0 / 5), 1e-6);
    assert_float_equal(chance_at(&LINE, 4, 0.4, 0), (8.0 / 9), 1e-6);
    assert_float_equal(chance_at(&LINE, 1.2, 0.96, 0), (1.0 / 2), 1e-6);
    assert_float_equal(chance_at(&LINE, 0.6, 0.96, 0), (1.0 / 3), 1e-6);
    assert_float_equal(chance_at(&LINE, 60, 0, 0), 0.99, 1e-6);
    assert_float_equal(chance_at(&LINE, 1.5, 30, 9), 0.01, 1e-6);
}

TEST(a_saved_model_loads_as_it_was) {
    ChallengeModel saved = {FORM_LOGISTIC, {1, -2, 0.25, 3, 0.5, 0.75}, 0.8, 4}, loaded;
    const char *path = scratch_path(t, "model.txt");
    CHECK_OK(challenge_model_save(&saved, "A test.", path, &t->error));
    CHECK_OK(challenge_model_load(path, &loaded, &t->error));
    assert_int_equal(loaded.form, FORM_LOGISTIC);
    assert_memory_equal(loaded.weights, saved.weights, sizeof saved.weights);
    assert_true(loaded.cycle_min == saved.cycle_min && loaded.cycle_max == saved.cycle_max);
}

TEST(a_bad_model_file_is_refused_by_line) {
#define HEAD "foothold-challenge-model 1\n"
#define SOUND "linear intercept=1 t_timing=0 jumps=0 t_cycle=0 cycle_min=1 "
    static const char *const cases[][2] = {
        {"foothold-challenge-model 2\n", "m.txt:1:"},
        {HEAD, "no model"},
        {HEAD "cubic intercept=1\n", "m.txt:2: unknown form"},
        {HEAD "linear intercept=1\n", "needs t_timing="},
        {HEAD "linear intercept=nan\n", "intercept must be a number"},
        {HEAD SOUND "cycle_max=0.5\n", "cycle_max must be a number from 1"},
        {HEAD SOUND "cycle_max=2 skill=1\n", "unknown key"},
        {HEAD SOUND "cycle_max=2\n" SOUND "cycle_max=2\n", "m.txt:3: a file holds one"},
    };
    ChallengeModel model;
    for (int i = 0; i < COUNT_OF(cases); i++)
        CHECK_REFUSED(
            challenge_model_load(scratch_text(t, "m.txt", cases[i][0]), &model, &t->error),
            cases[i][1]);
}

TEST(the_shipped_model_is_the_fit_to_the_human_data) {
    static const char PATH[] = "../shared/data/human-challenge-success.csv";
    static const double PUBLISHED[] = {0.5639, -0.2498, -0.0440, 0.1602};
    if (access(PATH, R_OK) != 0)
        skip();
    Bins bins;
    ChallengeModel fitted, shipped;
    CHECK_OK(bins_load(&t->arena, PATH, &bins, &t->error));
    CHECK_OK(fit_bins(&bins, FORM_LINEAR, &fitted, &t->error));
    CHECK_OK(challenge_model_load(NULL, &shipped, &t->error));
    for (int term = 0; term < THESIS_TERMS; term++) {
        assert_float_equal(fitted.weights[term], PUBLISHED[term], 5e-5);
        assert_float_equal(shipped.weights[term], fitted.weights[term], 1e-6);
    }
    assert_float_equal(fit_error(&bins, &fitted), 0.1385, 5e-5);
    CHECK_OK(fit_bins(&bins, FORM_EXPONENTIAL, &fitted, &t->error));
    assert_float_equal(fit_error(&bins, &fitted), 0.1726, 5e-5);
}

RUN_CASES(CASE(each_form_follows_its_formula),
          CASE(beyond_the_fitted_periods_the_odds_follow_the_period),
          CASE(a_saved_model_loads_as_it_was), CASE(a_bad_model_file_is_refused_by_line),
          CASE(the_shipped_model_is_the_fit_to_the_human_data))
