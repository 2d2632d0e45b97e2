// Serves the successor with the highest reward, whatever the risk.
#include "director/kind.h"

static double reward(const Belief *belief) {
    return belief->reward;
}

static void plan(Director *director) {
    director_choose_best(director, reward);
}

const DirectorKind DIRECTOR_GREEDY = {.name = "greedy", .picks = "Highest reward", .plan = plan};
