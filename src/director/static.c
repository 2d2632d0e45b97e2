// The control: serves the states in the order of their table, round and round, whatever the player
// does and whatever the edges say.
#include "director/kind.h"

static void plan(Director *director) {
    int count = director->mdp.graph->count;
    director->policy[GRAPH_START] = director->served % count;
    for (int from = 0; from < count; from++)
        director->policy[from] = (from + 1) % count;
}

const DirectorKind DIRECTOR_STATIC = {.name = "static", .roams = true, .plan = plan};
