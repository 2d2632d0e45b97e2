// Whether predicted difficulty foretells deaths (Koens 5.3, and the skill groups of 5.4).
#include "lab/analysis/section.h"

#include "lab/analysis/splits.h"

#include <math.h>
#include <stddef.h>

enum { MOST_DOTS = 1500 };

// Koens's Figure 5.9, with people.
static const double THESIS_T[GROUPS] = {2.7, 2.9, 3.4, 4.4};
static const double THESIS_ACCURACY[GROUPS] = {0.64, 0.70, 0.77, 0.82};

static const Axis DIFFICULTY_AXIS = {"Predicted difficulty", .percent = true};
static const Axis MEAN_DEATHS_AXIS = {"Mean deaths in a room", .from_zero = true};

static Figure draw_scatter(Report *report, const char *title, Sample x, Sample y, Regression line) {
    Plot plot = report_plot(report, title, DIFFICULTY_AXIS,
                            (Axis){"Deaths in the room", .from_zero = true, .whole = true});
    plot_series(&plot, SERIES_SCATTER, NULL);
    for (int i = 0; i < x.count; i += 1 + (x.count - 1) / MOST_DOTS)
        plot_point(&plot, x.values[i], y.values[i]);
    plot_fitted_line(&plot, NULL, line.intercept, line.slope.estimate.value);
    return plot_draw(&plot);
}

static const char *thinning_words(Sample rooms) {
    return rooms.count > MOST_DOTS ? " Only an even sample of the dots is drawn." : "";
}

static void tell_by_participant(Report *report, Sample correlations, json_t *json) {
    TTest test = report_test(correlations.values, correlations.count);
    json_object_set_new(json, "correlation", stats_test_json(test));
    if (!isnan(test.p))
        page_text(&report->page,
                  "The slope's test takes rooms as independent, though each participant played "
                  "several. With the participant as the unit, the rank correlation of difficulty "
                  "and deaths within each of %d averages %s.",
                  test.count, report_test_words(report, test, 2));
}

static Figure draw_correlations(Report *report, Sample correlations) {
    Plot plot =
        report_plot(report, "Each participant's own correlation",
                    (Axis){"Rank correlation of difficulty and deaths", -1, 1, .whole = false},
                    (Axis){.label = "Participants"});
    plot_histogram(&plot, NULL, correlations.values, correlations.count, 10);
    return plot_draw(&plot);
}

static void check_given_model(Report *report) {
    const Dataset *data = report->data;
    Sample x = {0}, y = {0}, correlations = {0};
    for (const Person *person = data->people; person < data->people + data->count; person++) {
        int first = x.count;
        for (const Stay *stay = person->stays; stay < person->stays + person->stay_count; stay++)
            if (stay_is_checked(stay)) {
                sample_add(report->arena, &x, stay->difficulty);
                sample_add(report->arena, &y, stay->deaths);
            }
        if (x.count > first)
            sample_add(report->arena, &correlations,
                       splits_correlation(x.values + first, y.values + first, x.count - first));
    }
    Regression line = stats_regression(x.values, y.values, x.count);
    json_t *json = json_pack("{so}", "slope", stats_test_json(line.slope));
    report_figure(report, "given_model", json);
    page_heading(&report->page, "Under %s", report->model_name);
    if (isnan(line.slope.p)) {
        report_lack(report, "a slope needs 3 rooms with traps, played to an end, that differ in "
                            "difficulty and in deaths");
        return;
    }
    bool several = stats_present(correlations.values, correlations.count) >= LEAST_GROUP;
    Figure figures[] = {draw_scatter(report, "Deaths against difficulty", x, y, line),
                        draw_correlations(report, correlations)};
    page_figures(&report->page, figures, 1 + several,
                 "A dot is one of %d rooms as one participant played it, and the line is fitted by "
                 "least squares. Its slope, in deaths from the easiest possible room to the "
                 "hardest, is %s.%s%s",
                 x.count, report_test_words(report, line.slope, 2), thinning_words(x),
                 several ? " In the histogram, a participant right of 0 died more in the rooms "
                           "that were predicted to be harder."
                         : "");
    tell_by_participant(report, correlations, json);
}

