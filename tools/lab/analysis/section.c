#include "lab/analysis/section.h"

#include <math.h>

void report_lack(Report *report, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, report->arena, format);
    page_notice(&report->page, NOTICE_INFO, "Too little data: %s.", text);
}

void report_figure(Report *report, const char *key, json_t *value) {
    json_object_set_new(report->figures, key, value ? value : json_null());
}

const char *report_title(const Report *report, const char *title) {
    return report->data->chosen.bots ? arena_format(report->arena, "Bots: %s", title) : title;
}

Plot report_plot(const Report *report, const char *title, Axis x, Axis y) {
    return (Plot){report->arena, report_title(report, title), x, y, .width = PLOT_HALF};
}

Subject *report_subjects(const Report *report) {
    Subject *subjects = ARENA_NEW(report->arena, Subject, report->data->count);
    for (int i = 0; i < report->data->count; i++)
        subjects[i] = report->data->people[i].subject;
    return subjects;
}

Estimate report_bound(Estimate estimate, int people, bool share) {
    if (people < LEAST_GROUP)
        return (Estimate){estimate.value, NAN, NAN};
    return stats_clamp(estimate, 0, share ? 1 : INFINITY);
}

Estimate report_mean(const double *values, int count, bool share) {
    return report_bound(stats_mean_interval(values, count), stats_present(values, count), share);
}

TTest report_test(const double *values, int count) {
    TTest test = stats_one_sample(values, count);
    return test.count < LEAST_GROUP ? stats_untested(test) : test;
}

const char *report_test_words(const Report *report, TTest test, int decimals) {
    Arena *arena = report->arena;
    return arena_format(arena, "%s (95%% interval %s to %s; t(%.0f) = %s, %s)",
                        words_number(arena, test.estimate.value, decimals),
                        words_number(arena, test.estimate.low, decimals),
                        words_number(arena, test.estimate.high, decimals), test.df,
                        words_number(arena, test.t, 1), words_p(arena, test.p));
}

const char *answer_condition(const Person *person, const Answer *answer) {
    return answer->condition || person->within ? answer->condition : person->group;
}
