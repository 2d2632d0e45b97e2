#include "lab/arena/standings.h"

#include "base/maths.h"

#include <math.h>
#include <string.h>

enum { RESAMPLES = 2000 };

static bool served_before(const Bout *bout, int attempt) {
    for (int i = 0; i < attempt; i++)
        if (bout->servings[i].state == bout->servings[attempt].state)
            return true;
    return false;
}

double bout_measure(const Bout *bout, BoutMeasure measure, double target) {
    double values[BOUT_MEASURES] = {0};
    for (int i = 0, streak = 0; i < POPULATION_ATTEMPTS; i++) {
        const Serving *serving = &bout->servings[i];
        streak = serving->survived ? 0 : streak + 1;
        values[BOUT_MISS] += fabs(serving->chance - target) / POPULATION_ATTEMPTS;
        values[BOUT_SURVIVAL] += serving->survived / (double)POPULATION_ATTEMPTS;
        values[BOUT_VARIETY] += !served_before(bout, i);
        values[BOUT_STREAK] = fmax(values[BOUT_STREAK], streak);
    }
    return values[measure];
}

int bout_recovery(const Bout *bout, int from, double target) {
    // A chance of exactly 0.85 or 0.55 is not under 0.15 from 0.7, however its doubles round.
    static const double ROUNDING = 1e-9;
    int count = 0;
    while (count < POPULATION_ATTEMPTS &&
           fabs(bout->servings[from + count].chance - target) > RECOVERED - ROUNDING)
        count++;
    return count;
}

double standings_of_contestant(const Tournament *tournament, int contestant, int entrant,
                               BoutMeasure measure) {
    const ArenaTerms *terms = &tournament->terms;
    double sum = 0;
    for (int seed = 0; seed < terms->seeds; seed++)
        sum += bout_measure(tournament_bout(tournament, contestant, seed, entrant), measure,
                            terms->target);
    return sum / terms->seeds;
}

static double *by_seed(Arena *arena, const Tournament *tournament, int entrant,
                       BoutMeasure measure) {
    const ArenaTerms *terms = &tournament->terms;
    double *means = ARENA_NEW(arena, double, terms->seeds);
    for (int seed = 0; seed < terms->seeds; seed++)
        for (int i = 0; i < tournament->population.count; i++)
            means[seed] += bout_measure(tournament_bout(tournament, i, seed, entrant), measure,
                                        terms->target) /
                           tournament->population.count;
    return means;
}

static void add_recoveries(Arena *arena, const Tournament *tournament, Standing *standing) {
    const ArenaTerms *terms = &tournament->terms;
    Sample samples[SWITCHES] = {0};
    for (int i = 0; i < tournament->population.count; i++) {
        for (int seed = 0; tournament->population.contestants[i].switches && seed < terms->seeds;
             seed++) {
            const Bout *bout = tournament_bout(tournament, i, seed, standing->entrant);
            for (int kind = 0; kind < SWITCH_EITHER; kind++) {
                int attempts = bout_recovery(bout, (kind + 1) * POPULATION_ATTEMPTS, terms->target);
                sample_add(arena, &samples[kind], attempts);
                sample_add(arena, &samples[SWITCH_EITHER], attempts);
            }
        }
    }
    Rng rng = rng_stream(terms->seed, "recovery", 0);
    for (int kind = 0; kind < SWITCHES; kind++)
        standing->recovery[kind] = stats_bootstrap(samples[kind].values, samples[kind].count,
                                                   stats_median, RESAMPLES, &rng);
}

static Standing standing_of(Arena *arena, const Tournament *tournament, int entrant) {
    Standing standing = {entrant, .misses = by_seed(arena, tournament, entrant, BOUT_MISS)};
    for (BoutMeasure measure = 0; measure < BOUT_MEASURES; measure++)
        standing.means[measure] = stats_clamp(
            stats_mean_interval(by_seed(arena, tournament, entrant, measure),
                                tournament->terms.seeds),
            0, measure == BOUT_MISS || measure == BOUT_SURVIVAL ? 1 : POPULATION_ATTEMPTS);
    add_recoveries(arena, tournament, &standing);
    return standing;
}

static double miss_of(const Standing *standing) {
    return standing->means[BOUT_MISS].value;
}

static const Standing *best_of(const Standings *standings, const char *director) {
    const Standing *best = NULL;
    for (const Standing *one = standings->all; one < standings->all + standings->count; one++)
        if (strcmp(ENTRANTS[one->entrant].director, director) == 0 &&
            (!best || miss_of(one) < miss_of(best)))
            best = one;
    return best;
}

Standings standings_of(Arena *arena, const Tournament *tournament) {
    static const char *const RIVALS[] = {"api", "thompson", "ite", "static"};
    Standings standings = {0};
    for (int entrant = 0; entrant < ENTRANT_COUNT; entrant++)
        if (tournament_bout(tournament, 0, 0, entrant)->count > 0)
            ARENA_PUSH(arena, standings.all, standings.count,
                       standing_of(arena, tournament, entrant));
    for (Standing *one = standings.all; one < standings.all + standings.count; one++)
        one->best = one == best_of(&standings, ENTRANTS[one->entrant].director);
    standings.flow = best_of(&standings, "flow");
    standings.rival = best_of(&standings, RIVALS[0]);
    for (int i = 1; i < COUNT_OF(RIVALS); i++)
        if (miss_of(best_of(&standings, RIVALS[i])) < miss_of(standings.rival))
            standings.rival = best_of(&standings, RIVALS[i]);
    standings.ratio = stats_clamp(
        stats_ratio(standings.flow->misses, standings.rival->misses, tournament->terms.seeds), 0,
        INFINITY);
    return standings;
}

static json_t *standing_json(const Standing *standing) {
    static const char *const MEANS[BOUT_MEASURES] = {"miss", "survival", "variety",
                                                     "losing_streak"};
    static const char *const MEDIANS[SWITCHES] = {"recovery_to_novice", "recovery_to_expert",
                                                  "recovery"};
    json_t *json = json_pack("{ss}", "setting", entrant_setting(&ENTRANTS[standing->entrant]));
    for (BoutMeasure measure = 0; measure < BOUT_MEASURES; measure++)
        stats_put(json, MEANS[measure], standing->means[measure]);
    for (SwitchKind kind = 0; kind < SWITCHES; kind++)
        stats_put(json, MEDIANS[kind], standing->recovery[kind]);
    return json;
}

json_t *standings_json(const Tournament *tournament, const Standings *standings) {
    const ArenaTerms *terms = &tournament->terms;
    json_t *directors = json_object();
    for (const Standing *one = standings->all; one < standings->all + standings->count - 1; one++)
        if (one->best)
            json_object_set_new(directors, ENTRANTS[one->entrant].director, standing_json(one));
    return json_pack("{ss si si si sf so so ss so}", "population",
                     POPULATION_NAMES[terms->population], "bots", tournament->population.count,
                     "seeds", terms->seeds, "rollouts", terms->rollouts, "target", terms->target,
                     "directors", directors, "floor",
                     standing_json(&standings->all[standings->count - 1]), "best_rival",
                     ENTRANTS[standings->rival->entrant].director, "miss_ratio",
                     stats_estimate_json(standings->ratio));
}
