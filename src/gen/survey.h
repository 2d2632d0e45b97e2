// A draft with its level and graph, and what the graph says of it.
#pragma once

#include "gen/draft.h"
#include "nav/routes.h"

typedef struct {
    Level *level;
    Graph graph;
    int ports[DRAFT_MAX_DOORS]; // the doors' nodes
    int port_count;
} Survey;

Survey survey_take(Arena *arena, const Moves *moves, const Draft *draft);

// The same for a finished room, whose doors are its start, its exit and the other gaps in its wall.
Survey survey_of_room(Arena *arena, const Moves *moves, const Level *room);

// The main routes alone, from the first door to each other that it reaches.
Routes survey_main_routes(Arena *arena, const Survey *survey);

// Whether edges lead from the start to every door and from every node to the start:
// Koens's existPaths, and no pit or sealed pocket.
bool survey_sound(Arena *arena, const Survey *survey);
