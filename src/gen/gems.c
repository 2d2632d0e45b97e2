#include "gen/gems.h"

#include "nav/proof.h"

enum { MIN_DETOUR = 4, RISK_PERCENT = 50 }; // the detour is in edge weights

static void offer(Level *level, Cell cell) {
    if (!level_solid(level, cell.x, cell.y))
        level->tiles[level_slot(level, cell.x, cell.y)] |= TILE_GEM;
}

// For each node, the least weight of a path to it from any main route; INT16_MAX for none.
static int *measure_detours(Arena *arena, const Survey *survey) {
    const Graph *graph = &survey->graph;
    Routes routes = survey_main_routes(arena, survey);
    int *detour = ARENA_NEW(arena, int, graph->node_count);
    for (int node = 0; node < graph->node_count; node++)
        detour[node] = INT16_MAX;
    for (const Route *route = routes.routes; route < routes.routes + routes.count; route++)
        for (int i = 0; i < route->count; i++)
            detour[graph_find(graph, route->nodes[i])] = 0;
    for (bool lowered = true; lowered;) {
        lowered = false;
        for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
            if (detour[edge->from] + edge->weight < detour[edge->to]) {
                detour[edge->to] = detour[edge->from] + edge->weight;
                lowered = true;
            }
        }
    }
    return detour;
}

// The safe floor inside the room that is farthest from every main route, or GRAPH_NONE.
static int end_of_detour(Arena *arena, const Survey *survey) {
    const Graph *graph = &survey->graph;
    const int *detour = measure_detours(arena, survey);
    int best = GRAPH_NONE, longest = MIN_DETOUR - 1;
    for (int node = 0; node < graph->node_count; node++)
        if (detour[node] > longest && graph->nodes[node].kind == NODE_STAND &&
            graph_node_safe(graph, node) &&
            level_door_side(survey->level, graph->nodes[node].cell) == SIDE_NONE)
            best = node, longest = detour[node];
    return best;
}

void gems_offer(Arena *arena, const Survey *survey, Rng *rng) {
    Level *level = survey->level;
    int detour = end_of_detour(arena, survey);
    if (detour != GRAPH_NONE)
        offer(level, survey->graph.nodes[detour].cell);
    if (level->trap_count > 0 && rng_percent(rng, RISK_PERCENT)) {
        const Trap *trap = &level->traps[rng_below(rng, level->trap_count)];
        if (trap->kind == TRAP_SAW || (trap->kind == TRAP_SQUEEZE && trap->height > 1))
            offer(level, cell_towards(trap->cell, SIDE_TOP));
    }
}

void gems_prove(Arena *arena, Nav *nav, const Survey *survey, const Cell *prize) {
    Level *level = survey->level;
    if (prize)
        offer(level, *prize);
    for (int n = 0; n < level->width * level->height; n++) {
        Cell cell = {n % level->width, n / level->width};
        unsigned tile = level_tile(level, cell.x, cell.y);
        if ((tile & TILE_GEM) && !proof_of_visit(arena, nav, &survey->graph, level->start, cell))
            level_set(level, cell.x, cell.y, tile & ~(unsigned)TILE_GEM);
    }
    level_index(arena, level);
}
