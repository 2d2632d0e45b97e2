#include "bots/agents/tree.h"

#include <math.h>

// The action that led here comes first, since a jump needs a few alike. AGENT_ACTIONS where none is
// left.
static AgentAction untried(Rng *rng, const TreeNode *node) {
    if (node->parent && !node->children[node->action])
        return node->action;
    AgentAction left[AGENT_ACTIONS];
    int count = 0;
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++)
        if (!node->children[action])
            left[count++] = action;
    return count ? left[rng_below(rng, count)] : AGENT_ACTIONS;
}

static TreeNode *most_promising(Rng *rng, const TreeNode *node, double exploration) {
    double spread = log(node->visits), highest = -1;
    TreeNode *best = node->children[0];
    for (int i = 0, first = rng_below(rng, AGENT_ACTIONS); i < AGENT_ACTIONS; i++) {
        TreeNode *child = node->children[(first + i) % AGENT_ACTIONS];
        double bound = child->value + exploration * sqrt(spread / child->visits);
        if (bound > highest)
            highest = bound, best = child;
    }
    return best;
}

TreeNode *tree_descend(Foresight *foresight, TreeNode *root, double exploration, Playtrace *trace) {
    TreeNode *node = root;
    *trace = foresight_begin(foresight);
    do {
        AgentAction fresh = untried(foresight->rng, node);
        if (fresh == AGENT_ACTIONS) {
            node = most_promising(foresight->rng, node, exploration);
        } else {
            TreeNode *child = node->children[fresh] = ARENA_NEW(foresight->scratch, TreeNode, 1);
            *child = (TreeNode){.parent = node, .action = fresh};
            node = child;
        }
        foresight_play(foresight, trace, node->action);
    } while (node->visits > 0 && !playtrace_over(trace));
    return node;
}

void tree_report(Foresight *foresight, const TreeNode *root) {
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++) {
        const TreeNode *child = root->children[action];
        foresight->decision.values[action] = child ? child->value : 0;
        foresight->decision.visits[action] = child ? child->visits : 0;
    }
}
