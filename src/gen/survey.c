#include "gen/survey.h"

Survey survey_take(Arena *arena, const Moves *moves, const Draft *draft) {
    Survey survey = {.level = ARENA_NEW(arena, Level, 1), .port_count = draft->door_count};
    *survey.level = draft_level(arena, draft);
    survey.graph = graph_build(arena, moves, survey.level);
    for (int i = 0; i < draft->door_count; i++)
        survey.ports[i] = graph_node_under(&survey.graph, draft_port(draft, draft->doors[i]));
    return survey;
}

bool survey_sound(Arena *arena, const Survey *survey) {
    Paths back = graph_paths(arena, &survey->graph, survey->ports[0], GRAPH_BACKWARD);
    for (int node = 0; node < survey->graph.node_count; node++)
        if (back.weight[node] == GRAPH_NONE)
            return false;
    Paths out = graph_paths(arena, &survey->graph, survey->ports[0], 0);
    for (int i = 1; i < survey->port_count; i++)
        if (out.weight[survey->ports[i]] == GRAPH_NONE)
            return false;
    return true;
}
