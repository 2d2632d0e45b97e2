#include "bots/actor.h"

#include "base/number.h"
#include "base/rng.h"
#include "base/text.h"

#include <stdio.h>
#include <string.h>

// Each of the two is opened when a role first needs it.
struct Actor {
    Arena arena; // holds the actor
    bool is_agent;
    Bot *bot;
    Agent *agent;
};

static AgentKind agent_named(const char *name, int length) {
    static const char *const IN_FULL[AGENT_KINDS] = {[AGENT_RS] = "random-search",
                                                     [AGENT_GTS] = "greedy-tree-search",
                                                     [AGENT_OSLA] = "one-step-look-ahead",
                                                     [AGENT_DO_NOTHING] = "donothing"};
    char word[32];
    snprintf(word, sizeof word, "%.*s", length, name);
    AgentKind kind = 0;
    while (kind < AGENT_KINDS && !text_same(word, AGENT_NAMES[kind]) &&
           !(IN_FULL[kind] && text_same(word, IN_FULL[kind])))
        kind++;
    return kind;
}

bool role_of_name(const char *name, Role *role, Error *error) {
    int length = (int)strcspn(name, ":");
    AgentKind kind = agent_named(name, length);
    *role = (Role){0};
    if (kind == AGENT_KINDS)
        return traits_of_name(name, &role->traits, error) ||
               FAIL(error, NULL, 0, "unknown bot \"%s\"; choose " ROLE_NAMES_HELP, name);
    int64_t budget = AGENT_BUDGET;
    if (name[length] &&
        (!number_whole(name + length + 1, &budget) || budget < 1 || budget > AGENT_MAX_BUDGET))
        return FAIL(error, NULL, 0, "the budget in \"%s\" must be from 1 to %d ticks", name,
                    AGENT_MAX_BUDGET);
    *role = role_of_agent(kind);
    role->agent.budget = (int)budget;
    return true;
}

Actor *actor_open(Role role, uint64_t seed) {
    Arena arena = {0};
    Actor *actor = ARENA_NEW(&arena, Actor, 1);
    actor->arena = arena;
    actor_reset(actor, role, seed);
    return actor;
}

void actor_close(Actor *actor) {
    if (!actor)
        return;
    bot_close(actor->bot);
    agent_close(actor->agent);
    Arena arena = actor->arena;
    arena_free(&arena);
}

void actor_reset(Actor *actor, Role role, uint64_t seed) {
    actor->is_agent = role.is_agent;
    if (role.is_agent && actor->agent)
        agent_reset(actor->agent, role.agent, seed);
    else if (role.is_agent)
        actor->agent = agent_open(role.agent, seed);
    else if (actor->bot)
        bot_reset(actor->bot, role.traits, seed);
    else
        actor->bot = bot_open(role.traits, seed);
}

void actor_enter(Actor *actor, const Level *level) {
    if (actor->is_agent)
        agent_enter(actor->agent, level);
    else
        bot_enter(actor->bot, level);
}

Keys actor_keys(Actor *actor, const Sim *sim) {
    return actor->is_agent ? agent_keys(actor->agent, sim) : bot_keys(actor->bot, sim);
}

bool actor_hopeless(const Actor *actor) {
    return actor->is_agent ? agent_hopeless(actor->agent) : bot_hopeless(actor->bot);
}

Outcome actor_try(Actor *actor, const Level *level, Sim *sim) {
    return actor->is_agent ? agent_try(actor->agent, level, sim) : bot_try(actor->bot, level, sim);
}

int actor_wins(Actor *actor, Role role, const Level *level, Rules rules, int rollouts,
               uint64_t seed) {
    Rng rng = rng_stream(seed, "rollouts", 0);
    int wins = 0;
    for (int i = 0; i < rollouts; i++) {
        Sim sim = sim_begin(level, rules);
        sim.motion.tick = (uint32_t)rng_below(&rng, ARRIVAL_SPREAD);
        actor_reset(actor, role, rng_next(&rng));
        wins += actor_try(actor, level, &sim) == OUTCOME_FINISHED;
    }
    return wins;
}
