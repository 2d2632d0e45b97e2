#include "director/horizon.h"

#include <math.h>

static const double DISCOUNT = 0.7; // what is known of the player soon ages

void horizon_plan(Director *director, Rewards *rewards, const void *context) {
    Mdp *mdp = &director->mdp;
    int count = mdp->graph->count;
    Arena scratch = {0};
    double *reward = ARENA_NEW(&scratch, double, count),
           *worth = ARENA_NEW(&scratch, double, count);
    double *lost = ARENA_NEW(&scratch, double, count);
    double *after = ARENA_NEW(&scratch, double, count + 1) + 1; // of leaving a state, or `start`
    for (int state = 0; state < count; state++)
        lost[state] = pow(1 - mdp->beliefs[state].win, director->lives);
    for (int ahead = HORIZON; ahead > 0; ahead--) {
        double target = director_target(director, ahead);
        if (ahead == HORIZON || target != director_target(director, ahead + 1))
            rewards(context, target, reward);
        bool ends_level = (director->place + ahead) % director->segments == 0;
        for (int state = 0; state < count; state++) {
            Belief *belief = &mdp->beliefs[state];
            double ends = ends_level ? 1 : lost[state];
            belief->reward = reward[state];
            belief->utility = ends * after[GRAPH_START] + (1 - ends) * after[state];
            worth[state] = belief->reward + DISCOUNT * belief->utility;
        }
        for (int from = GRAPH_START; from < count; from++) {
            director->policy[from] = mdp_best_successor(mdp, from, worth);
            after[from] = worth[director->policy[from]];
        }
    }
    arena_free(&scratch);
}
