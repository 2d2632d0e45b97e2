// Intelligent trial-and-error (González-Duque et al.), for a player who gives one try at a time.
// It serves the segment whose predicted win rate performs best against the target, whatever the
// edges say. win_map.h does the predicting.
#include "base/maths.h"
#include "base/rng.h"
#include "director/kind.h"
#include "director/win_map.h"
#include "model/performance.h"

#include <math.h>
#include <stdio.h>

enum { SHORTLIST = 16 }; // segments whose deviation is worked out, and that a plan puts in order

// What a segment loses for having just been played, as a share of its performance, so that a player
// who loses them all still gets the easiest. A recipe loses less, since it gives a fresh room.
static const double ROOM_STALENESS = 0.9, RECIPE_STALENESS = 0.1;
static const double STALENESS_KEPT = 0.86; // with each further attempt
static const double JITTER = 0.005;        // the share that the seed may add, to tell equals apart

typedef struct {
    int state;
    double worth;
} Choice;

typedef struct {
    Choice choices[SHORTLIST]; // best first
    int count;
} Shortlist;

static void offer(Shortlist *list, Choice choice) {
    int place = list->count;
    for (; place > 0 && list->choices[place - 1].worth < choice.worth; place--)
        if (place < SHORTLIST)
            list->choices[place] = list->choices[place - 1];
    if (place < SHORTLIST)
        list->choices[place] = choice;
    list->count = int_min(list->count + 1, SHORTLIST);
}

static bool create(Arena *arena, Director *director, Error *error) {
    director->own = ARENA_NEW(arena, WinMap, 1);
    return win_map_create(arena, &director->mdp, director->own, error);
}

// A state's reward is the performance of its win rate, less its staleness. The aim is the
// difficulty of the state that performs best.
static void believe(Director *director, const Posterior *posterior) {
    const WinMap *map = director->own;
    Belief *beliefs = director->mdp.beliefs;
    double target = director_target(director, 1);
    int best = 0;
    for (int state = 0; state < director->mdp.graph->count; state++) {
        beliefs[state].win = posterior_win(posterior, state);
        beliefs[state].reward = performance_of(beliefs[state].win, target);
        best = beliefs[state].reward > beliefs[best].reward ? state : best;
    }
    director->mdp.aim = mdp_difficulty(&director->mdp, best);
    const Table *table = &director->mdp.graph->table;
    int room = table_column(table, "room");
    double left = 1;
    for (int i = map->count - 1; i >= 0; i--) {
        int state = map->trials[i].state;
        double loss = left * (*table_text(table, state, room) ? ROOM_STALENESS : RECIPE_STALENESS);
        beliefs[state].reward =
            fmin(beliefs[state].reward, performance_of(beliefs[state].win, target) * (1 - loss));
        left *= STALENESS_KEPT;
    }
}

// Links are never chosen, so each attempt is at a segment.
static void learn(Director *director, Attempt attempt) {
    Arena scratch = {0};
    win_map_learn(director->own, (Trial){director->position, attempt.progress >= 1});
    Posterior posterior = win_map_posterior(&scratch, director->own);
    believe(director, &posterior);
    arena_free(&scratch);
}

static Shortlist rank(const Director *director, const Posterior *posterior) {
    const Mdp *mdp = &director->mdp;
    Rng rng = rng_stream(director->seed, "ite", (uint64_t)director->plans);
    Shortlist likely = {0}, ranked = {0};
    for (int state = 0; state < mdp->graph->count; state++)
        if (!mdp->graph->states[state].link)
            offer(&likely,
                  (Choice){state, mdp->beliefs[state].reward * (1 + JITTER * rng_unit(&rng))});
    for (int i = 0; i < likely.count; i++) {
        Choice choice = likely.choices[i];
        choice.worth += GP_BETA * posterior_sd(posterior, choice.state);
        offer(&ranked, choice);
    }
    return ranked;
}

// The policy leads through the shortlist, so a level that is planned whole repeats no segment.
static void plan(Director *director) {
    Arena scratch = {0};
    Posterior posterior = win_map_posterior(&scratch, director->own);
    believe(director, &posterior);
    Shortlist ranked = rank(director, &posterior);
    arena_free(&scratch);
    for (int from = GRAPH_START; from < director->mdp.graph->count; from++)
        director->policy[from] = ranked.choices[0].state;
    for (int i = 0, from = director->position; i < ranked.count; i++)
        if (ranked.choices[i].state != director->position)
            from = director->policy[from] = ranked.choices[i].state;
}

static void explain(Director *director) {
    const WinMap *map = director->own;
    int won = 0;
    for (int i = 0; i < map->count; i++)
        won += map->trials[i].won;
    char evidence[64] = "";
    if (map->count > 0)
        snprintf(evidence, sizeof evidence, ", from a prior of %.0f%% and %d won of your last %d",
                 100 * win_map_prior(map, director->position), won, map->count);
    snprintf(director->reason, sizeof director->reason,
             "Nearest the target of %.0f%% and not played lately: win estimate %.0f%%%s.",
             100 * director_target(director, 0),
             100 * director->mdp.beliefs[director->position].win, evidence);
}

// A list of [id, won], oldest first.
static json_t *save(const Director *director) {
    const WinMap *map = director->own;
    json_t *trials = json_array();
    for (const Trial *trial = map->trials; trial < map->trials + map->count; trial++)
        json_array_append_new(
            trials, json_pack("[sb]", director->mdp.graph->states[trial->state].id, trial->won));
    return json_pack("{so}", "trials", trials);
}

static bool sound(json_t *json) {
    json_t *trials = json_object_get(json, "trials");
    for (size_t i = 0; i < json_array_size(trials); i++)
        if (json_unpack(json_array_get(trials, i), "[sb]", &(const char *){0}, &(int){0}) != 0)
            return false;
    return json_is_array(trials);
}

static void restore(Director *director, json_t *json) {
    json_t *trials = json_object_get(json, "trials");
    for (size_t i = 0; i < json_array_size(trials); i++) {
        const json_t *trial = json_array_get(trials, i);
        int state =
            segment_graph_find(director->mdp.graph, json_string_value(json_array_get(trial, 0)));
        if (state >= 0)
            win_map_learn(director->own, (Trial){state, json_is_true(json_array_get(trial, 1))});
    }
}

const DirectorKind DIRECTOR_ITE = {.name = "ite",
                                   .own_rewards = true,
                                   .roams = true,
                                   .plan = plan,
                                   .target = PERFORMANCE_TARGET,
                                   .graph = "levels/archive",
                                   .create = create,
                                   .learn = learn,
                                   .explain = explain,
                                   .save = save,
                                   .sound = sound,
                                   .restore = restore};
