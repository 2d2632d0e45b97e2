// One-step look-ahead: the action after which the score is best.
#include "bots/agents/planners.h"

AgentAction osla_choose(Foresight *foresight) {
    for (AgentAction action = 0; action < AGENT_ACTIONS; action++) {
        Playtrace trace = foresight_begin(foresight);
        foresight_play(foresight, &trace, action);
        foresight_note(foresight, action, playtrace_value(&trace));
    }
    return foresight_best(foresight);
}
