// Any action, each as likely as the others.
#include "bots/agents/planners.h"

AgentAction random_choose(Foresight *foresight) {
    return (AgentAction)rng_below(foresight->rng, AGENT_ACTIONS);
}
