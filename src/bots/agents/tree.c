#include "bots/agents/tree.h"

#include <math.h>

// The action that led here comes first, since a jump needs a few alike. AGENT_ACTIONS where none is
// left.
static AgentAction untried(Rng *rng, const ActionNode *node) {
    if (node->parent && !node->children[node->action])
        return node->action;
    AgentAction left[AGENT_ACTIONS];
    int count = 0;
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++)
        if (!node->children[action])
            left[count++] = action;
    return count ? left[rng_below(rng, count)] : AGENT_ACTIONS;
}

static ActionNode *most_promising(Rng *rng, const ActionNode *node, double exploration) {
    double spread = log(node->visits), highest = -1;
    ActionNode *best = node->children[0];
    for (int i = 0, first = rng_below(rng, AGENT_ACTIONS); i < AGENT_ACTIONS; i++) {
        ActionNode *child = node->children[(first + i) % AGENT_ACTIONS];
        double bound = child->value + exploration * sqrt(spread / child->visits);
        if (bound > highest)
            highest = bound, best = child;
    }
    return best;
}

ActionNode *tree_descend(Foresight *foresight, ActionNode *root, double exploration,
                         Playtrace *trace) {
    ActionNode *node = root;
    *trace = foresight_begin(foresight);
    do {
        AgentAction fresh = untried(foresight->rng, node);
        if (fresh == AGENT_ACTIONS) {
            node = most_promising(foresight->rng, node, exploration);
        } else {
            ActionNode *child = node->children[fresh] =
                ARENA_NEW(foresight->scratch, ActionNode, 1);
            *child = (ActionNode){.parent = node, .action = fresh};
            node = child;
        }
        foresight_play(foresight, trace, node->action);
    } while (node->visits > 0 && !playtrace_over(trace));
    return node;
}

void tree_report(Foresight *foresight, const ActionNode *root) {
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++) {
        const ActionNode *child = root->children[action];
        foresight->decision.values[action] = child ? child->value : 0;
        foresight->decision.visits[action] = child ? child->visits : 0;
    }
}
