// Any action, each as likely as the others.
#include "bots/agents/planners.h"

Action random_choose(Foresight *foresight) {
    return (Action)rng_below(foresight->rng, ACTIONS);
}
