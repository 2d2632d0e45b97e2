#include "bots/agents/agent.h"

#include "bots/agents/planners.h"

#include <limits.h>
#include <stdlib.h>

enum { HOPELESS_TICKS = 8 * TICKS_PER_SECOND };

const char *const AGENT_NAMES[AGENT_KINDS] = {"olets", "mcts", "rhea",   "rs",
                                              "gts",   "osla", "random", "do-nothing"};
static Planner *const PLANNERS[AGENT_KINDS] = {olets_choose,  mcts_choose,      rhea_choose,
                                               rs_choose,     gts_choose,       osla_choose,
                                               random_choose, do_nothing_choose};

// All that a death makes it forget.
typedef struct {
    AgentAction plan[PLAYTRACE_DEPTH];
    Decision decision;
    int held;    // ticks for which the decision's keys have been down; 0 before the first
    int nearest; // the field's least estimate so far
    int stale;   // ticks since then
} Life;

struct Agent {
    Arena own; // holds the agent
    Arena room, scratch;
    AgentSpec spec;
    Rng rng;
    Level level;
    uint64_t level_hash; // of the level that `field` was built for
    Field field;
    Player last;
    Life life;
};

Agent *agent_open(AgentSpec spec, uint64_t seed) {
    Arena own = {0};
    Agent *agent = ARENA_NEW(&own, Agent, 1);
    agent->own = own;
    agent_reset(agent, spec, seed);
    return agent;
}

void agent_close(Agent *agent) {
    if (!agent)
        return;
    arena_free(&agent->room);
    arena_free(&agent->scratch);
    Arena own = agent->own;
    arena_free(&own);
}

void agent_reset(Agent *agent, AgentSpec spec, uint64_t seed) {
    agent->spec = spec;
    agent->rng = rng_stream(seed, "agent", 0);
}

static void begin_life(Agent *agent) {
    agent->life = (Life){.nearest = INT_MAX};
}

// Rollouts enter one level many times, so its field is kept.
void agent_enter(Agent *agent, const Level *level) {
    uint64_t hash = level_hash(level);
    agent->level = *level;
    if (!agent->field.level || hash != agent->level_hash) {
        arena_rewind(&agent->room, (ArenaMark){0});
        Graph graph = graph_build(&agent->room, moves_table(), &agent->level);
        agent->field = field_build(&agent->room, &graph, &agent->level);
        agent->level_hash = hash;
    }
    begin_life(agent);
}

static void decide(Agent *agent, const Sim *sim) {
    Life *life = &agent->life;
    arena_rewind(&agent->scratch, (ArenaMark){0});
    Foresight foresight = {.field = &agent->field,
                           .rules = sim->rules,
                           .now = sim->motion,
                           .to_go = field_estimate(&agent->field, &sim->motion.player),
                           .budget = agent->spec.budget,
                           .rng = &agent->rng,
                           .scratch = &agent->scratch,
                           .plan = life->plan};
    AgentAction action = PLANNERS[agent->spec.kind](&foresight);
    life->decision = foresight.decision;
    life->decision.action = action;
    life->held = 0;
    if (foresight.to_go < life->nearest) {
        life->nearest = foresight.to_go;
        life->stale = 0;
    }
}

Keys agent_keys(Agent *agent, const Sim *sim) {
    Life *life = &agent->life;
    const Player *player = &sim->motion.player;
    bool respawned = abs(player->x - agent->last.x) + abs(player->y - agent->last.y) > CELL;
    if (sim->motion.outcome != OUTCOME_RUNNING || respawned || agent_hopeless(agent))
        begin_life(agent);
    agent->last = *player;
    if (sim->motion.outcome != OUTCOME_RUNNING)
        return 0;
    if (life->held % ACTION_TICKS == 0)
        decide(agent, sim);
    life->held++;
    life->stale++;
    return action_keys(life->decision.action);
}

const Decision *agent_decision(const Agent *agent) {
    return agent->life.held == 1 ? &agent->life.decision : NULL;
}

bool agent_hopeless(const Agent *agent) {
    return agent->life.stale >= HOPELESS_TICKS;
}

Outcome agent_try(Agent *agent, const Level *level, Sim *sim) {
    agent_enter(agent, level);
    while (sim->motion.outcome == OUTCOME_RUNNING && !agent_hopeless(agent))
        sim_step(sim, level, agent_keys(agent, sim));
    return (Outcome)sim->motion.outcome;
}
