// Policy iteration: serves the successor with the best outlook.
#include "director/pi.h"

#include "director/kind.h"
#include "director/planner.h"

bool pi_create(Arena *arena, Director *director, Error *error __attribute__((unused))) {
    director->own = planner_create(arena, director->mdp.graph);
    return true;
}

void pi_plan(Director *director) {
    planner_solve(director->own, &director->mdp, director->policy);
}

const DirectorKind DIRECTOR_PI = {
    .name = "pi", .picks = "Best outlook", .plan = pi_plan, .create = pi_create};
