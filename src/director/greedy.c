// Serves the successor with the highest reward, whatever the risk.
#include "director/kind.h"

static void plan(Director *director) {
    const Mdp *mdp = &director->mdp;
    Arena scratch = {0};
    double *rewards = ARENA_NEW(&scratch, double, mdp->graph->count);
    for (int state = 0; state < mdp->graph->count; state++)
        rewards[state] = mdp->beliefs[state].reward;
    for (int from = GRAPH_START; from < mdp->graph->count; from++)
        director->policy[from] = mdp_best_successor(mdp, from, rewards);
    arena_free(&scratch);
}

const DirectorKind DIRECTOR_GREEDY = {.name = "greedy", .picks = "Highest reward", .plan = plan};
