// Greedy tree search: always expands the best state found so far, in one guess at the future.
#include "base/heap.h"
#include "bots/agents/planners.h"

enum { KEY_SCALE = 1 << 20 }; // of the heap's keys

typedef struct {
    Playtrace trace;
    AgentAction first;
} Branch;

AgentAction gts_choose(Foresight *foresight) {
    int most = foresight->budget / ACTION_TICKS + AGENT_ACTIONS + 1, count = 1;
    Branch *branches = ARENA_NEW(foresight->scratch, Branch, most);
    Heap open = {.arena = foresight->scratch};
    branches[0].trace = foresight_begin(foresight);
    heap_push(&open, 0, 0);
    for (int key, parent; !foresight_spent(foresight) && heap_pop(&open, &key, &parent);) {
        int order[AGENT_ACTIONS];
        rng_order(foresight->rng, order, AGENT_ACTIONS);
        for (int i = 0; i < AGENT_ACTIONS; i++, count++) {
            Branch *branch = &branches[count];
            *branch = branches[parent];
            if (parent == 0)
                branch->first = (AgentAction)order[i];
            foresight_play(foresight, &branch->trace, (AgentAction)order[i]);
            double value = playtrace_value(&branch->trace);
            foresight_note(foresight, branch->first, value);
            if (!playtrace_over(&branch->trace))
                heap_push(&open, (int)((1 - value) * KEY_SCALE), count);
        }
    }
    return foresight_best(foresight);
}
