// Stands still.
#include "bots/agents/planners.h"

Action do_nothing_choose(Foresight *foresight) {
    (void)foresight;
    return ACTION_WAIT;
}
