// Monte Carlo tree search (UCT): a node's value is the mean of the random rollouts through it.
#include "bots/agents/planners.h"
#include "bots/agents/tree.h"

#include <math.h>

enum { ROLLOUT_ACTIONS = 2 };
static const double EXPLORATION = 0.1;

// Random play near a trap mostly dies. At a death's full cost the mean would never favour going on.
static const double WORST_ROLLOUT = 0.45;

static double roll_out(Foresight *foresight, Playtrace *trace, AgentAction action) {
    for (int i = 0; i < ROLLOUT_ACTIONS && !playtrace_over(trace); i++) {
        action = foresight_draw(foresight, action);
        foresight_play(foresight, trace, action);
    }
    return fmax(playtrace_value(trace), WORST_ROLLOUT);
}

AgentAction mcts_choose(Foresight *foresight) {
    ActionNode root = {0};
    while (!foresight_spent(foresight)) {
        Playtrace trace;
        ActionNode *node = tree_descend(foresight, &root, EXPLORATION, &trace);
        for (double value = roll_out(foresight, &trace, node->action); node; node = node->parent) {
            node->total += value;
            node->value = node->total / ++node->visits;
        }
    }
    tree_report(foresight, &root);
    return foresight_best(foresight);
}
