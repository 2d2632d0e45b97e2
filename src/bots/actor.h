// A human-like bot or an agent, chosen by name: whatever `--bot` takes. It is driven like a Bot.
//
//   Role role;
//   if (!role_of_name("mcts", &role, error)) ...
//   Actor *actor = actor_open(role, seed);
//   for each new room:   actor_enter(actor, &level);
//   each tick:           sim_step(&sim, &level, actor_keys(actor, &sim));
//   actor_close(actor);
#pragma once

#include "bots/agents/agent.h"
#include "bots/bot.h"

#define ROLE_NAMES_HELP                                                                            \
    BOT_NAMES_HELP "; or an agent: olets, mcts, rhea, rs, gts, osla, random, do-nothing"

// `(Role){.traits = traits}` is a human-like bot.
typedef struct {
    Traits traits;
    bool is_agent;
    AgentSpec agent;
} Role;

// One of ROLE_NAMES_HELP. An agent's name may end in its budget, as in "mcts:8000".
bool role_of_name(const char *name, Role *role, Error *error);

static inline Role role_of_agent(AgentKind kind) {
    return (Role){.is_agent = true, .agent = {kind, AGENT_BUDGET}};
}

enum { ARRIVAL_SPREAD = 60 * TICKS_PER_SECOND }; // of the traps' clock, as a try begins

typedef struct Actor Actor;

Actor *actor_open(Role role, uint64_t seed); // keep one for each thread
void actor_close(Actor *actor);              // takes NULL too

// Makes it a fresh actor, of any role. It must then enter a level.
void actor_reset(Actor *actor, Role role, uint64_t seed);

// As bot_enter, bot_keys, bot_hopeless and bot_try.
void actor_enter(Actor *actor, const Level *level);
Keys actor_keys(Actor *actor, const Sim *sim);
bool actor_hopeless(const Actor *actor);
Outcome actor_try(Actor *actor, const Level *level, Sim *sim);

// How many of `rollouts` tries reach the exit. Each is a fresh actor's of this role, from rest at
// the start, at a random time on the traps' clock.
int actor_wins(Actor *actor, Role role, const Level *level, Rules rules, int rollouts,
               uint64_t seed);
