// What sets one director apart. To add one, define its DirectorKind in a file of its own, declare
// it here and list it in director.c.
#pragma once

#include "director/director.h"

struct DirectorKind {
    const char *name;
    const char *picks;                // opens the reason: "Best outlook"; NULL for a fixed order
    void (*plan)(Director *director); // fills in the policy
    void (*after_level)(Director *director); // may be NULL
};

extern const DirectorKind DIRECTOR_API, DIRECTOR_PI, DIRECTOR_GREEDY, DIRECTOR_RANDOM,
    DIRECTOR_STATIC;

void pi_plan(Director *director);

// Points the policy at each state's successor of the highest worth, the first of equals. True
// where that changed it.
static inline bool director_choose_best(Director *director, double (*worth)(const Belief *)) {
    const Mdp *mdp = &director->mdp;
    bool changed = false;
    for (int from = GRAPH_START; from < mdp->graph->count; from++) {
        int count;
        const int *successors = mdp_successors(mdp, from, &count);
        int best = successors[0];
        for (int i = 1; i < count; i++)
            if (worth(&mdp->beliefs[successors[i]]) > worth(&mdp->beliefs[best]))
                best = successors[i];
        changed |= best != director->policy[from];
        director->policy[from] = best;
    }
    return changed;
}
