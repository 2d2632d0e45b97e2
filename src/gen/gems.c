#include "gen/gems.h"

#include "base/maths.h"
#include "nav/proof.h"
#include "nav/routes.h"

enum { MIN_DETOUR = 4, RISK_PERCENT = 50 }; // the detour is in edge weights

static void offer(Arena *arena, Nav *nav, const Survey *survey, Cell cell) {
    Level *level = survey->level;
    if (!level_solid(level, cell.x, cell.y) &&
        proof_of_visit(arena, nav, &survey->graph, level->start, cell))
        level->tiles[level_slot(level, cell.x, cell.y)] |= TILE_GEM;
}

// The safe floor inside the room that is farthest from every main route, or GRAPH_NONE.
static int end_of_detour(Arena *arena, const Survey *survey) {
    const Graph *graph = &survey->graph;
    Routes routes = routes_find(arena, graph, survey->ports, survey->port_count);
    int *detour = ARENA_NEW(arena, int, graph->node_count);
    for (int node = 0; node < graph->node_count; node++)
        detour[node] = INT16_MAX;
    for (const Route *route = routes.routes; route < routes.routes + routes.main_count; route++) {
        for (int i = 0; i < route->count; i++) {
            Paths paths = graph_paths(arena, graph, graph_find(graph, route->nodes[i]), 0);
            for (int node = 0; node < graph->node_count; node++)
                detour[node] = int_min(detour[node], paths.weight[node]);
        }
    }
    int best = GRAPH_NONE, longest = MIN_DETOUR - 1;
    for (int node = 0; node < graph->node_count; node++)
        if (detour[node] > longest && graph->nodes[node].kind == NODE_STAND &&
            graph_node_safe(graph, node) &&
            level_door_side(survey->level, graph->nodes[node].cell) == SIDE_NONE)
            best = node, longest = detour[node];
    return best;
}

void gems_place(Arena *arena, Nav *nav, const Survey *survey, const Cell *prize, Rng *rng) {
    Level *level = survey->level;
    int detour = end_of_detour(arena, survey);
    if (detour != GRAPH_NONE)
        offer(arena, nav, survey, survey->graph.nodes[detour].cell);
    if (prize)
        offer(arena, nav, survey, *prize);
    if (level->trap_count > 0 && rng_percent(rng, RISK_PERCENT)) {
        const Trap *trap = &level->traps[rng_below(rng, level->trap_count)];
        if (trap->kind == TRAP_SAW || (trap->kind == TRAP_SQUEEZE && trap->height > 1))
            offer(arena, nav, survey, cell_towards(trap->cell, SIDE_TOP));
    }
    level_index(arena, level);
}
