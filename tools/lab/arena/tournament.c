#include "lab/arena/tournament.h"

#include "base/maths.h"

#include <string.h>

typedef struct {
    Tournament *tournament;
    int first; // round
} Schedule;

Tournament tournament_begin(Arena *arena, ArenaTerms terms) {
    Tournament tournament = {terms, population_of(arena, terms.population), 0, NULL};
    tournament.rounds = tournament.population.count * terms.seeds;
    tournament.bouts = ARENA_NEW(arena, Bout, tournament.rounds * ENTRANT_COUNT);
    return tournament;
}

static Pairing pairing_of(const Tournament *tournament, int round) {
    const ArenaTerms *terms = &tournament->terms;
    const Contestant *contestant = &tournament->population.contestants[round / terms->seeds];
    return (Pairing){
        &tournament->population, contestant, terms->target,
        hash_add_int(hash_add_text(terms->seed, contestant->name), round % terms->seeds)};
}

bool tournament_admits(const Tournament *tournament, int entrant) {
    return ENTRANTS[entrant].quick || tournament->terms.population != POPULATION_QUICK;
}

static void play_round(const void *context, int number, Worker *worker) {
    const Schedule *schedule = context;
    const Tournament *tournament = schedule->tournament;
    int round = schedule->first + number;
    Pairing pairing = pairing_of(tournament, round);
    for (int entrant = 0; entrant < ENTRANT_COUNT - 1 && !worker->failed; entrant++)
        worker->failed =
            tournament_admits(tournament, entrant) &&
            !bout_play(&pairing, &ENTRANTS[entrant],
                       &tournament->bouts[round * ENTRANT_COUNT + entrant], &worker->error);
}

static bool on_graph(int bout, const char *folder) {
    return strcmp(entrant_graph(&ENTRANTS[bout % ENTRANT_COUNT]), folder) == 0;
}

// Wants the chances of what was served, and for the floor all of them.
static void want_chances(const Tournament *tournament, int number, Chances *chances) {
    const Contestant *contestant = pairing_of(tournament, number / ENTRANT_COUNT).contestant;
    const Bout *bout = &tournament->bouts[number];
    for (int i = 0; i < bout->count; i++)
        chances_want(chances, contestant_form(contestant, i), bout->servings[i].state);
    for (int stage = 0; number % ENTRANT_COUNT == ENTRANT_COUNT - 1 && stage < contestant->stages;
         stage++)
        for (int state = 0; state < chances->tour.graph.count; state++)
            chances_want(chances, contestant->forms[stage], state);
}

// Gives the bouts on one graph their true chances.
static bool judge(Arena *arena, Tournament *tournament, const char *folder, int first, int end,
                  int threads, Error *error) {
    const ArenaTerms *terms = &tournament->terms;
    Chances chances = {
        .tour = {.seed = terms->seed, .rooms = terms->rollouts / 2, .threads = threads}};
    if (!chances_open(arena, folder, &chances, error))
        return false;
    for (int number = first * ENTRANT_COUNT; number < end * ENTRANT_COUNT; number++)
        if (on_graph(number, folder))
            want_chances(tournament, number, &chances);
    if (!chances_measure(&chances, &tournament->population, terms->target, error))
        return false;
    for (int number = first * ENTRANT_COUNT; number < end * ENTRANT_COUNT; number++) {
        Pairing pairing = pairing_of(tournament, number / ENTRANT_COUNT);
        Bout *bout = &tournament->bouts[number];
        if (!on_graph(number, folder))
            continue;
        if (number % ENTRANT_COUNT == ENTRANT_COUNT - 1 &&
            !bout_of_floor(&pairing, &chances, bout, error))
            return false;
        for (int i = 0; i < bout->count; i++)
            bout->servings[i].chance = chances_of(
                &chances, contestant_form(pairing.contestant, i))[bout->servings[i].state];
    }
    return true;
}

static bool first_on_its_graph(const Tournament *tournament, int entrant) {
    for (int other = 0; other < entrant; other++)
        if (tournament_admits(tournament, other) &&
            on_graph(other, entrant_graph(&ENTRANTS[entrant])))
            return false;
    return tournament_admits(tournament, entrant);
}

bool tournament_play(Arena *arena, Tournament *tournament, int first, int end, int threads,
                     Error *error) {
    Schedule schedule = {tournament, first};
    Jobs jobs = {"rounds", end - first, play_round, .context = &schedule};
    if (!parallel_run(&jobs, threads, error))
        return false;
    for (int entrant = 0; entrant < ENTRANT_COUNT; entrant++)
        if (first_on_its_graph(tournament, entrant) &&
            !judge(arena, tournament, entrant_graph(&ENTRANTS[entrant]), first, end, threads,
                   error))
            return false;
    return true;
}
