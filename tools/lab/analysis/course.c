// Survival and difficulty over time.
#include "lab/analysis/timeline.h"

#include <math.h>

// NaN unless all who were given a target had the same.
static double shared_target(const Dataset *data) {
    double target = 0;
    for (int i = 0; i < data->count; i++)
        if (data->people[i].target != 0)
            target = target == 0 || target == data->people[i].target ? data->people[i].target : NAN;
    return target == 0 ? NAN : target;
}

static Plot plot_measure(const Report *report, Timescale timeline, Measure measure) {
    bool levels = timeline.clock == CLOCK_LEVELS;
    Plot plot = report_plot(
        report, MEASURE_INFO[measure].name,
        (Axis){levels ? "Level" : "Minutes of play", .from_zero = !levels, .whole = levels},
        (Axis){NULL, 0, 1, .percent = true});
    for (int c = 0; c < report->data->condition_count; c++)
        if (timeline_plot(&plot, report, timeline, report->data->conditions[c], measure))
            plot.series[plot.series_count - 1].colour = svg_colour(c);
    return plot;
}

void section_course(Report *report) {
    page_section(&report->page, "Over time");
    // A director's levels vary in length.
    Timescale timeline = timeline_of(report, report->data->directed ? CLOCK_MINUTES : CLOCK_LEVELS);
    Plot survival = plot_measure(report, timeline, MEASURE_SURVIVAL);
    Plot difficulty = plot_measure(report, timeline, MEASURE_DIFFICULTY);
    if (!survival.series_count && !difficulty.series_count) {
        report_lack(report, "a curve needs two levels, or about a minute of play under a director");
        return;
    }
    plot_target(&survival, shared_target(report->data), "target");
    page_figures(&report->page, (Figure[]){plot_draw(&survival), plot_draw(&difficulty)}, 2,
                 "Survival is %s. Predicted difficulty is the chance that a usual player dies at "
                 "least once on a room's easiest path, under %s. A maze or a fixed level is one "
                 "room, in which a new life may start at a checkpoint. Time starts anew with each "
                 "condition. Participants weigh the same, and a band is the interval, given %d of "
                 "them.%s",
                 MEASURE_INFO[MEASURE_SURVIVAL].meaning, report->model_name, LEAST_GROUP,
                 report->data->directed
                     ? " A director that adapts well keeps survival level while difficulty moves."
                     : "");
}
