#include "director/director.h"

#include "base/maths.h"
#include "director/kind.h"

#include <stdio.h>

enum { USUAL_SEGMENTS = 5, USUAL_LIVES = 3 };

static const DirectorKind *const KINDS[DIRECTOR_KINDS] = {
    &DIRECTOR_FLOW,   &DIRECTOR_API,    &DIRECTOR_PI,       &DIRECTOR_GREEDY,
    &DIRECTOR_RANDOM, &DIRECTOR_STATIC, &DIRECTOR_THOMPSON, &DIRECTOR_ITE};

const DirectorKind *director_kind(int kind) {
    return KINDS[kind];
}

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

static bool read_target(const DirectorKind *kind, const char *text, Target *target, Error *error) {
    if (text && kind->target == 0)
        return FAIL(error, NULL, 0,
                    "the director '%s' aims at no survival rate, so takes no target", kind->name);
    return !text || target_parse(text, target, error);
}

bool director_check(const char *name, const char *reward, const char *target, Error *error) {
    int kind, rule;
    Target read;
    if (!look_up(name, reward, &kind, &rule, error))
        return false;
    if (KINDS[kind]->own_rewards && rule != REWARD_MATCHED)
        return FAIL(error, NULL, 0,
                    "the director '%s' has rewards of its own; '%s' is for api, pi and greedy",
                    KINDS[kind]->name, REWARD_NAMES[rule]);
    return read_target(KINDS[kind], target, &read, error);
}

const char *director_graph(const char *name) {
    int kind, rule;
    bool own = look_up(name, NULL, &kind, &rule, &(Error){0}) && KINDS[kind]->graph;
    return own ? KINDS[kind]->graph : "levels/segments";
}

bool director_create(Arena *arena, const SegmentGraph *graph, const char *name, const char *reward,
                     uint64_t seed, Director *director, Error *error) {
    int kind, rule;
    if (!look_up(name, reward, &kind, &rule, error))
        return false;
    *director = (Director){.name = director_name(kind),
                           .kind = KINDS[kind],
                           .rule = (RewardRule)rule,
                           .follows_edges = !KINDS[kind]->roams,
                           .mdp = mdp_create(arena, graph, (RewardRule)rule),
                           .policy = ARENA_NEW(arena, int, graph->count + 1) + 1,
                           .position = GRAPH_START,
                           .from = GRAPH_START,
                           .target = {{KINDS[kind]->target}, KINDS[kind]->target > 0},
                           .segments = USUAL_SEGMENTS,
                           .lives = USUAL_LIVES,
                           .seed = seed};
    for (int from = GRAPH_START, count; from < graph->count; from++)
        director->policy[from] = mdp_successors(&director->mdp, from, &count)[0];
    return !director->kind->create || director->kind->create(arena, director, error);
}

bool director_aim(Director *director, const char *target, Error *error) {
    return read_target(director->kind, target, &director->target, error);
}

double director_target(const Director *director, int ahead) {
    return target_at(&director->target, int_max(0, director->beat + director->place - 1 + ahead));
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
    director->place += !director->mdp.graph->states[director->position].link;
    (director->kind->explain ? director->kind->explain : explain)(director);
    return director->position;
}

void director_report(Director *director, Attempt attempt) {
    mdp_learn(&director->mdp, director->from, director->position, attempt);
    if (director->kind->learn)
        director->kind->learn(director, attempt);
}

void director_end_level(Director *director, bool won) {
    director->losing_streak = won ? 0 : director->losing_streak + 1;
    director->position = director->from = GRAPH_START;
    if (won && director->target.count)
        director->beat = (director->beat + director->place) % director->target.count;
    director->place = 0;
    if (director->kind->after_level)
        director->kind->after_level(director);
}
