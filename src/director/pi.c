// Policy iteration. Each plan starts from the last one's policy and utilities.
#include "director/kind.h"

static const double DISCOUNT = 0.95, DEATH_REWARD = -1;
enum { SWEEPS = 20, MAX_ROUNDS = 200 };

// Q: what serving a state is worth.
static inline double outlook(const Belief *belief) {
    return belief->win * (belief->reward + DISCOUNT * belief->utility) +
           (1 - belief->win) * DEATH_REWARD;
}

static void evaluate(Director *director) {
    Belief *beliefs = director->mdp.beliefs;
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (int state = 0; state < director->mdp.graph->count; state++)
            beliefs[state].utility = outlook(&beliefs[director->policy[state]]);
}

void pi_plan(Director *director) {
    bool changed = true;
    for (int round = 0; round < MAX_ROUNDS; round++) {
        bool last = !changed;
        evaluate(director);
        changed = director_choose_best(director, outlook);
        if (last)
            return;
    }
}

const DirectorKind DIRECTOR_PI = {.name = "pi", .picks = "Best outlook", .plan = pi_plan};
