#include "lab/quality/curve.h"

#include "lab/stats/stats.h"

// The next round after `round` that has a label of the set, or -1.
static int next_round(const Labels *labels, LabelSet set, int round) {
    int next = -1;
    for (const LabelRow *label = labels->rows; label < labels->rows + labels->count; label++)
        if (label->set == set && label_is_graded(label) && label->round > round &&
            (next < 0 || label->round < next))
            next = label->round;
    return next;
}

LearningCurve curve_measure(Arena *arena, const Labels *labels, Training training,
                            ForestSettings settings) {
    LabelSet set = training == TRAIN_QUERIES ? SET_QUERY : SET_RANDOM;
    LearningCurve curve = {0, ARENA_NEW(arena, int, labels->count),
                           ARENA_NEW(arena, Mistakes, labels->count),
                           ARENA_NEW(arena, double, labels->count)};
    for (int round = 0; round >= 0; round = next_round(labels, set, round)) {
        ArenaMark mark = arena_mark(arena);
        Forest forest;
        int used = active_train(arena, labels, training, round, settings, &forest);
        if (used) {
            curve.labels[curve.count] = used;
            curve.mistakes[curve.count] = active_mistakes(&forest, labels, SET_VALIDATION);
            curve.errors[curve.count] = active_half_total_error(curve.mistakes[curve.count]);
            curve.count++;
        }
        arena_rewind(arena, mark);
    }
    return curve;
}

json_t *curve_mistakes_json(Mistakes mistakes) {
    return json_pack(
        "{so so si si si si}", "half_total_error", stats_json(active_half_total_error(mistakes)),
        "margin", stats_json(active_error_margin(mistakes)), "good", mistakes.good, "good_refused",
        mistakes.good_refused, "bad", mistakes.bad, "bad_passed", mistakes.bad_passed);
}

json_t *curve_json(const LearningCurve *curve) {
    json_t *labels = json_array(), *errors = json_array();
    for (int i = 0; i < curve->count; i++) {
        json_array_append_new(labels, json_integer(curve->labels[i]));
        json_array_append_new(errors, stats_json(curve->errors[i]));
    }
    return json_pack("{so so}", "labels", labels, "half_total_error", errors);
}

static void add_series(Plot *plot, const LearningCurve *curve, SeriesKind kind, const char *name) {
    plot_series(plot, kind, name);
    for (int i = 0; i < curve->count; i++) {
        double error = curve->errors[i], margin = active_error_margin(curve->mistakes[i]);
        plot_point_within(plot, curve->labels[i], error, error - margin, error + margin);
    }
}

Figure curve_draw(Arena *arena, const LearningCurve *queried, const LearningCurve *random) {
    Plot plot = {.arena = arena,
                 .title = "Error on the validation set, with 95% intervals",
                 .x = {"Training labels", .whole = true},
                 .y = {"Half total error", 0, 0.2, .percent = true}};
    add_series(&plot, queried, SERIES_LINE, "uncertainty sampling");
    add_series(&plot, random, SERIES_DASHES, "random sampling");
    return plot_draw(&plot);
}
