// The challenge model fitted to these participants (Koens 5.1), and the three forms compared.
#include "lab/analysis/section.h"

#include "lab/chart/heat.h"
#include "lab/fit/contest.h"

#include <math.h>

enum { LEAST_IN_BAND = 20 }; // traces

static Figure draw_slice(Report *report, const Histogram *histogram, int cycle) {
    enum { CELLS = TIMING_BINS * JUMP_BINS };
    Arena *arena = report->arena;
    double values[CELLS];
    const char *timings[TIMING_BINS], *jumps[JUMP_BINS];
    for (int cell = 0; cell < CELLS; cell++) {
        int slot = cycle * CELLS + cell, traces = histogram->traces[slot];
        Challenge centre = histogram_centre(slot);
        values[cell] = traces >= BIN_MIN_TRACES ? (double)histogram->passed[slot] / traces : NAN;
        timings[cell % TIMING_BINS] = words_number(arena, centre.t_timing, 3);
        jumps[cell / TIMING_BINS] = words_number(arena, centre.jumps, 0);
    }
    const char *title =
        arena_format(arena, "t_cycle about %.2f s", histogram_centre(cycle * CELLS).t_cycle);
    return heat_draw(&(HeatMap){arena, report_title(report, title), TIMING_BINS, JUMP_BINS, values,
                                true, "t_timing, s", "Jumps", timings, jumps,
                                (Axis){"Passed", 0, 1, .percent = true}, true, PLOT_HALF});
}

static Figure draw_agreement(Report *report, const Bins *bins, const ChallengeModel *linear) {
    Plot plot =
        report_plot(report, "Bins against the linear fit", (Axis){"Fitted chance", .percent = true},
                    (Axis){"Passed", .percent = true});
    plot.height = 250;
    plot_series(&plot, SERIES_SCATTER, NULL);
    for (int i = 0; i < bins->count; i++)
        plot_point(&plot, challenge_chance(linear, &bins->bins[i].centre), bins->bins[i].success);
    plot_fitted_line(&plot, NULL, 0, 1)->colour = INK_SOFT;
    return plot_draw(&plot);
}

static void draw_bins(Report *report, const Histogram *histogram, const Bins *bins,
                      const ChallengeModel *linear) {
    Figure figures[CYCLE_BINS + 1];
    for (int cycle = 0; cycle < CYCLE_BINS; cycle++)
        figures[cycle] = draw_slice(report, histogram, cycle);
    if (linear)
        figures[CYCLE_BINS] = draw_agreement(report, bins, linear);
    page_figures(&report->page, figures, CYCLE_BINS + (linear != NULL),
                 "The share of meetings that were survived, pooled over participants, in the "
                 "thesis's %d bins. Grey bins have fewer than %d meetings and stay out of the fit, "
                 "as do %s beyond the axes.%s",
                 HISTOGRAM_BINS, BIN_MIN_TRACES,
                 words_count(report->arena, histogram->outside, "meeting"),
                 linear ? " In the last plot a dot is a bin, and a perfect fit would put all on "
                          "the line."
                        : "");
}

static void add_model(Tabular *table, const char *name, const ChallengeModel *model,
                      const Bins *bins) {
    tabular_row(table, "%s", name);
    for (int term = 0; term < TERMS; term++)
        tabular_number(table, term < challenge_term_count(model->form) ? model->weights[term] : NAN,
                       4);
    tabular_number(table,
                   model->form != FORM_LOGISTIC && bins->count ? fit_error(bins, model) : NAN, 4);
}

