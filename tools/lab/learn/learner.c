#include "lab/learn/learner.h"

#include "base/maths.h"
#include "bots/actor.h"

#include <limits.h>
#include <stdlib.h>

enum { STOP_TICKS = 6 };                   // at rest, from which a place counts as a stop
static const double HANDS = 0.9;           // a skill
static const double NEIGHBOUR_SHARE = 0.5; // of an outcome, that the next moments learn
static const double TIE_BREAK = 0.01;      // of a chance

Sim learner_arrival(const Level *level, Rng *rng) {
    Sim sim = sim_begin(level, RULES_DEFAULT);
    sim.motion.tick = (uint32_t)rng_below(rng, ARRIVAL_SPREAD);
    return sim;
}

Learner learner_begin(Arena *arena, Actor *actor, const Level *level, uint64_t seed) {
    return (Learner){actor, level, rng_stream(seed, "learner", 0),
                     ARENA_NEW(arena, Lore, level_slot_count(level)), 0};
}

// The moment with the best chance of living, by Laplace's rule.
static int choose(const Lore *lore, Rng *rng) {
    int best = 0;
    double most = 0;
    for (int moment = 0; moment < LEARNER_MOMENTS; moment++) {
        double chance =
            (lore->lived[moment] + 1) / (lore->tried[moment] + 2) + TIE_BREAK * rng_unit(rng);
        if (chance > most)
            best = moment, most = chance;
    }
    return best;
}

static void learn(Lore *lore, bool lived) {
    for (int by = -1; lore && by <= 1; by++) {
        int moment = int_wrap(lore->moment + by, LEARNER_MOMENTS);
        double share = by ? NEIGHBOUR_SHARE : 1;
        lore->tried[moment] += share;
        lore->lived[moment] += lived ? share : 0;
    }
}

static int nearest_period(const Level *level, Cell cell) {
    int period = 0, least = INT_MAX;
    for (const Trap *trap = level->traps; trap < level->traps + level->trap_count; trap++) {
        int apart = abs(trap->cell.x - cell.x) + abs(trap->cell.y - cell.y);
        if (trap->kind != TRAP_MINE && apart < least)
            period = trap->period, least = apart;
    }
    return period;
}

static Lore *lore_at(Learner *learner, Cell cell) {
    Lore *lore = &learner->lore[level_slot(learner->level, cell.x, cell.y)];
    if (lore->life != learner->lives)
        lore->moment = choose(lore, &learner->rng);
    lore->life = learner->lives;
    return lore;
}

// The bot is shown a clock that is off by the chosen moment, so it sets off that much later or
// sooner in the cycle. No moment is marked as the true one.
bool learner_try(Learner *learner) {
    const Level *level = learner->level;
    Sim sim = learner_arrival(level, &learner->rng);
    const Player *player = &sim.motion.player;
    learner->lives++;
    actor_reset(learner->actor, (Role){.traits = traits_of_skill(HANDS)}, rng_next(&learner->rng));
    actor_enter(learner->actor, level);
    Lore *left = NULL; // the last stop that it has set off from
    for (int still = 0; sim.motion.outcome == OUTCOME_RUNNING && !actor_hopeless(learner->actor);) {
        Player before = *player;
        Cell cell = player_cell(player);
        Lore *here = lore_at(learner, cell);
        Sim seen = sim;
        seen.motion.tick +=
            (uint32_t)(here->moment * nearest_period(level, cell) / LEARNER_MOMENTS);
        sim_step(&sim, level, actor_keys(learner->actor, &seen));
        bool moved = before.x != player->x || before.y != player->y;
        if (moved && still >= STOP_TICKS) {
            learn(left, true);
            left = here;
        }
        still = moved ? 0 : still + 1;
    }
    learn(left, sim.motion.outcome == OUTCOME_FINISHED);
    return sim.motion.outcome == OUTCOME_FINISHED;
}
