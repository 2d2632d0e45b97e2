#include "director/director.h"

#include "director/kind.h"

#include <stdio.h>

static const DirectorKind *const KINDS[DIRECTOR_KINDS] = {
    &DIRECTOR_API, &DIRECTOR_PI, &DIRECTOR_GREEDY, &DIRECTOR_RANDOM, &DIRECTOR_STATIC};

const char *director_name(int kind) {
    return KINDS[kind]->name;
}

static bool look_up(const char *name, const char *reward, int *kind, int *rule, Error *error) {
    const char *names[DIRECTOR_KINDS];
    for (int i = 0; i < DIRECTOR_KINDS; i++)
        names[i] = director_name(i);
    *kind = name ? text_choose(name, "director", names, DIRECTOR_KINDS, NULL, 0, error) : 0;
    *rule =
        reward ? text_choose(reward, "reward rule", REWARD_NAMES, REWARD_RULES, NULL, 0, error) : 0;
    return *kind >= 0 && *rule >= 0;
}

bool director_check(const char *name, const char *reward, Error *error) {
    int kind, rule;
    return look_up(name, reward, &kind, &rule, error);
}

bool director_create(Arena *arena, const SegmentGraph *graph, const char *name, const char *reward,
                     uint64_t seed, Director *director, Error *error) {
    int kind, rule;
    if (!look_up(name, reward, &kind, &rule, error))
        return false;
    *director = (Director){.name = director_name(kind),
                           .kind = KINDS[kind],
                           .mdp = mdp_create(arena, graph, (RewardRule)rule),
                           .policy = ARENA_NEW(arena, int, graph->count + 1) + 1,
                           .position = GRAPH_START,
                           .from = GRAPH_START,
                           .seed = seed};
    for (int from = GRAPH_START, count; from < graph->count; from++)
        director->policy[from] = mdp_successors(&director->mdp, from, &count)[0];
    return true;
}

void director_plan(Director *director) {
    director->kind->plan(director);
    director->plans++;
}

static const char *step_taken(const Director *director) {
    if (director->from == GRAPH_START)
        return director->losing_streak ? "to open with after a lost level" : "to open with";
    double rise = mdp_difficulty(&director->mdp, director->position) -
                  mdp_difficulty(&director->mdp, director->from);
    return rise > 0 ? "and a step up" : rise < 0 ? "and a step down" : "and as hard as the last";
}

static void explain(Director *director) {
    const Mdp *mdp = &director->mdp;
    const Belief *belief = &mdp->beliefs[director->position];
    if (!director->kind->picks) {
        snprintf(director->reason, sizeof director->reason,
                 "Number %d of %d in a fixed order: difficulty %.2f.", director->position + 1,
                 mdp->graph->count, mdp_difficulty(mdp, director->position));
        return;
    }
    int choices;
    mdp_successors(mdp, director->from, &choices);
    char aim[32] = "";
    if (mdp->rule == REWARD_MATCHED)
        snprintf(aim, sizeof aim, " for an aim of %.2f", mdp->aim);
    snprintf(director->reason, sizeof director->reason,
             "%s of %d %s: difficulty %.2f%s, win estimate %.0f%%, reward %.2f.",
             director->kind->picks, choices, step_taken(director),
             mdp_difficulty(mdp, director->position), aim, 100 * belief->win, belief->reward);
}

int director_advance(Director *director) {
    director->from = director->position;
    director->position = director->policy[director->from];
    director->served++;
    explain(director);
    return director->position;
}

void director_report(Director *director, Attempt attempt) {
    mdp_learn(&director->mdp, director->from, director->position, attempt);
}

void director_end_level(Director *director, bool won) {
    director->losing_streak = won ? 0 : director->losing_streak + 1;
    director->position = director->from = GRAPH_START;
    if (director->kind->after_level)
        director->kind->after_level(director);
}