static void tell_fits(Report *report, const Subject *subjects) {
    int count = report->data->count;
    Histogram histogram = corpus_histogram(subjects, count);
    Bins bins = histogram_bins(report->arena, &histogram);
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, "Model");
    for (int term = 0; term < TERMS; term++)
        tabular_cell(&table, "%s", TERM_NAMES[term]);
    tabular_cell(&table, "Squared error");
    json_t *json = json_pack("{si}", "bins", bins.count);
    ChallengeModel models[FORMS];
    Error lacks[FORMS];
    bool fitted[FORMS];
    for (ModelForm form = 0; form < FORMS; form++) {
        fitted[form] = fit_subjects(subjects, count, form, &models[form], &lacks[form]);
        json_object_set_new(json, FORM_NAMES[form],
                            fitted[form] ? fit_json(&models[form], &bins) : json_null());
        if (fitted[form])
            add_model(&table, FORM_NAMES[form], &models[form], &bins);
    }
    report_figure(report, "fit", json);
    if (bins.count)
        draw_bins(report, &histogram, &bins, fitted[FORM_LINEAR] ? &models[FORM_LINEAR] : NULL);
    if (!fitted[FORM_LINEAR])
        report_lack(report, "for the linear and exponential models, %s", lacks[FORM_LINEAR].text);
    if (!fitted[FORM_LOGISTIC])
        report_lack(report, "for the logistic model, %s", lacks[FORM_LOGISTIC].text);
    if (table.row_count == 1)
        return;
    add_model(&table, report->model_name, report->model, &bins);
    page_table(&report->page, &table,
               "The weight of each term. With s their weighted sum, the chance of passing is s, "
               "exp(s) or 1 / (1 + exp(−s)). The logistic model is fitted to single meetings, and "
               "adds the trap's safe window in seconds and the player's skill. The squared error "
               "is summed over the %s above. The last row was not fitted here, and is for "
               "comparison; the shipped model is the line through the thesis's 53 people.",
               words_count(report->arena, bins.count, "bin"));
}

static void add_showing(Tabular *table, const char *name, const Showing *showing) {
    tabular_row(table, "%s", name);
    tabular_number(table, showing->log_loss, 4);
    tabular_percent(table, showing->calibration_error, 1);
}

static Figure draw_calibration(Report *report, const Contest *contest) {
    Plot plot =
        report_plot(report, "Calibration on held-out participants",
                    (Axis){"Predicted chance", .percent = true}, (Axis){"Passed", .percent = true});
    plot.width = 0;
    for (ModelForm form = 0; form < FORMS; form++) {
        plot_series(&plot, SERIES_LINE, FORM_NAMES[form]);
        for (int i = 0; i < CONTEST_BANDS; i++) {
            const ChanceBand *band = &contest->forms[form].bands[i];
            if (band->traces >= LEAST_IN_BAND)
                plot_point(&plot, band->predicted, band->observed);
        }
    }
    Series *ideal = plot_fitted_line(&plot, "perfect", 0, 1);
    ideal->kind = SERIES_DASHES;
    ideal->colour = INK_SOFT;
    return plot_draw(&plot);
}

static void tell_contest(Report *report, const Subject *subjects) {
    Contest contest;
    Error lack;
    page_heading(&report->page, "The three models on held-out participants");
    bool done = contest_run(subjects, report->data->count, report->seed, &contest, &lack);
    report_figure(report, "held_out", done ? contest_json(&contest) : NULL);
    if (!done) {
        report_lack(report, "%s", lack.text);
        return;
    }
    Tabular table = {.arena = report->arena};
    TABULAR_HEAD(&table, "Model", "Log loss", "Calibration error");
    for (ModelForm form = 0; form < FORMS; form++)
        add_showing(&table, FORM_NAMES[form], &contest.forms[form]);
    add_showing(&table, "one chance for every trap", &contest.mean);
    page_table(&report->page, &table,
               "%d participants were dealt into %d folds, and each fold's meetings were predicted "
               "by models fitted to the others. Lower is better in both columns, and a model is of "
               "use only if its log loss is below the last row's. Log loss is in nats a meeting; "
               "calibration error is the mean gap between predicted and observed chance. The "
               "logistic model knows a player's skill only from their earlier meetings.",
               contest.players, contest.folds);
    page_figure(&report->page, draw_calibration(report, &contest),
                "Meetings are grouped by tenths of predicted chance, and groups under %d are left "
                "out. A model is well calibrated where it follows the dashed line, and tells more "
                "the farther it reaches along it.",
                LEAST_IN_BAND);
}

void section_fit(Report *report) {
    const Subject *subjects = report_subjects(report);
    page_section(&report->page, "What makes a trap hard");
    page_text(&report->page,
              "Koens's thesis (2015) describes a meeting with a trap, which it calls an event "
              "trace, by three numbers: t_cycle, "
              "the trap's period; t_timing, the time from the last safe place to the trap; and the "
              "jumps on that way. A challenge model turns them into the chance of passing.");
    tell_fits(report, subjects);
    tell_contest(report, subjects);
}
