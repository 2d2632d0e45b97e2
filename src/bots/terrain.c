#include "bots/terrain.h"

#include "base/heap.h"
#include "base/maths.h"

#include <stdlib.h>

enum {
    JUMP_SURCHARGE = 10,  // ticks: walking is easier
    TRAP_SURCHARGE = 240, // ticks of detour that avoiding a trap is worth
    MINE_SURCHARGE = 10,  // ticks
    AVOIDED = 1200,       // ticks
    MAX_SURCHARGE = 16 * AVOIDED,
    AVOID_RADIUS = 4,      // cells
    OFF_GRAPH = 1 << 24,   // ticks to go, at least, where the graph knows no way to the exit
    OFF_GRAPH_WEIGHT = 16, // of the field there, which must outweigh the surcharges
    REACH_ACROSS = 4,      // cells
    REACH_UP = 2,
    REACH_DOWN = 8,
};

bool terrain_within_reach(Cell from, Cell to) {
    return abs(to.x - from.x) <= REACH_ACROSS && from.y - to.y <= REACH_UP &&
           to.y - from.y <= REACH_DOWN;
}

// Traps keep their numbers, so that a Motion's fuses mean the same in both levels.
static Level with_only_mines(Arena *arena, const Level *level) {
    Level calm = *level;
    calm.first_link = ARENA_NEW(arena, int, level_slot_count(level));
    calm.links = ARENA_NEW(arena, TrapLink, level->trap_count + 1);
    for (int i = 0; i < level->trap_count; i++) {
        const Trap *trap = &level->traps[i];
        int *first = &calm.first_link[level_slot(level, trap->cell.x, trap->cell.y)];
        if (trap->kind == TRAP_MINE) {
            calm.links[i + 1] = (TrapLink){i, *first};
            *first = i + 1;
        }
    }
    return calm;
}

static unsigned tile_of(const Terrain *terrain, int node) {
    Cell cell = terrain->graph.nodes[node].cell;
    return level_tile(&terrain->level, cell.x, cell.y);
}

bool terrain_by_exit(const Level *level, Node node) {
    Cell exit = level->exit, cell = node.cell;
    if (level_solid(level, exit.x, exit.y + 1))
        return cell_same(cell, exit);
    bool too_high = node.kind == NODE_STAND && cell.y - exit.y >= REACH_UP; // but for the hands
    if (too_high || abs(cell.x - exit.x) > 1 || !terrain_within_reach(cell, exit))
        return false;
    for (int y = int_min(cell.y, exit.y); y <= int_max(cell.y, exit.y); y++)
        if (level_solid(level, exit.x, y))
            return false;
    return true;
}

static void measure(Arena *scratch, Terrain *terrain) {
    const Graph *graph = &terrain->graph;
    Heap open = {.arena = scratch};
    for (int node = 0; node < graph->node_count; node++) {
        Node place = graph->nodes[node];
        int ticks = int_min(field_at(&terrain->field, place.cell), OFF_GRAPH);
        terrain->to_go[node] =
            terrain_by_exit(&terrain->level, place) ? ticks : OFF_GRAPH + OFF_GRAPH_WEIGHT * ticks;
        heap_push(&open, terrain->to_go[node], node);
    }
    for (int ticks, node; heap_pop(&open, &ticks, &node);) {
        if (ticks != terrain->to_go[node])
            continue;
        for (int i = graph->first_in[node]; i < graph->first_in[node + 1]; i++) {
            const Edge *edge = &graph->edges[graph->incoming[i]];
            int total = ticks + edge->ticks + terrain->surcharge[graph->incoming[i]];
            if (total < terrain->to_go[edge->from]) {
                terrain->to_go[edge->from] = total;
                heap_push(&open, total, edge->from);
            }
        }
    }
}

void terrain_build_bare(Arena *arena, const Moves *moves, const Level *level, Terrain *terrain) {
    *terrain = (Terrain){.level = *level};
    terrain->graph = graph_build(arena, moves, &terrain->level);
}

void terrain_build(Arena *arena, const Moves *moves, const Level *level, Terrain *terrain) {
    terrain_build_bare(arena, moves, level, terrain);
    terrain->calm = with_only_mines(arena, level);
    terrain->field = field_build(arena, &terrain->graph, &terrain->level);
    terrain->surcharge = ARENA_NEW(arena, int, terrain->graph.edge_count);
    terrain->to_go = ARENA_NEW(arena, int, terrain->graph.node_count);
    for (int i = 0; i < terrain->graph.edge_count; i++) {
        const Edge *edge = &terrain->graph.edges[i];
        bool enters_trap = !edge->trap_free && !(tile_of(terrain, edge->from) & TILE_TRAP);
        terrain->surcharge[i] = (edge->weight > 1 ? JUMP_SURCHARGE : 0) +
                                (enters_trap ? TRAP_SURCHARGE : 0) +
                                (tile_of(terrain, edge->to) & TILE_MINE ? MINE_SURCHARGE : 0);
    }
    ArenaMark mark = arena_mark(arena);
    measure(arena, terrain);
    arena_rewind(arena, mark);
}

void terrain_avoid(Arena *scratch, Terrain *terrain, int node) {
    const Graph *graph = &terrain->graph;
    Area near = area_around(graph->nodes[node].cell, AVOID_RADIUS);
    for (int i = 0; i < graph->edge_count; i++) {
        const Edge *edge = &graph->edges[i];
        if (edge->from == node ||
            (!edge->trap_free && area_holds(near, graph->nodes[edge->from].cell)))
            terrain->surcharge[i] = int_min(terrain->surcharge[i] + AVOIDED, MAX_SURCHARGE);
    }
    ArenaMark mark = arena_mark(scratch);
    measure(scratch, terrain);
    arena_rewind(scratch, mark);
}

int terrain_footing(const Terrain *terrain, const Player *player) {
    int node = graph_node_of(&terrain->graph, player);
    if (node != GRAPH_NONE || player->stance != STANCE_STAND)
        return node;
    Cell cell = player_cell(player);
    cell.x += player->x % CELL < CELL / 2 ? -1 : 1;
    return graph_find(&terrain->graph, (Node){cell, NODE_STAND});
}
