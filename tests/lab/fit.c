// The histogram, the fits and their comparison, on made-up traces whose truth is known.
#include "base/rng.h"
#include "lab/calibration/calibration.h"
#include "lab/fit/contest.h"
#include "support/check.h"

#include <math.h>

#define CHECK_NEAR(found, known, slack)                                                            \
    CHECK(fabs((found) - (known)) <= (slack), "%g is not %g", (double)(found), (double)(known))

TEST(a_bin_holds_its_lower_edge_and_needs_ten_traces) {
    assert_int_equal(histogram_slot(&(Challenge){72 / 60.0, .t_timing = 0}), 0);
    assert_int_equal(histogram_slot(&(Challenge){88 / 60.0, 15 / 60.0, .jumps = 1}), 26);
    assert_int_equal(histogram_slot(&(Challenge){2, 1.25, .jumps = 3}), HISTOGRAM_BINS - 1);
    for (int slot = 0; slot < HISTOGRAM_BINS; slot++) {
        Challenge centre = histogram_centre(slot);
        assert_int_equal(histogram_slot(&centre), slot);
    }
    Histogram histogram = {0};
    for (int i = 0; i < 10; i++) {
        const Trace traces[] = {{{1.5, .t_timing = 0.3}, .success = i < 7},
                                {{1.5, i ? 0.6 : 1.3, .jumps = 0}, .success = true},
                                {{1.5, .jumps = 4}, .success = true},
                                {{2.1, .jumps = 0}, .success = true}};
        histogram_add(&histogram, traces, COUNT_OF(traces));
    }
    Bins bins = histogram_bins(&t->arena, &histogram);
    assert_int_equal(histogram.outside, 21);
    assert_int_equal(bins.count, 1);
    assert_true(bins.bins[0].success == 0.7 && bins.bins[0].centre.t_timing == 0.375);
}

static Bins exact_bins(Fixture *t, const ChallengeModel *truth, int count) {
    Bins bins = {ARENA_NEW(&t->arena, Bin, count), count};
    for (int slot = 0; slot < count; slot++) {
        Challenge centre = histogram_centre(slot);
        bins.bins[slot] = (Bin){centre, challenge_chance(truth, &centre), 100};
    }
    return bins;
}

TEST(least_squares_recovers_both_forms_through_a_file) {
    const ChallengeModel truths[] = {{FORM_LINEAR, {0.5, -0.2, -0.05, 0.2}, 1.2, 2},
                                     {FORM_EXPONENTIAL, {-0.7, -0.5, -0.1, 0.3}, 1.2, 2}};
    for (const ChallengeModel *truth = truths; truth < truths + COUNT_OF(truths); truth++) {
        Bins bins = exact_bins(t, truth, HISTOGRAM_BINS);
        ChallengeModel model;
        CHECK_OK(bins_save(&bins, scratch_path(t, "bins.csv"), &t->error));
        CHECK_OK(bins_load(&t->arena, scratch_path(t, "bins.csv"), &bins, &t->error));
        CHECK_OK(fit_bins(&bins, truth->form, &model, &t->error));
        for (int term = 0; term < TERMS; term++)
            CHECK_NEAR(model.weights[term], truth->weights[term], 1e-5);
        CHECK_NEAR(fit_error(&bins, &model), 0, 1e-9);
        CHECK_NEAR(model.cycle_min, 1.2, 1e-5);
        CHECK_NEAR(model.cycle_max, 2, 1e-5);
    }
}

TEST(too_little_variety_is_said_or_left_out) {
    ChallengeModel truth = {FORM_LINEAR, {0.5, -0.2, -0.05, 0.2}, 1.2, 2}, model;
    Bins bins = exact_bins(t, &truth, TIMING_BINS * JUMP_BINS); // of one period
    CHECK_OK(fit_bins(&bins, FORM_LINEAR, &model, &t->error));
    assert_true(model.weights[TERM_CYCLE] == 0 && model.cycle_max < 1.5);
    for (int i = 0; i < bins.count; i++)
        bins.bins[i].centre.t_timing = bins.bins[i].centre.jumps / 4.0;
    CHECK_REFUSED(fit_bins(&bins, FORM_LINEAR, &model, &t->error), "cannot tell their effects");
    bins.count = FIT_MIN_BINS - 1;
    CHECK_REFUSED(fit_bins(&bins, FORM_LINEAR, &model, &t->error), "there are 4");
}