// One figure of a group's Verification, over the splits.
static Sample over_splits(Arena *arena, const Splits *splits, SkillGroup group, size_t offset) {
    Sample sample = {0};
    for (int split = 0; split < splits->count; split++)
        sample_add(arena, &sample,
                   *(const double *)((const char *)&splits->results[split][group] + offset));
    return sample;
}

static double mean_at(Arena *arena, const Splits *splits, SkillGroup group, size_t offset) {
    Sample sample = over_splits(arena, splits, group, offset);
    return stats_mean(sample.values, sample.count);
}
#define MEAN(member) mean_at(arena, splits, group, offsetof(Verification, member))

static void add_histogram(Plot *plot, const Splits *splits, SkillGroup group, Part part) {
    Arena *arena = plot->arena;
    for (int bin = 0; bin < SPLIT_BINS; bin++)
        plot_point(plot, mean_at(arena, splits, GROUP_ALL, offsetof(Verification, difficulty[bin])),
                   MEAN(deaths[part][bin]));
}

static void draw_splits(Report *report, const Splits *splits) {
    Sample t = over_splits(report->arena, splits, GROUP_ALL, offsetof(Verification, line.slope.t));
    Plot scores = report_plot(report, "t in each split", (Axis){"t", .from_zero = true},
                              (Axis){.label = "Splits"});
    plot_histogram(&scores, NULL, t.values, t.count, 12);
    plot_moment(&scores, THESIS_T[GROUP_ALL], "the thesis, with people");
    Figure first[] = {draw_scatter(report, "The first split", splits->first_x, splits->first_y,
                                   splits->results[0][GROUP_ALL].line),
                      plot_draw(&scores)};
    page_figures(&report->page, first, 2,
                 "First the held-out rooms of one split with their line, then the slope's t in all "
                 "splits. Beyond about 2, a slope is significant.%s",
                 thinning_words(splits->first_x));
    Plot parts = report_plot(report, "Deaths by difficulty", DIFFICULTY_AXIS, MEAN_DEATHS_AXIS);
    Plot groups = report_plot(report, "The same by skill, held out", parts.x, parts.y);
    for (Part part = 0; part < PARTS; part++) {
        plot_series(&parts, SERIES_LINE, part == PART_TRAINING ? "training" : "held out");
        add_histogram(&parts, splits, GROUP_ALL, part);
    }
    for (SkillGroup group = 0; group < GROUP_ALL; group++) {
        plot_series(&groups, SERIES_LINE, GROUP_NAMES[group]);
        add_histogram(&groups, splits, group, PART_VERIFICATION);
    }
    page_figures(&report->page, (Figure[]){plot_draw(&parts), plot_draw(&groups)}, 2,
                 "The histograms of mean deaths in %d bins of difficulty, averaged over the "
                 "splits. Each bin holds a fifth of the training rooms. Lines that rise show that "
                 "the model orders rooms rightly. Averaging draws the two parts together; accuracy "
                 "tells how far apart they are within a split.",
                 SPLIT_BINS);
}

