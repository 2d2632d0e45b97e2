// The eight agents of González-Duque et al. (docs/agents.md). An agent chooses an action every
// ACTION_TICKS and holds its keys. A planner first tries actions in the simulation, for a budget
// counted in ticks. The same kind, budget, seed and levels give the same keys.
//
//   Agent *agent = agent_open((AgentSpec){AGENT_MCTS, AGENT_BUDGET}, seed);
//   for each new room:   agent_enter(agent, &level);
//   each tick:           sim_step(&sim, &level, agent_keys(agent, &sim));
//                        const Decision *decision = agent_decision(agent); // on every 8th tick
//   agent_close(agent);
#pragma once

#include "bots/agents/action.h"
#include "sim/sim.h"

typedef enum {
    AGENT_OLETS,
    AGENT_MCTS,
    AGENT_RHEA,
    AGENT_RS,
    AGENT_GTS,
    AGENT_OSLA,
    AGENT_RANDOM,
    AGENT_DO_NOTHING,
    AGENT_KINDS,
} AgentKind;
extern const char *const AGENT_NAMES[AGENT_KINDS];

enum {
    AGENT_BUDGET = 2400,        // ticks simulated for a decision, by default
    AGENT_MAX_BUDGET = 1000000, // ticks
};

typedef struct {
    AgentKind kind;
    int budget; // 1 to AGENT_MAX_BUDGET; osla, random and do-nothing have no use for it
} AgentSpec;

typedef struct Agent Agent;

Agent *agent_open(AgentSpec spec, uint64_t seed); // keep one for each thread
void agent_close(Agent *agent);                   // takes NULL too

// Makes it a fresh agent, as from agent_open. It must then enter a level.
void agent_reset(Agent *agent, AgentSpec spec, uint64_t seed);

// The level's memory must last until the next one is entered. The player may be anywhere in it.
void agent_enter(Agent *agent, const Level *level);

// Call it once for every tick, also while the player is dead. It notices a respawn by itself.
Keys agent_keys(Agent *agent, const Sim *sim);

// The decision that the last agent_keys made, or NULL where it only held its keys.
// Random and do-nothing visit no action.
const Decision *agent_decision(const Agent *agent);

// Whether it has come no nearer the exit for 8 seconds of this life.
bool agent_hopeless(const Agent *agent);

// Enters the level and plays one life from `sim`. OUTCOME_RUNNING means that it was hopeless.
Outcome agent_try(Agent *agent, const Level *level, Sim *sim);
