// Open-loop expectimax tree search. It runs no rollouts. A node's value blends the playtraces that
// ended in it with the value of its best child, each by its share of the visits.
#include "bots/agents/planners.h"
#include "bots/agents/tree.h"

#include <math.h>

static const double EXPLORATION = 0.02;

static double expectimax(const ActionNode *node) {
    double best = 0;
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++)
        if (node->children[action])
            best = fmax(best, node->children[action]->value);
    return (node->total + (node->visits - node->endings) * best) / node->visits;
}

AgentAction olets_choose(Foresight *foresight) {
    ActionNode root = {0};
    while (!foresight_spent(foresight)) {
        Playtrace trace;
        ActionNode *node = tree_descend(foresight, &root, EXPLORATION, &trace);
        node->endings++;
        node->total += playtrace_value(&trace);
        for (; node; node = node->parent) {
            node->visits++;
            node->value = expectimax(node);
        }
    }
    tree_report(foresight, &root);
    return foresight_best(foresight);
}
