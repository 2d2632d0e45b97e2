// The interface behind which each agent has a file: choose an action, and leave the values of all
// that were tried in the foresight's decision.
#pragma once

#include "bots/agents/foresight.h"

typedef AgentAction Planner(Foresight *foresight);

Planner do_nothing_choose, random_choose, osla_choose, gts_choose, rs_choose, rhea_choose,
    mcts_choose, olets_choose;
