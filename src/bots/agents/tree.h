// The open-loop search tree of MCTS and OLETS. A node stands for a sequence of actions and holds
// no state: each descent plays them anew, in another guess at the future.
#pragma once

#include "bots/agents/foresight.h"

typedef struct ActionNode ActionNode;
struct ActionNode {
    ActionNode *parent, *children[AGENT_ACTIONS];
    AgentAction action; // that leads to it
    int visits;
    int endings;  // visits that went no deeper; OLETS alone counts them
    double total; // of the values that it is credited with
    double value; // by which it is chosen
};

// Plays from the root by the upper confidence bound, value + exploration * sqrt(ln N / n), until
// the playtrace is over or a node has been added. Returns the last node; no count is changed.
ActionNode *tree_descend(Foresight *foresight, ActionNode *root, double exploration,
                         Playtrace *trace);

// Copies the values and visits of the root's children into the decision.
void tree_report(Foresight *foresight, const ActionNode *root);
