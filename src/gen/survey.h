// A draft with its level and graph, and what the graph says of it.
#pragma once

#include "gen/draft.h"
#include "nav/graph.h"

typedef struct {
    Level *level;
    Graph graph;
    int ports[DRAFT_MAX_DOORS]; // the doors' nodes
    int port_count;
} Survey;

Survey survey_take(Arena *arena, const Moves *moves, const Draft *draft);

// Whether edges lead from the start to every door and from every node to the start:
// Koens's existPaths, and no pit or sealed pocket.
bool survey_sound(Arena *arena, const Survey *survey);
