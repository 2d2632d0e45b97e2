// How many participants a challenge model needs (Koens 5.2).
#include "lab/analysis/section.h"

#include "base/maths.h"
#include "lab/analysis/splits.h"
#include "lab/fit/fit.h"

#include <math.h>

enum { MOST_SIZES = 60 };
static const double TOLERANCE = 0.02; // of a chance, at each bin

// The root of the mean squared difference, over the centres of all bins.
static double distance(const ChallengeModel *a, const ChallengeModel *b) {
    double sum = 0, terms[TERMS];
    for (int slot = 0; slot < HISTOGRAM_BINS; slot++) {
        Challenge centre = histogram_centre(slot);
        challenge_terms(&centre, 0, terms);
        sum += pow(challenge_formula(a, terms) - challenge_formula(b, terms), 2);
    }
    return sqrt(sum / HISTOGRAM_BINS);
}

// The median and the quartiles over random draws, or NaN where most give no model.
static Estimate distance_at(const Report *report, const Subject *subjects, int count, int size,
                            const ChallengeModel *reference) {
    Arena scratch = {0};
    int *order = ARENA_NEW(&scratch, int, count);
    Subject *drawn = ARENA_NEW(&scratch, Subject, size);
    double distances[SPLITS];
    for (int draw = 0; draw < SPLITS; draw++) {
        Rng rng = rng_stream(report->seed, "training", (uint64_t)draw);
        rng_order(&rng, order, count);
        for (int i = 0; i < size; i++)
            drawn[i] = subjects[order[i]];
        ChallengeModel model;
        Error lack;
        bool fitted = fit_subjects(drawn, size, FORM_LINEAR, &model, &lack);
        distances[draw] = fitted ? distance(&model, reference) : NAN;
    }
    arena_free(&scratch);
    if (stats_present(distances, SPLITS) <= SPLITS / 2)
        return (Estimate){NAN, NAN, NAN};
    return (Estimate){stats_median(distances, SPLITS), stats_quantile(distances, SPLITS, 0.25),
                      stats_quantile(distances, SPLITS, 0.75)};
}

static const char *verdict(const Report *report, int enough, int largest, int count) {
    if (!enough)
        return arena_format(report->arena, "Here no number up to %d is enough", largest);
    return arena_format(report->arena, "Here it takes %s%s",
                        words_count(report->arena, enough, "participant"),
                        2 * enough > count ? ", which is over half of all there are, so the true "
                                             "number is likely higher"
                                           : "");
}

void section_training(Report *report) {
    Subject *subjects = report_subjects(report);
    int count = 0, enough = 0;
    for (int i = 0; i < report->data->count; i++)
        if (subjects[i].trace_count)
            subjects[count++] = subjects[i];
    ChallengeModel reference;
    Error lack;
    page_heading(&report->page, "How many participants a model needs");
    report_figure(report, "training_size", NULL);
    if (count < SPLIT_LEAST || !fit_subjects(subjects, count, FORM_LINEAR, &reference, &lack)) {
        report_lack(report, "this needs a linear model, and %d participants who met a trap",
                    SPLIT_LEAST);
        return;
    }
    Plot plot = report_plot(report, "Distance from the model of everybody",
                            (Axis){"Participants fitted to", .whole = true},
                            (Axis){"Difference in chance", .from_zero = true, .percent = true});
    plot.width = 0;
    plot_series(&plot, SERIES_LINE, NULL);
    int largest = int_min(count - 1, SPLIT_MOST), step = 1 + (largest - 1) / MOST_SIZES;
    for (int size = step; size <= largest; size += step) {
        Estimate gap = distance_at(report, subjects, count, size, &reference);
        plot_point_within(&plot, size, gap.value, gap.low, gap.high);
        enough = !(gap.value < TOLERANCE) ? 0 : enough ? enough : size;
    }
    plot_target(&plot, TOLERANCE, "close enough");
    page_figure(&report->page, plot_draw(&plot),
                "A linear model is fitted to so many participants, and compared with that of all "
                "%d by the root mean square over the %d bins. The line is the median of %d random "
                "draws, and the band their middle half. The thesis asks for %.0f%% or less, and "
                "needed %d of its %d people. %s.",
                count, HISTOGRAM_BINS, SPLITS, 100 * TOLERANCE, THESIS_TRAINING, THESIS_PEOPLE,
                verdict(report, enough, largest, count));
    report_figure(report, "training_size", enough ? json_integer(enough) : NULL);
}
