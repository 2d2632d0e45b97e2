// Whether participants differ in skill, and whether they learn (Koens 5.4).
#include "lab/analysis/splits.h"
#include "lab/analysis/timeline.h"

#include <math.h>

enum { LEAST_LEVELS = 3 }; // for a participant's own trend

// The score on every second trace, from the first or the second.
static double half_score(const Subject *subject, int first) {
    int passed = 0, count = 0;
    for (int i = first; i < subject->trace_count; i += 2, count++)
        passed += subject->traces[i].success;
    return count ? (double)passed / count : NAN;
}

static double reliability_of(Arena *arena, const Dataset *data) {
    Sample halves[2] = {0};
    for (int i = 0; i < 2 * data->count; i++)
        sample_add(arena, &halves[i % 2], half_score(&data->people[i / 2].subject, i % 2));
    return stats_pearson(halves[0].values, halves[1].values, data->count);
}

static Figure draw_groups(Report *report, const int *ranked, int count, Measure measure,
                          json_t *json) {
    const MeasureInfo *info = &MEASURE_INFO[measure];
    Bars bars = {report->arena,           report_title(report, info->name),
                 (Axis){.percent = true}, .dots = true,
                 .width = PLOT_HALF,      .coloured = true};
    Sample values[SKILL_GROUPS] = {0};
    for (int rank = 0; rank < count; rank++)
        sample_add(report->arena, &values[rank * SKILL_GROUPS / count],
                   person_measure(&report->data->people[ranked[rank]], NULL, measure));
    for (SkillGroup group = 0; group < GROUP_ALL; group++) {
        const Sample *sample = &values[group];
        Estimate mean = report_mean(sample->values, sample->count, true);
        bars_add(&bars,
                 (Bar){arena_format(report->arena, "%s (%d)", GROUP_NAMES[group], sample->count),
                       mean.value, mean.low, mean.high, NULL, sample->values, sample->count});
        json_object_set_new(json_object_get(json, GROUP_NAMES[group]), info->key,
                            stats_estimate_json(mean));
    }
    return bars_draw(&bars);
}

static void tell_groups(Report *report) {
    int *ranked, count = splits_rank(report->arena, report->data, &ranked);
    page_heading(&report->page, "Three groups");
    if (count < SPLIT_LEAST) {
        report_lack(report, "groups need %d participants who met a trap, not %d", SPLIT_LEAST,
                    count);
        report_figure(report, "skill", NULL);
        return;
    }
    double reliability = reliability_of(report->arena, report->data);
    json_t *json = json_pack("{so}", "reliability", stats_json(reliability));
    for (SkillGroup group = 0; group < GROUP_ALL; group++)
        json_object_set_new(json, GROUP_NAMES[group], json_object());
    Figure score = draw_groups(report, ranked, count, MEASURE_SCORE, json);
    Figure difficulty = draw_groups(report, ranked, count, MEASURE_DIFFICULTY, json);
    report_figure(report, "skill", json);
    page_figures(&report->page, (Figure[]){score, difficulty}, 2,
                 "Participants in thirds by the share of traps that they passed. The groups must "
                 "differ in that, since it defines them. It shows skill if the bad group's rooms "
                 "were no harder, and if the score is steady: that on a participant's odd meetings "
                 "correlates at %s with that on their even ones, where 0 would be pure luck.",
                 words_number(report->arena, reliability, 2));
}

// The slope over the person's levels of their score or, if `adjusted`, of its lead over the
// model's; in percentage points a level.
static double trend_of(const Report *report, const Person *person, bool adjusted) {
    int levels = person->stay_count ? person->stays[person->stay_count - 1].number : 0;
    Arena scratch = {0};
    double *x = ARENA_NEW(&scratch, double, levels), *y = ARENA_NEW(&scratch, double, levels);
    int *traces = ARENA_NEW(&scratch, int, levels);
    for (const Stay *stay = person->stays; stay < person->stays + person->stay_count; stay++)
        for (int i = 0; i < stay->trace_count; i++) {
            const Trace *trace = &person->subject.traces[stay->first_trace + i];
            double expected = adjusted ? challenge_chance(report->model, &trace->challenge) : 0;
            y[stay->number - 1] += trace->success - expected;
            traces[stay->number - 1]++;
        }
    for (int i = 0; i < levels; i++) {
        x[i] = i;
        y[i] = traces[i] ? 100 * y[i] / traces[i] : NAN;
    }
    TTest slope = stats_regression(x, y, levels).slope;
    arena_free(&scratch);
    return slope.count >= LEAST_LEVELS ? slope.estimate.value : NAN;
}

static TTest test_trends(const Report *report, bool adjusted) {
    Sample trends = {0};
    for (int i = 0; i < report->data->count; i++)
        sample_add(report->arena, &trends, trend_of(report, &report->data->people[i], adjusted));
    return report_test(trends.values, trends.count);
}

static void tell_learning(Report *report) {
    TTest raw = test_trends(report, false), adjusted = test_trends(report, true);
    report_figure(
        report, "learning",
        json_pack("{so so}", "raw", stats_test_json(raw), "adjusted", stats_test_json(adjusted)));
    page_heading(&report->page, "Learning");
    Plot plot = report_plot(report, "Traps passed, level by level",
                            (Axis){"Level, in the order played", .whole = true},
                            (Axis){NULL, 0, 1, .percent = true});
    plot.width = 0;
    if (!timeline_plot(&plot, report, timeline_of(report, CLOCK_SESSION), NULL, MEASURE_SCORE)) {
        report_lack(report, "a learning curve needs two levels with traps");
        return;
    }
    page_figure(&report->page, plot_draw(&plot),
                "The share of traps passed, across conditions. Participants weigh the same, and "
                "the band is the interval, given %d of them. A rise suggests learning, but levels "
                "that grow harder can hide it. The thesis found none in ten levels.",
                LEAST_GROUP);
    if (isnan(raw.p) || isnan(adjusted.p))
        report_lack(report, "a test of learning needs %d participants with %d levels each",
                    LEAST_GROUP, LEAST_LEVELS);
    else
        page_text(&report->page,
                  "From one level to the next, a participant's score changes on average, in "
                  "percentage points, by %s. After allowing for how hard %s takes their traps to "
                  "be, it changes by %s.",
                  report_test_words(report, raw, 2), report->model_name,
                  report_test_words(report, adjusted, 2));
}

void section_skill(Report *report) {
    page_section(&report->page, "Skill");
    tell_groups(report);
    tell_learning(report);
}
