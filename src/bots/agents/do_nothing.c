// Stands still.
#include "bots/agents/planners.h"

AgentAction do_nothing_choose(Foresight *foresight) {
    (void)foresight;
    return DO_WAIT;
}
