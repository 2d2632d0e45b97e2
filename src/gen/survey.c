#include "gen/survey.h"

Survey survey_take(Arena *arena, const Moves *moves, const Draft *draft) {
    Survey survey = {.level = ARENA_NEW(arena, Level, 1), .port_count = draft->door_count};
    *survey.level = draft_level(arena, draft);
    survey.graph = graph_build(arena, moves, survey.level);
    for (int i = 0; i < draft->door_count; i++)
        survey.ports[i] = graph_node_under(&survey.graph, draft_port(draft, draft->doors[i]));
    return survey;
}

static void add_port(Survey *survey, Cell cell) {
    const Level *level = survey->level;
    const Draft frame = {.width = level->width};
    Cell port = draft_port(&frame, (Door){level_door_side(level, cell), cell});
    if (survey->port_count < DRAFT_MAX_DOORS)
        survey->ports[survey->port_count++] =
            graph_node_under(&survey->graph, level_solid(level, port.x, port.y) ? cell : port);
}

Survey survey_of_room(Arena *arena, const Moves *moves, const Level *room) {
    Survey survey = {.level = ARENA_NEW(arena, Level, 1)};
    *survey.level = *room;
    survey.graph = graph_build(arena, moves, survey.level);
    add_port(&survey, room->start);
    add_port(&survey, room->exit);
    for (int n = 0; n < room->width * room->height; n++) {
        Cell cell = {n % room->width, n / room->width};
        if (!level_solid(room, cell.x, cell.y) && level_door_side(room, cell) != SIDE_NONE &&
            !cell_same(cell, room->start) && !cell_same(cell, room->exit))
            add_port(&survey, cell);
    }
    return survey;
}

Routes survey_main_routes(Arena *arena, const Survey *survey) {
    return routes_main(arena, &survey->graph, survey->ports, survey->port_count);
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
