// The conditions compared, on one value for each participant and condition.
#include "lab/analysis/section.h"

#include "base/maths.h"

#include <math.h>

enum { MOST_FOR_ALL_PAIRS = 5, MOST_RATINGS = 24 }; // conditions; Likert questions

typedef struct {
    const char *key, *name;
    Axis axis;
    double **values; // by condition, then participant
} Variable;

typedef struct {
    int a, b; // conditions
    TTest test;
    Estimate g;
} Contrast;

typedef struct {
    Report *report;
    Variable *variables;
    int count;
    bool paired;
    bool rated; // some variable is a question
} Contrasts;

static double rating_of_person(const Person *person, const char *condition, int item) {
    double sum = 0;
    int count = 0;
    for (const Answer *a = person->answers; a < person->answers + person->answer_count; a++)
        if (a->item == item && answer_condition(person, a) == condition && !isnan(a->number)) {
            sum += a->number;
            count++;
        }
    return count ? sum / count : NAN;
}

// A question that was reworded during the study is a new one, and gets a number.
static void name_rating(Arena *arena, const Dataset *data, int index, Variable *variable) {
    const Item *item = &data->items[index];
    int wordings = 1;
    for (int i = 0; i < index; i++)
        wordings += data->items[i].name == item->name;
    const char *name =
        wordings > 1 ? arena_format(arena, "%s#%d", item->name, wordings) : item->name;
    variable->key = arena_format(arena, "answer:%s", name);
    variable->name = arena_format(arena, "“%s”", name);
    if (item->question)
        variable->axis = (Axis){.low = 1, .high = item->question->option_count, .whole = true};
}

// Adds a measure or, from MEASURES on, a question, unless nobody has a value.
static void add_variable(Contrasts *all, int which) {
    Arena *arena = all->report->arena;
    const Dataset *data = all->report->data;
    Variable variable = {.values = ARENA_NEW(arena, double *, data->condition_count)};
    int present = 0;
    for (int c = 0; c < data->condition_count; c++) {
        double *values = variable.values[c] = ARENA_NEW(arena, double, data->count);
        for (int i = 0; i < data->count; i++)
            values[i] =
                which < MEASURES
                    ? person_measure(&data->people[i], data->conditions[c], (Measure)which)
                    : rating_of_person(&data->people[i], data->conditions[c], which - MEASURES);
        present += stats_present(values, data->count);
    }
    if (which < MEASURES) {
        variable.key = MEASURE_INFO[which].key;
        variable.name = MEASURE_INFO[which].name;
        variable.axis.percent = MEASURE_INFO[which].percent;
        variable.axis.from_zero = !variable.axis.percent;
    } else {
        name_rating(arena, data, which - MEASURES, &variable);
    }
    all->rated |= present && which >= MEASURES;
    if (present)
        ARENA_PUSH(arena, all->variables, all->count, variable);
}

static Figure draw_variable(Report *report, const Variable *variable, json_t *conditions) {
    const Dataset *data = report->data;
    Bars bars = {report->arena,      report_title(report, variable->name),
                 variable->axis,     .dots = true,
                 .width = PLOT_HALF, .coloured = true};
    for (int c = 0; c < data->condition_count; c++) {
        const double *values = variable->values[c];
        Estimate mean = report_mean(values, data->count, variable->axis.percent);
        bars_add(&bars, (Bar){data->conditions[c], mean.value, mean.low, mean.high,
                              .samples = values, .sample_count = data->count});
        json_t *json = stats_estimate_json(mean);
        json_object_set_new(json, "n", json_integer(stats_present(values, data->count)));
        json_object_set_new(json_object_get(conditions, data->conditions[c]), variable->key, json);
    }

    return bars_draw(&bars);
}

static void draw_variables(const Contrasts *all, json_t *conditions) {
    Report *report = all->report;
    Figure *figures = ARENA_NEW(report->arena, Figure, all->count);
    for (int i = 0; i < all->count; i++)
        figures[i] = draw_variable(report, &all->variables[i], conditions);
    Buffer meanings = {.arena = report->arena};
    for (Measure measure = 0; measure < MEASURES; measure++)
        buffer_format(&meanings, " %s: %s.", MEASURE_INFO[measure].name,
                      MEASURE_INFO[measure].meaning);
    page_figures(&report->page, figures, all->count,
                 "A faint dot is one participant, the large dot their mean, and the line, given %d "
                 "of them, its interval.%s%s%s",
                 LEAST_GROUP, meanings.bytes,
                 all->rated ? " A name in quotes is a question, by each participant's mean answer."
                            : "",
                 all->paired ? " The same participants are in each row, so lines may overlap where "
                               "the paired test below finds a clear difference."
                             : "");
}

