// Rolling horizon evolution: a small population of plans, bred by tournament, one-point crossover
// and mutation. The best plan, less its first action, joins the next decision's population.
#include "bots/agents/planners.h"

#include <string.h>

enum { POPULATION = 10 };

typedef struct {
    AgentAction plan[PLAYTRACE_DEPTH];
    double fitness;
} Individual;

static const Individual *tournament(Rng *rng, const Individual *population) {
    const Individual *one = &population[rng_below(rng, POPULATION)];
    const Individual *other = &population[rng_below(rng, POPULATION)];
    return one->fitness >= other->fitness ? one : other;
}

static Individual breed(Foresight *foresight, const Individual *population) {
    Rng *rng = foresight->rng;
    Individual child = *tournament(rng, population);
    const Individual *mate = tournament(rng, population);
    for (int i = rng_between(rng, 1, PLAYTRACE_DEPTH - 1); i < PLAYTRACE_DEPTH; i++)
        child.plan[i] = mate->plan[i];
    int gene = rng_below(rng, PLAYTRACE_DEPTH);
    child.plan[gene] = (AgentAction)rng_below(rng, AGENT_ACTIONS);
    if (gene + 1 < PLAYTRACE_DEPTH)
        child.plan[gene + 1] = foresight_draw(foresight, child.plan[gene]);
    child.fitness = foresight_try(foresight, child.plan);
    return child;
}

// The fittest for a `sign` of 1, the least fit for -1.
static Individual *extreme(Individual *population, int count, int sign) {
    Individual *found = population;
    for (int i = 1; i < count; i++)
        if (sign * population[i].fitness > sign * found->fitness)
            found = &population[i];
    return found;
}

AgentAction rhea_choose(Foresight *foresight) {
    Individual population[POPULATION];
    int count = 0;
    do {
        Individual *founder = &population[count];
        if (count == 0)
            memcpy(founder->plan, foresight->plan, sizeof founder->plan);
        else
            foresight_draw_plan(foresight, founder->plan);
        founder->fitness = foresight_try(foresight, founder->plan);
    } while (++count < POPULATION && !foresight_spent(foresight));
    while (count == POPULATION && !foresight_spent(foresight)) {
        Individual child = breed(foresight, population), *weakest = extreme(population, count, -1);
        if (child.fitness >= weakest->fitness)
            *weakest = child;
    }
    const AgentAction *best = extreme(population, count, 1)->plan;
    memcpy(foresight->plan, best + 1, (PLAYTRACE_DEPTH - 1) * sizeof *best);
    return best[0];
}
