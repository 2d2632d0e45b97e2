// Draws a successor for each state, anew for each plan.
#include "base/rng.h"
#include "director/kind.h"

static void plan(Director *director) {
    Rng rng = rng_stream(director->seed, "director", (uint64_t)director->plans);
    for (int from = GRAPH_START; from < director->mdp.graph->count; from++) {
        int count;
        const int *successors = mdp_successors(&director->mdp, from, &count);
        director->policy[from] = successors[rng_below(&rng, count)];
    }
}

const DirectorKind DIRECTOR_RANDOM = {.name = "random", .picks = "Random pick", .plan = plan};