// With one term of two values, the likeliest weights are the groups' log odds.
TEST(the_logistic_fit_gives_the_log_odds) {
    enum { PLAYERS = 2000 };
    Subject *subjects = ARENA_NEW(&t->arena, Subject, PLAYERS);
    Trace *traces = ARENA_NEW(&t->arena, Trace, PLAYERS);
    for (int i = 0; i < PLAYERS; i++) {
        traces[i] = (Trace){{2, .jumps = i % 2}, .success = i / 2 % 10 < (i % 2 ? 4 : 8)};
        subjects[i] = (Subject){.traces = &traces[i], .trace_count = 1};
    }
    ChallengeModel model;
    CHECK_OK(fit_subjects(subjects, PLAYERS, FORM_LOGISTIC, &model, &t->error));
    CHECK_NEAR(model.weights[TERM_INTERCEPT], log(8 / 2.0), 1e-3);
    CHECK_NEAR(model.weights[TERM_JUMPS], log(4 / 6.0) - log(8 / 2.0), 1e-3);
    CHECK_REFUSED(fit_subjects(subjects, 10, FORM_LOGISTIC, &model, &t->error), "there are 10");
}

// Players whose skills lie evenly within `spread` of 0, in log odds.
static Contest contest_of(Fixture *t, const ChallengeModel *truth, int players, int traces,
                          double spread) {
    Subject *subjects = ARENA_NEW(&t->arena, Subject, players);
    Rng rng = rng_stream(1, "test", 0);
    for (int i = 0; i < players; i++) {
        subjects[i] =
            (Subject){.traces = ARENA_NEW(&t->arena, Trace, traces), .trace_count = traces};
        for (Trace *trace = subjects[i].traces; trace < subjects[i].traces + traces; trace++) {
            trace->challenge = histogram_centre(rng_below(&rng, HISTOGRAM_BINS));
            trace->challenge.window = rng_unit(&rng);
            double skill = spread * (2.0 * i / (players - 1) - 1);
            trace->success = rng_unit(&rng) < challenge_chance_for(truth, &trace->challenge, skill);
        }
    }
    Contest contest;
    CHECK_REFUSED(contest_run(subjects, 1, 1, &contest, &t->error), "two or more");
    CHECK_OK(contest_run(subjects, players, 1, &contest, &t->error));
    assert_int_equal(contest.traces, players * traces);
    return contest;
}

TEST(skill_and_window_win_where_they_matter) {
    ChallengeModel truth = {FORM_LOGISTIC, {-0.5, -1.5, -0.3, 0.8, 2, 1}, 1.2, 2};
    Contest contest = contest_of(t, &truth, 30, 100, 1.5);
    assert_true(contest.forms[FORM_LINEAR].log_loss < contest.mean.log_loss - 0.01);
    assert_true(contest.forms[FORM_LOGISTIC].log_loss < contest.forms[FORM_LINEAR].log_loss - 0.05);
    assert_true(contest.forms[FORM_LOGISTIC].calibration_error < 0.04);
}

// With three traces each, a skill that had seen the trace being predicted would beat the coin.
TEST(nothing_beats_a_coin_on_held_out_players) {
    ChallengeModel coin = {FORM_LOGISTIC, {0}, 1.2, 2};
    Contest contest = contest_of(t, &coin, 1000, 3, 0);
    for (ModelForm form = 0; form < FORMS; form++)
        CHECK_NEAR(contest.forms[form].log_loss, log(2), 0.005);
}

TEST(the_split_takes_bins_in_turn_whatever_the_order_of_rows) {
    Bins people = {ARENA_NEW(&t->arena, Bin, 6), 6}, training, held_out;
    for (int i = 0; i < people.count; i++)
        people.bins[i].centre = histogram_centre(50 - 10 * i);
    calibration_split(&t->arena, &people, &training, &held_out);
    assert_true(training.count == 3 && held_out.count == 3);
    for (int i = 0; i < training.count; i++) {
        assert_int_equal(histogram_slot(&training.bins[i].centre), 20 * i);
        assert_int_equal(histogram_slot(&held_out.bins[i].centre), 20 * i + 10);
    }
}

RUN_CASES(CASE(a_bin_holds_its_lower_edge_and_needs_ten_traces),
          CASE(least_squares_recovers_both_forms_through_a_file),
          CASE(too_little_variety_is_said_or_left_out), CASE(the_logistic_fit_gives_the_log_odds),
          CASE(skill_and_window_win_where_they_matter),
          CASE(nothing_beats_a_coin_on_held_out_players),
          CASE(the_split_takes_bins_in_turn_whatever_the_order_of_rows))
