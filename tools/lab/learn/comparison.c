#include "lab/learn/comparison.h"

#include "base/clock.h"
#include "gen/trail.h"
#include "lab/chart/plot.h"
#include "lab/parallel.h"
#include "lab/stats/compare.h"
#include "model/difficulty/embedding.h"

#include <math.h>

typedef struct {
    const Comparison *comparison;
    Oracle reference, oracles[COMPARED];
    double *trapped; // the reference, but missing for a room with no traps
    double *ms[COMPARED];
} Panel;

static void measure_room(const void *context, int number, Worker *worker) {
    const Panel *panel = context;
    const Comparison *comparison = panel->comparison;
    Rng rng = rng_stream(comparison->seed, "oracles", (uint64_t)number);
    Embedding embedding = embedding_random(&rng);
    Recipe recipe = embedding_recipe(&embedding);
    Level room = trail_next(&(Trail){0}, &worker->generator, &worker->arena, &recipe, &rng).level;
    Rig rig = rig_open(&worker->generator.nav, &worker->arena);
    comparison->reference[number] = oracle_measure(&panel->reference, &rig, &room, rng_next(&rng));
    panel->trapped[number] = room.trap_count ? comparison->reference[number] : NAN;
    uint64_t seed = rng_next(&rng); // shared, so that oracles which play alike see the same tries
    for (int i = 0; i < COMPARED; i++) {
        double began = clock_processor_seconds();
        comparison->oracles[i].values[number] =
            oracle_measure(&panel->oracles[i], &rig, &room, seed);
        panel->ms[i][number] = 1000 * (clock_processor_seconds() - began);
    }
    rig_close(&rig);
}

static bool open_oracles(Arena *arena, Comparison *comparison, Panel *panel, Error *error) {
    for (int i = 0; i < COMPARED; i++) {
        int kind = i - (i > ORACLE_REWARD);
        const char *normalisation = NORMALISATION_NAMES[i == ORACLE_REWARD + 1];
        comparison->oracles[i] = (Compared){
            kind == ORACLE_REWARD ? arena_format(arena, "%s-%s", ORACLE_NAMES[kind], normalisation)
                                  : ORACLE_NAMES[kind],
            .values = ARENA_NEW(arena, double, comparison->rooms)};
        panel->ms[i] = ARENA_NEW(arena, double, comparison->rooms);
        if (!oracle_open(&panel->oracles[i], ORACLE_NAMES[kind], comparison->audience,
                         normalisation, comparison->tries, error))
            return false;
    }
    panel->reference = panel->oracles[ORACLE_SURVIVAL];
    panel->reference.tries = REFERENCE_TRIES;
    return true;
}

bool comparison_run(Arena *arena, Comparison *comparison, Error *error) {
    int rooms = comparison->rooms;
    Panel panel = {comparison, .trapped = ARENA_NEW(arena, double, rooms)};
    comparison->reference = ARENA_NEW(arena, double, rooms);
    Jobs jobs = {"rooms", rooms, measure_room, &panel, .forest = comparison->forest};
    if (!open_oracles(arena, comparison, &panel, error) ||
        !parallel_run(&jobs, comparison->threads, error))
        return false;
    for (int i = 0; i < COMPARED; i++) {
        Compared *oracle = &comparison->oracles[i];
        oracle->rank_correlation = stats_spearman(comparison->reference, oracle->values, rooms);
        oracle->trapped_rank_correlation = stats_spearman(panel.trapped, oracle->values, rooms);
        oracle->low = stats_quantile(oracle->values, rooms, 0.05);
        oracle->high = stats_quantile(oracle->values, rooms, 0.95);
        oracle->ms = stats_mean(panel.ms[i], rooms);
    }
    return true;
}

static int bin_of(const Comparison *comparison, int room) {
    const double *reference = comparison->reference;
    int easier = 0;
    for (int other = 0; other < comparison->rooms; other++)
        easier += reference[other] < reference[room] ||
                  (reference[other] == reference[room] && other < room);
    return easier * COMPARISON_BINS / comparison->rooms;
}

Figure comparison_draw(Arena *arena, const Comparison *comparison) {
    Plot plot = {.arena = arena,
                 .title = "The oracles on the same rooms, in tenths from easiest to hardest",
                 .x = {"Share of the audience's tries that fail, measured apart", .high = 1},
                 .y = {"The oracle's difficulty", .high = 1},
                 .width = 800,
                 .height = 460};
    Sample xs[COMPARISON_BINS] = {0}, ys[COMPARED][COMPARISON_BINS] = {0};
    for (int room = 0; room < comparison->rooms; room++) {
        int bin = bin_of(comparison, room);
        sample_add(arena, &xs[bin], comparison->reference[room]);
        for (int i = 0; i < COMPARED; i++)
            sample_add(arena, &ys[i][bin], comparison->oracles[i].values[room]);
    }
    for (int i = 0; i < COMPARED; i++) {
        plot_series(&plot, i == ORACLE_REWARD + 1 ? SERIES_DASHES : SERIES_LINE,
                    comparison->oracles[i].name);
        for (int bin = 0; bin < COMPARISON_BINS; bin++)
            plot_point(&plot, stats_mean(xs[bin].values, xs[bin].count),
                       stats_mean(ys[i][bin].values, ys[i][bin].count));
    }
    return plot_draw(&plot);
}