static json_t *add_group(Tabular *table, const Splits *splits, SkillGroup group) {
    Arena *arena = table->arena;
    double t = MEAN(line.slope.t), df = MEAN(line.slope.df), p = stats_t_p(t, df);
    double slope = MEAN(line.slope.estimate.value);
    double accuracy = MEAN(accuracy), flat = MEAN(flat_accuracy);
    int significant = 0;
    for (int split = 0; split < splits->count; split++) {
        const TTest *test = &splits->results[split][group].line.slope;
        significant += test->t > 0 && test->p < SIGNIFICANCE;
    }
    tabular_row(table, "%s", GROUP_NAMES[group]);
    tabular_number(table, slope, 2);
    tabular_number(table, t, 1);
    tabular_number(table, df, 0);
    tabular_p(table, p);
    tabular_cell(table, "%d of %d", significant, splits->count);
    tabular_percent(table, accuracy, 0);
    tabular_percent(table, flat, 0);
    tabular_number(table, THESIS_T[group], 1);
    tabular_percent(table, THESIS_ACCURACY[group], 0);
    return json_pack("{so so so so si so so}", "slope", stats_json(slope), "t", stats_json(t), "df",
                     stats_json(df), "p", stats_json(p), "significant", significant, "accuracy",
                     stats_json(accuracy), "flat_accuracy", stats_json(flat));
}

static const char *verdict(Arena *arena, const Splits *splits) {
    SkillGroup group = GROUP_ALL;
    double t = MEAN(line.slope.t), p = stats_t_p(t, MEAN(line.slope.df));
    if (isnan(p))
        return "The held-out rooms differ too little, in difficulty or deaths, for a slope.";
    return arena_format(arena, "Deaths %s with predicted difficulty: the mean t is %s (%s).",
                        p >= SIGNIFICANCE ? "do not change significantly"
                        : t > 0           ? "rise significantly"
                                          : "fall significantly",
                        words_number(arena, t, 1), words_p(arena, p));
}

static void check_splits(Report *report) {
    Arena *arena = report->arena;
    Splits *splits = ARENA_NEW(arena, Splits, 1);
    Error lack;
    page_heading(&report->page, "Under models fitted here, on held-out participants");
    if (!splits_run(arena, report->data, report->seed, splits, &lack)) {
        report_lack(report, "%s", lack.text);
        report_figure(report, "splits", NULL);
        return;
    }
    page_text(&report->page,
              "In each of %d random splits, a linear model is fitted to %d participants and tested "
              "on the rooms of the other %d%s. %s",
              splits->count, splits->training, splits->people - splits->training,
              report->data->count > SPLIT_MOST ? ", all from one random sample of the participants"
                                               : "",
              verdict(arena, splits));
    Tabular table = {.arena = arena};
    TABULAR_HEAD(&table, report->data->chosen.bots ? "Bots" : "Players", "Slope", "t", "df", "p",
                 "Significant", "Accuracy", "Flat accuracy", "Thesis's t", "Thesis's accuracy");
    json_t *json = add_group(&table, splits, GROUP_ALL);
    json_object_update_new(json, json_pack("{si si si}", "count", splits->count, "participants",
                                           splits->people, "training", splits->training));
    for (SkillGroup group = 0; group < GROUP_ALL; group++)
        json_object_set_new(json, GROUP_NAMES[group], add_group(&table, splits, group));
    report_figure(report, "splits", json);
    page_table(&report->page, &table,
               "Means over the splits, for all and for thirds by traps passed; p is that of the "
               "mean t. Accuracy compares the histograms of mean deaths in the training and the "
               "held-out part: in each bin the smaller as a share of the larger, averaged. Flat "
               "accuracy is what one mean for all bins would score, so only the gain over it is "
               "the model's. The last two columns are the thesis's 53 people. It does not define "
               "its accuracy, so that one may not be comparable.");
    tell_by_participant(report, splits->correlations, json);
    draw_splits(report, splits);
}

void section_checks(Report *report) {
    page_section(&report->page, "Does difficulty foretell deaths?");
    page_text(&report->page,
              "A room's predicted difficulty is the chance of dying on its easiest path. These are "
              "the thesis's checks of that prediction, on the rooms with traps that were cleared, "
              "lost or skipped.");
    if (report->data->directed)
        page_notice(&report->page, NOTICE_INFO,
                    "Under a director, lives limit the deaths in a room, and better players may be "
                    "given harder rooms. Both flatten the slope, so it is not comparable with the "
                    "thesis's.");
    check_given_model(report);
    check_splits(report);
    section_training(report);
}
