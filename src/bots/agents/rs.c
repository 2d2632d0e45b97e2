// Random search: the first action of the best of many random playtraces.
#include "bots/agents/planners.h"

AgentAction rs_choose(Foresight *foresight) {
    while (!foresight_spent(foresight)) {
        AgentAction plan[PLAYTRACE_DEPTH];
        foresight_draw_plan(foresight, plan);
        foresight_try(foresight, plan);
    }
    return foresight_best(foresight);
}