static Contrast contrast_of(const Contrasts *all, const Variable *variable, int a, int b) {
    int n = all->report->data->count;
    const double *x = variable->values[a], *y = variable->values[b];
    TTest test = all->paired ? stats_paired(x, y, n) : stats_welch(x, n, y, n);
    int least = all->paired ? test.count : int_min(stats_present(x, n), stats_present(y, n));
    if (least < LEAST_GROUP)
        return (Contrast){a, b, stats_untested(test), {NAN, NAN, NAN}};
    return (Contrast){a, b, test,
                      all->paired ? stats_hedges_paired(x, y, n) : stats_hedges(x, n, y, n)};
}

static void add_row(Tabular *table, const Dataset *data, const Variable *variable,
                    const Contrast *contrast, double holm) {
    const TTest *test = &contrast->test;
    double scale = variable->axis.percent ? 100 : 1;
    tabular_cell(table, "%s − %s", data->conditions[contrast->a], data->conditions[contrast->b]);
    tabular_number(table, test->count, 0);
    tabular_interval(table, scale * test->estimate.value, scale * test->estimate.low,
                     scale * test->estimate.high, variable->axis.percent ? 1 : 2);
    tabular_interval(table, contrast->g.value, contrast->g.low, contrast->g.high, 2);
    tabular_number(table, test->t, 2);
    tabular_number(table, test->df, test->df != floor(test->df));
    tabular_p(table, test->p);
    tabular_p(table, holm);
}

// Returns how many of the pairs could be tested.
static int compare_variable(const Contrasts *all, const Variable *variable, Tabular *table,
                            json_t *list) {
    Arena *arena = all->report->arena;
    const Dataset *data = all->report->data;
    Contrast *contrasts = NULL;
    Sample holm = {0};
    int count = 0, firsts = data->condition_count > MOST_FOR_ALL_PAIRS ? 1 : data->condition_count;
    for (int a = 0; a < firsts; a++)
        for (int b = a + 1; b < data->condition_count; b++) {
            ARENA_PUSH(arena, contrasts, count, contrast_of(all, variable, a, b));
            sample_add(arena, &holm, contrasts[count - 1].test.p);
        }
    stats_holm(holm.values, count);
    for (int i = 0; i < count; i++) {
        const Contrast *contrast = &contrasts[i];
        tabular_row(table, "%s%s", i ? "" : variable->name,
                    !i && variable->axis.percent ? ", %" : "");
        add_row(table, data, variable, contrast, holm.values[i]);
        json_array_append_new(list, json_pack("{ss ss ss sb so so so}", "measure", variable->key,
                                              "a", data->conditions[contrast->a], "b",
                                              data->conditions[contrast->b], "paired", all->paired,
                                              "difference", stats_test_json(contrast->test), "g",
                                              stats_estimate_json(contrast->g), "p_holm",
                                              stats_json(holm.values[i])));
    }
    return stats_present(holm.values, count);
}

static void compare_variables(const Contrasts *all, json_t *list) {
    Report *report = all->report;
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, "Measure", "Conditions", all->paired ? "Pairs" : "n", "Difference",
                 "Hedges' g", "t", "df", "p", "Holm p");
    int tested = 0;
    for (int i = 0; i < all->count; i++)
        tested += compare_variable(all, &all->variables[i], &table, list);
    if (!tested) {
        report_lack(report, "a comparison needs %d participants %s, whose values differ",
                    LEAST_GROUP, all->paired ? "who played both conditions" : "in each condition");
        return;
    }
    page_table(
        &report->page, &table,
        "%s A difference whose interval leaves out 0 has p below 0.05. Holm's p allows for the "
        "several pairs within a measure, but not for the several measures: settle beforehand which "
        "one matters. A dash means too few participants, or values that do not vary.%s",
        all->paired
            ? "Paired t-tests on those who played both conditions. g is the mean difference in "
              "standard deviations of the participants' differences, corrected for small samples."
            : "Welch's t-tests; n counts both groups. g is the difference in pooled standard "
              "deviations, corrected for small samples; unlike the test, its interval takes the "
              "groups' spreads to be equal.",
        report->data->condition_count > MOST_FOR_ALL_PAIRS
            ? " With so many conditions, each is compared with the first only."
            : "");
}

void section_contrasts(Report *report) {
    const Dataset *data = report->data;
    Contrasts all = {report, .paired = data->people[0].within};
    json_t *conditions = json_object(), *list = json_array();
    report_figure(report, "conditions", conditions);
    report_figure(report, "comparisons", list);
    for (int c = 0; c < data->condition_count; c++)
        json_object_set_new(conditions, data->conditions[c], json_object());
    for (int i = 0; i < MEASURES + data->item_count && all.count < MEASURES + MOST_RATINGS; i++)
        if (i < MEASURES || data->items[i - MEASURES].kind == QUESTION_LIKERT)
            add_variable(&all, i);
    page_section(&report->page, "Conditions");
    if (!all.count) {
        report_lack(report, "nobody has played beyond the tutorials");
        return;
    }
    draw_variables(&all, conditions);
    if (data->condition_count > 1)
        compare_variables(&all, list);
    else
        page_text(&report->page, "There is one condition, so there is nothing to compare.");
}
