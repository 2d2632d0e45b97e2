#include "bots/agents/tree.h"

#include <math.h>

// The action that led here comes first, since a jump needs a few alike. ACTIONS where none is left.
static Action untried(Rng *rng, const TreeNode *node) {
    if (node->parent && !node->children[node->action])
        return node->action;
    Action left[ACTIONS];
    int count = 0;
    for (Action action = 0; action < ACTIONS; action++)
        if (!node->children[action])
            left[count++] = action;
    return count ? left[rng_below(rng, count)] : ACTIONS;
}

static TreeNode *most_promising(Rng *rng, const TreeNode *node, double exploration) {
    double spread = log(node->visits), highest = -1;
    TreeNode *best = node->children[0];
    for (int i = 0, first = rng_below(rng, ACTIONS); i < ACTIONS; i++) {
        TreeNode *child = node->children[(first + i) % ACTIONS];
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
        Action fresh = untried(foresight->rng, node);
        if (fresh == ACTIONS) {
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
    for (Action action = 0; action < ACTIONS; action++) {
        const TreeNode *child = root->children[action];
        foresight->decision.values[action] = child ? child->value : 0;
        foresight->decision.visits[action] = child ? child->visits : 0;
    }
}
