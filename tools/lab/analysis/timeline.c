#include "lab/analysis/timeline.h"

#include <math.h>

enum { MOST_STEPS = SCALE_MAX_TICKS - 3, LEAST_PART = 3 };
static const double SHORTEST_STEP = 0.5; // minutes: a few rooms

static double time_of(const Stay *stay, Clock clock) {
    return clock == CLOCK_MINUTES ? minutes_of(stay->start)
                                  : (clock == CLOCK_LEVELS ? stay->level : stay->number) - 1;
}

Timescale timeline_of(const Report *report, Clock clock) {
    const Dataset *data = report->data;
    double *ends = ARENA_NEW(report->arena, double, data->count);
    for (int i = 0; i < data->count; i++) {
        const Person *person = &data->people[i];
        ends[i] = NAN;
        for (int s = 0; s < person->stay_count; s++)
            if (person->stays[s].condition)
                ends[i] = fmax(ends[i], time_of(&person->stays[s], clock));
    }
    double end = fmax(stats_quantile(ends, data->count, 1 - 1.0 / LEAST_PART), 0);
    double least = clock == CLOCK_MINUTES ? SHORTEST_STEP : 1;
    double width = scale_round_step(fmax(end / MOST_STEPS, least));
    return (Timescale){clock, width, (int)(end / width) + 1};
}

typedef struct {
    double *parts, *wholes; // by participant; NaN for one who has nothing in the step
} Slice;

// Scales the person's counts so that, over the whole curve, everybody weighs the same. Shares taken
// within each step would be biased: a step with few deaths also has few lives.
static bool weigh_person(const Report *report, Timescale timeline, const char *condition,
                         Measure measure, int index, Slice *slices) {
    const Person *person = &report->data->people[index];
    Totals totals[MOST_STEPS + 1] = {0};
    for (const Stay *stay = person->stays; stay < person->stays + person->stay_count; stay++) {
        double step = floor(time_of(stay, timeline.clock) / timeline.width);
        if ((!condition || stay->condition == condition) && step >= 0 && step < timeline.count)
            totals_add(&totals[(int)step], person, stay);
    }
    double sum = 0;
    int filled = 0;
    for (int step = 0; step < timeline.count; step++) {
        double whole = totals_fraction(&totals[step], measure).whole;
        sum += whole;
        filled += whole > 0;
    }
    for (int step = 0; step < timeline.count; step++) {
        Fraction fraction = totals_fraction(&totals[step], measure);
        double weight = fraction.whole > 0 ? filled / sum : NAN;
        slices[step].parts[index] = weight * fraction.part;
        slices[step].wholes[index] = weight * fraction.whole;
    }
    return filled > 0;
}

bool timeline_plot(Plot *plot, const Report *report, Timescale timeline, const char *condition,
                   Measure measure) {
    int people = report->data->count, played = 0, points = 0;
    Arena scratch = {0};
    Slice slices[MOST_STEPS + 1];
    for (int step = 0; step < timeline.count; step++)
        slices[step] =
            (Slice){ARENA_NEW(&scratch, double, people), ARENA_NEW(&scratch, double, people)};
    for (int i = 0; i < people; i++)
        played += weigh_person(report, timeline, condition, measure, i, slices);
    Estimate means[MOST_STEPS + 1];
    for (int step = 0; step < timeline.count; step++) {
        int present = stats_present(slices[step].parts, people);
        means[step] = report_bound(stats_ratio(slices[step].parts, slices[step].wholes, people),
                                   present, MEASURE_INFO[measure].percent);
        if (present * LEAST_PART < played)
            means[step].value = NAN;
        points += !isnan(means[step].value);
    }
    arena_free(&scratch);
    if (points < 2)
        return false;
    plot_series(plot, SERIES_LINE, condition);
    for (int step = 0; step < timeline.count; step++)
        plot_point_within(
            plot, (step + 0.5) * timeline.width + (timeline.clock == CLOCK_MINUTES ? 0 : 0.5),
            means[step].value, means[step].low, means[step].high);
    return true;
}
