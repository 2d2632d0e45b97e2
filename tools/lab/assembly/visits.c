#include "lab/assembly/visits.h"

#include "lab/chart/heat.h"

#include <math.h>

enum { MAX_BINS = 48 };

// A feature has a bin for each of its values, or equal bins where it has too many.
typedef struct {
    double centres[MAX_BINS + 1]; // rising
    int count;
    const char *labels[MAX_BINS];
} FeatureBins;

static void add_value(FeatureBins *bins, double value) {
    int at = 0;
    while (at < bins->count && bins->centres[at] < value)
        at++;
    if (bins->count > MAX_BINS || (at < bins->count && bins->centres[at] == value))
        return;
    for (int i = bins->count++; i > at; i--)
        bins->centres[i] = bins->centres[i - 1];
    bins->centres[at] = value;
}

static FeatureBins bins_of(Arena *arena, const SegmentGraph *graph, Taste feature) {
    FeatureBins bins = {0};
    double low = INFINITY, high = -INFINITY;
    for (const GraphState *state = graph->states; state < graph->states + graph->count; state++) {
        if (state->link)
            continue;
        double value = feature == TASTE_DENSITY ? state->density : state->leniency;
        add_value(&bins, value);
        low = fmin(low, value);
        high = fmax(high, value);
    }
    if (bins.count > MAX_BINS) {
        bins.count = MAX_BINS / 2;
        for (int i = 0; i < bins.count; i++)
            bins.centres[i] = low + (high - low) * (i + 0.5) / bins.count;
    }
    for (int i = 0; i < bins.count; i++)
        bins.labels[i] = arena_format(arena, "%.2f", bins.centres[i]);
    return bins;
}

static int bin_of(const FeatureBins *bins, double value) {
    int bin = 0;
    while (bin + 1 < bins->count && value > (bins->centres[bin] + bins->centres[bin + 1]) / 2)
        bin++;
    return bin;
}

static const char *title_of(Arena *arena, const Simulation *simulation) {
    const char *next = simulation->next_player;
    return arena_format(arena, "Where %s leads %s%s%s", simulation->director, simulation->player,
                        next ? ", then " : "", next ? next : "");
}

Figure visits_draw(Arena *arena, const Simulation *simulation, const Scores *scores) {
    const SegmentGraph *graph = simulation->graph;
    FeatureBins across = bins_of(arena, graph, TASTE_LENIENCY),
                up = bins_of(arena, graph, TASTE_DENSITY);
    double *visits = ARENA_NEW(arena, double, across.count *up.count);
    for (int i = 0; i < across.count * up.count; i++)
        visits[i] = NAN;
    for (int i = 0; i < graph->count; i++) {
        const GraphState *state = &graph->states[i];
        double *cell =
            &visits[bin_of(&up, state->density) * across.count + bin_of(&across, state->leniency)];
        if (!state->link)
            *cell = (isnan(*cell) ? 0 : *cell) + scores->visits[i];
    }
    return heat_draw(&(HeatMap){.arena = arena,
                                .title = title_of(arena, simulation),
                                .columns = across.count,
                                .rows = up.count,
                                .values = visits,
                                .upward = true,
                                .x_label = "Leniency",
                                .y_label = "Density",
                                .column_labels = across.labels,
                                .row_labels = up.labels,
                                .scale = {.label = "Visits a run", .from_zero = true}});
}
