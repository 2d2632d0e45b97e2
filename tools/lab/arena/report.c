#include "lab/arena/report.h"

#include "lab/chart/bars.h"
#include "lab/chart/heat.h"
#include "lab/chart/page.h"
#include "lab/chart/plot.h"

#include <math.h>

enum { WIDE = 900 }; // pixels, for every director's name to fit under the heat map
enum { CURVES = 5 }; // the first directors, whose course is plotted; the floor joins them

typedef struct {
    Arena *arena;
    const Tournament *tournament;
    const Standings *standings;
    const Standing **best; // of each director, and last the floor
    int count;
    Page page;
} Report;

static const char *name_of(const Standing *standing) {
    return ENTRANTS[standing->entrant].director;
}

static void add_estimate(Tabular *table, Estimate estimate, int decimals) {
    tabular_interval(table, estimate.value, estimate.low, estimate.high, decimals);
}

Tabular arena_table(Arena *arena, const Standings *standings, bool every_setting) {
    Tabular table = {.arena = arena};
    TABULAR_HEAD(&table, "Director", "Setting", "Miss", "Recovery", "To novice", "To expert",
                 "Survival", "Variety", "Losing streak");
    for (const Standing *one = standings->all; one < standings->all + standings->count; one++) {
        if (!one->best && !every_setting)
            continue;
        tabular_row(&table, "%s", name_of(one));
        tabular_cell(&table, "%s", entrant_setting(&ENTRANTS[one->entrant]));
        add_estimate(&table, one->means[BOUT_MISS], 3);
        add_estimate(&table, one->recovery[SWITCH_EITHER], 1);
        tabular_number(&table, one->recovery[SWITCH_TO_NOVICE].value, 1);
        tabular_number(&table, one->recovery[SWITCH_TO_EXPERT].value, 1);
        tabular_number(&table, one->means[BOUT_SURVIVAL].value, 2);
        tabular_number(&table, one->means[BOUT_VARIETY].value, 1);
        tabular_number(&table, one->means[BOUT_STREAK].value, 1);
    }
    return table;
}

static void add_summary(Report *report) {
    const ArenaTerms *terms = &report->tournament->terms;
    const Standings *standings = report->standings;
    Page *page = &report->page;
    page_notice(page, NOTICE_WARNING, "These are bot results. No person took part.");
    page_text(page,
              "Each director played the %d bots of the %s population in the real game, from the "
              "same %d seeds, with a target survival rate of %.0f%% where it takes one. A bot's "
              "true chance on a segment comes from up to %d separate rollouts.",
              report->tournament->population.count, POPULATION_NAMES[terms->population],
              terms->seeds, 100 * terms->target, terms->rollouts);
    page_section(page, "Standings");
    page_text(
        page,
        "The miss of flow is %.2f times that of %s, the best of api, thompson, ite and static.",
        standings->ratio.value, name_of(standings->rival));
    Tabular best = arena_table(report->arena, standings, false);
    page_table(page, &best,
               "Over the first %d attempts: miss is the mean distance between the target and the "
               "true chance, variety the number of different segments, and the losing streak the "
               "most deaths in a row. Recovery is the median of the attempts after a switch of "
               "player until the distance is under %.2f. Brackets hold 95%% intervals over the "
               "seeds. The floor knows the true chances.",
               POPULATION_ATTEMPTS, RECOVERED);
    Tabular all = arena_table(report->arena, standings, true);
    page_folded_table(page, &all, "Every setting that was tried");
}

static Figure draw_measure(const Report *report, BoutMeasure measure, const char *title) {
    Bars bars = {.arena = report->arena,
                 .title = title,
                 .axis.from_zero = true,
                 .dots = true,
                 .width = PLOT_HALF};
    if (measure == BOUT_SURVIVAL) {
        bars.target = report->tournament->terms.target;
        bars.target_label = "target";
    }
    for (int i = 0; i < report->count; i++) {
        Estimate mean = report->best[i]->means[measure];
        bars_add(&bars, (Bar){name_of(report->best[i]), mean.value, mean.low, .high = mean.high});
    }
    return bars_draw(&bars);
}

