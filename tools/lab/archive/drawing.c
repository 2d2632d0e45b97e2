#include "lab/archive/drawing.h"

#include "base/maths.h"
#include "base/paths.h"
#include "lab/chart/heat.h"
#include "lab/chart/page.h"
#include "lab/chart/plot.h"
#include "lab/chart/words.h"

#include <limits.h>
#include <math.h>

static const char *const LABELS[BEHAVIOURS] = {"Coverage (% rock or trap)", "Leniency (traps)",
                                               "Reachability (seconds to the exit)"};

typedef double Measure(const Archive *archive, const Elite *elite);

// The cells that elites take along one behaviour.
typedef struct {
    int first, count;
    const char **labels;
} Span;

static Span span_of(Arena *arena, const Archive *archive, Behaviour behaviour) {
    int first = INT_MAX, last = 0;
    for (int i = 0; i < archive->count; i++) {
        first = int_min(first, elite_cell(&archive->elites[i], behaviour));
        last = int_max(last, elite_cell(&archive->elites[i], behaviour));
    }
    Span span = {first, last - first + 1, ARENA_NEW(arena, const char *, last - first + 1)};
    for (int i = 0; i < span.count; i++) {
        int value = (first + i) * BEHAVIOUR_STEPS[behaviour];
        span.labels[i] = behaviour == BEHAVIOUR_REACHABILITY
                             ? arena_format(arena, "%.1f", (double)value / TICKS_PER_SECOND)
                             : arena_format(arena, "%d", value);
    }
    return span;
}

static Figure project(Arena *arena, const Archive *archive, Behaviour x, Behaviour y,
                      Measure *measure, Axis scale) {
    Span across = span_of(arena, archive, x), up = span_of(arena, archive, y);
    int cells = across.count * up.count, *elites = ARENA_NEW(arena, int, cells);
    double *values = ARENA_NEW(arena, double, cells);
    for (const Elite *elite = archive->elites; elite < archive->elites + archive->count; elite++) {
        int cell =
            (elite_cell(elite, y) - up.first) * across.count + elite_cell(elite, x) - across.first;
        values[cell] += measure(archive, elite);
        elites[cell]++;
    }
    for (int cell = 0; cell < cells; cell++)
        values[cell] = elites[cell] ? values[cell] / elites[cell] : NAN;
    return heat_draw(&(HeatMap){arena, scale.label, across.count, up.count, values, .upward = true,
                                LABELS[x], LABELS[y], across.labels, up.labels, scale,
                                .width = PLOT_HALF});
}

static Figure histogram(Arena *arena, const Archive *archive) {
    enum { BINS = 10 };
    double *rates = ARENA_NEW(arena, double, archive->count);
    for (int i = 0; i < archive->count; i++)
        rates[i] = archive_win_rate(archive, &archive->elites[i]);
    Plot plot = {.arena = arena,
                 .title = "Elites by win rate",
                 .x = {"Win rate", 0, 1, .percent = true},
                 .y = {"Elites", .whole = true}};
    plot_histogram(&plot, NULL, rates, archive->count, BINS);
    plot_moment(&plot, archive->plan.target / 100.0, "target");
    return plot_draw(&plot);
}

bool drawing_save(const Archive *archive, const char *path, Error *error) {
    static const Behaviour PAIRS[][2] = {{BEHAVIOUR_REACHABILITY, BEHAVIOUR_LENIENCY},
                                         {BEHAVIOUR_COVERAGE, BEHAVIOUR_LENIENCY},
                                         {BEHAVIOUR_REACHABILITY, BEHAVIOUR_COVERAGE}};
    Arena arena = {0};
    const ArchivePlan *plan = &archive->plan;
    Page page = page_begin(&arena, arena_format(&arena, "Archive of rooms for %s", plan->bot));
    page_text(&page,
              "%d cells are filled after %s. Each holds the room that the bot won "
              "nearest to %d%% of %d rollouts; there its performance is 1.",
              archive->count, words_count(&arena, archive->next_generation - 1, "generation"),
              plan->target, plan->rollouts);
    for (int i = 0; i < COUNT_OF(PAIRS); i++) {
        Behaviour x = PAIRS[i][0], y = PAIRS[i][1];
        Figure figures[] = {project(&arena, archive, x, y, archive_win_rate,
                                    (Axis){"Win rate", 0, 1, .percent = true}),
                            project(&arena, archive, x, y, archive_performance,
                                    (Axis){"Performance", 0, .high = 1})};
        page_figures(&page, figures, COUNT_OF(figures), "Means over %s. Grey cells are empty.",
                     BEHAVIOUR_NAMES[BEHAVIOURS - x - y]);
    }
    page_figure(&page, histogram(&arena, archive), "%s", "");
    bool saved = paths_make_parents(path, error) && page_save(&page, path, error);
    arena_free(&arena);
    return saved;
}