// Of the contestant that switches, the true chance; of all, the distance from the target.
static Estimate at_attempt(const Report *report, int entrant, int attempt, bool switching) {
    const Tournament *tournament = report->tournament;
    const Population *population = &tournament->population;
    double *means = ARENA_NEW(report->arena, double, tournament->terms.seeds);
    for (int seed = 0; seed < tournament->terms.seeds; seed++) {
        for (int i = 0; i < population->count; i++) {
            double chance = tournament_bout(tournament, i, seed, entrant)->servings[attempt].chance;
            if (!switching)
                means[seed] += fabs(chance - tournament->terms.target) / population->count;
            else if (population->contestants[i].switches)
                means[seed] = chance;
        }
    }
    return stats_clamp(stats_mean_interval(means, tournament->terms.seeds), 0, 1);
}

static Figure draw_course(const Report *report, bool switching) {
    Plot plot = {.arena = report->arena,
                 .title =
                     switching ? "Expert, then novice, then expert" : "Distance from the target",
                 .x = {"Attempt", .whole = true},
                 .y = {switching ? "True chance" : "Distance", .from_zero = true}};
    for (int i = 0; i < report->count; i++) {
        bool is_floor = i == report->count - 1;
        if (i >= CURVES && !is_floor)
            continue;
        plot_series(&plot, is_floor ? SERIES_DASHES : SERIES_LINE, name_of(report->best[i]));
        for (int n = 0; n < (switching ? BOUT_MAX_ATTEMPTS : POPULATION_ATTEMPTS); n++) {
            Estimate mean = at_attempt(report, report->best[i]->entrant, n, switching);
            if (switching)
                plot_point(&plot, n + 1, mean.value);
            else
                plot_point_within(&plot, n + 1, mean.value, mean.low, mean.high);
        }
    }
    if (switching) {
        plot_target(&plot, report->tournament->terms.target, "target");
        plot_moment(&plot, POPULATION_ATTEMPTS + 0.5, "novice");
        plot_moment(&plot, 2 * POPULATION_ATTEMPTS + 0.5, "expert");
    }
    return plot_draw(&plot);
}

static Figure draw_contestants(const Report *report) {
    const Population *population = &report->tournament->population;
    Arena *arena = report->arena;
    double *values = ARENA_NEW(arena, double, population->count * report->count);
    const char **rows = ARENA_NEW(arena, const char *, population->count);
    const char **columns = ARENA_NEW(arena, const char *, report->count);
    for (int i = 0; i < population->count * report->count; i++) {
        int row = i / report->count, column = i % report->count;
        rows[row] = population->contestants[row].name;
        columns[column] = name_of(report->best[column]);
        double miss = standings_of_contestant(report->tournament, row,
                                              report->best[column]->entrant, BOUT_MISS);
        values[i] = round(100 * miss) / 100;
    }
    return heat_draw(&(HeatMap){
        arena, "Miss by bot", report->count, population->count, values, .column_labels = columns,
        .row_labels = rows, .scale = {"Miss", .from_zero = true}, .numbers = true, .width = WIDE});
}

bool arena_report(Arena *arena, const Tournament *tournament, const Standings *standings,
                  const char *path, Error *error) {
    Report report = {arena, tournament, standings, .page = page_begin(arena, "Directors' arena")};
    Page *page = &report.page;
    for (const Standing *one = standings->all; one < standings->all + standings->count; one++)
        if (one->best)
            ARENA_PUSH(arena, report.best, report.count, one);
    add_summary(&report);
    const Figure figures[BOUT_MEASURES] = {draw_measure(&report, BOUT_MISS, "Miss"),
                                           draw_measure(&report, BOUT_SURVIVAL, "Survival"),
                                           draw_measure(&report, BOUT_VARIETY, "Variety"),
                                           draw_measure(&report, BOUT_STREAK, "Losing streak")};
    page_figures(page, figures, BOUT_MEASURES, "Means over the population, with 95%% intervals.");
    page_section(page, "Over time");
    page_figure(page, draw_course(&report, false),
                "How fast each director finds a new player's level. Lower is better.");
    page_figure(page, draw_course(&report, true),
                "The mean true chance on the segment served, as another player takes the keys "
                "without notice.");
    page_section(page, "By bot");
    page_figure(page, draw_contestants(&report),
                "Where even the floor misses, the graph has no segment that suits the bot.");
    return page_save(page, path, error);
}
