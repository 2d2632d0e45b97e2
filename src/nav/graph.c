#include "nav/graph.h"

#include "base/heap.h"
#include "base/maths.h"

#include <stdlib.h>

enum { MAX_DROP = PATCH_SIZE - PATCH_ABOVE - 1, DROP_TICKS = 20, DROP_TICKS_PER_CELL = 5 };

enum { MAX_WEIGHT = (1 << EDGE_WEIGHT_BITS) - 1 };
_Static_assert(2 * (LEVEL_MAX_SIDE + 1) <= MAX_WEIGHT, "the deepest drop must fit an Edge");

// Room is first made for so many edges. A graph with more is matched again, into room of its exact
// size: a growing array would take up to four times the memory.
enum { USUAL_EDGES_A_NODE = 12, MAX_FIRST_EDGES = 1 << 16 };
// From one node: for each facing, to every node of a patch, and a drop.
enum { MAX_EDGES_A_NODE = 2 * (PATCH_SIZE * PATCH_SIZE * NODE_KINDS + 1) };

typedef struct {
    Graph *graph;
    // For each facing and cell, that row of a patch: solid cells in the low byte, traps in the
    // high.
    uint16_t *rows[2];
    Edge *found; // from the node in hand
    int found_count;
} Builder;

int graph_find(const Graph *graph, Node node) {
    if (!level_holds(graph->level, node.cell.x, node.cell.y))
        return GRAPH_NONE;
    int slot = level_slot(graph->level, node.cell.x, node.cell.y);
    return graph->numbers[slot * NODE_KINDS + (int)node.kind] - 1;
}

static void number_nodes(Graph *graph) {
    const Level *level = graph->level;
    for (int y = 0; y < level->height; y++)
        for (int x = 0; x < level->width; x++)
            for (NodeKind kind = 0; kind < NODE_KINDS && !level_solid(level, x, y); kind++)
                if (kind == NODE_STAND ? level_solid(level, x, y + 1)
                                       : player_can_hang(level, (Cell){x, y}, node_facing(kind)))
                    graph->numbers[level_slot(level, x, y) * NODE_KINDS + (int)kind] =
                        ++graph->node_count;
}

static void find_nodes(Arena *arena, Graph *graph) {
    int places = level_slot_count(graph->level) * NODE_KINDS;
    graph->numbers = ARENA_NEW(arena, int, places);
    number_nodes(graph);
    graph->nodes = ARENA_NEW(arena, Node, graph->node_count);
    for (int place = 0; place < places; place++)
        if (graph->numbers[place])
            graph->nodes[graph->numbers[place] - 1] = (Node){
                level_slot_cell(graph->level, place / NODE_KINDS), (NodeKind)(place % NODE_KINDS)};
}

static uint16_t *pack_rows(Arena *arena, const Level *level, int facing) {
    uint16_t *rows = ARENA_NEW(arena, uint16_t, level_slot_count(level));
    for (int y = 0; y < level->height; y++) {
        unsigned solids = 0xff, traps = 0;
        for (int n = -PATCH_BEHIND; n < level->width; n++) {
            int x = facing > 0 ? level->width - 1 - n : n;
            unsigned tile = level_tile(level, x - facing * PATCH_BEHIND, y);
            solids = (solids << 1 | (tile & TILE_SOLID ? 1 : 0)) & 0xff;
            traps = (traps << 1 | (tile & TILE_TRAP ? 1 : 0)) & 0xff;
            rows[level_slot(level, x, y)] = (uint16_t)(solids | traps << 8);
        }
    }
    return rows;
}

static void add_edge(Builder *builder, int from, int to, int ticks, bool trap_free) {
    const Graph *graph = builder->graph;
    for (int i = 0; i < builder->found_count; i++) {
        if (builder->found[i].to == to) { // straight up or down, found facing both ways
            builder->found[i].trap_free |= trap_free;
            return;
        }
    }
    Cell a = graph->nodes[from].cell, b = graph->nodes[to].cell;
    int across = abs(a.x - b.x), up = abs(a.y - b.y);
    int weight = across == 1 && up == 0 ? 1 : int_max(2 * (across + up), 1);
    builder->found[builder->found_count++] =
        (Edge){from, to, (int16_t)ticks, (unsigned)weight & MAX_WEIGHT, false, trap_free};
}

static void match_moves(Builder *builder, const Moves *moves, int from, int facing) {
    const Graph *graph = builder->graph;
    Node source = graph->nodes[from];
    uint64_t solids = 0, traps = 0;
    for (int row = 0; row < PATCH_SIZE; row++) {
        int y = source.cell.y - PATCH_ABOVE + row;
        uint64_t bits = level_holds(graph->level, 0, y)
                            ? builder->rows[facing > 0][level_slot(graph->level, source.cell.x, y)]
                            : 0xff;
        solids |= (bits & 0xff) << row * PATCH_SIZE;
        traps |= (bits >> 8) << row * PATCH_SIZE;
    }
    NodeKind kind = facing > 0 ? source.kind : node_mirrored(source.kind);
    for (const Move *move = moves->from[kind]; move < moves->from[kind] + moves->count[kind];
         move++) {
        Cell offset = move->target.cell;
        if (solids >> ((offset.y + PATCH_ABOVE) * PATCH_SIZE + offset.x + PATCH_BEHIND) & 1)
            continue;
        Node target = {{source.cell.x + facing * offset.x, source.cell.y + offset.y},
                       facing > 0 ? move->target.kind : node_mirrored(move->target.kind)};
        int to = graph_find(graph, target), ticks = INT16_MAX;
        bool trap_free = false;
        for (int i = 0; i < move->patch_count && to != GRAPH_NONE; i++) {
            if (move->patches[i].swept & solids)
                continue;
            ticks = int_min(ticks, move->patches[i].ticks);
            trap_free |= !(move->patches[i].swept & traps);
        }
        if (ticks < INT16_MAX)
            add_edge(builder, from, to, ticks, trap_free);
    }
}

// A fall too deep for a patch, straight down a column.
static void match_drop(Builder *builder, int from, int facing) {
    const Level *level = builder->graph->level;
    Node source = builder->graph->nodes[from];
    Cell cell = {source.cell.x + (source.kind == NODE_STAND ? facing : 0), source.cell.y};
    unsigned tiles = level_tile(level, source.cell.x, source.cell.y);
    for (; !level_solid(level, cell.x, cell.y); cell.y++)
        tiles |= level_tile(level, cell.x, cell.y);
    int depth = --cell.y - source.cell.y;
    if (depth > MAX_DROP)
        add_edge(builder, from, graph_find(builder->graph, (Node){cell, NODE_STAND}),
                 DROP_TICKS + DROP_TICKS_PER_CELL * depth, !(tiles & TILE_TRAP));
}

// Counts all the edges, and tells whether `capacity` was enough to keep them.
static bool find_edges(Arena *arena, Builder *builder, const Moves *moves, int capacity) {
    Graph *graph = builder->graph;
    graph->edges = ARENA_NEW(arena, Edge, capacity);
    graph->edge_count = 0;
    for (int node = 0; node < graph->node_count; node++) {
        builder->found_count = 0;
        for (int facing = -1; facing <= 1; facing += 2) {
            match_moves(builder, moves, node, facing);
            match_drop(builder, node, facing);
        }
        for (int i = 0; i < builder->found_count; i++, graph->edge_count++)
            if (graph->edge_count < capacity)
                graph->edges[graph->edge_count] = builder->found[i];
        graph->first_out[node + 1] = graph->edge_count;
    }
    return graph->edge_count <= capacity;
}

static void index_incoming(Arena *arena, Graph *graph) {
    graph->first_in = ARENA_NEW(arena, int, graph->node_count + 2);
    graph->incoming = ARENA_NEW(arena, int, graph->edge_count);
    for (int i = 0; i < graph->edge_count; i++)
        graph->first_in[graph->edges[i].to + 2]++;
    for (int node = 0; node < graph->node_count; node++)
        graph->first_in[node + 2] += graph->first_in[node + 1];
    for (int i = 0; i < graph->edge_count; i++) {
        Edge *edge = &graph->edges[i];
        graph->incoming[graph->first_in[edge->to + 1]++] = i;
        edge->two_way = graph_edge(graph, edge->to, edge->from) != NULL;
    }
}

Graph graph_build(Arena *arena, const Moves *moves, const Level *level) {
    Graph graph = {.level = level};
    Edge found[MAX_EDGES_A_NODE];
    Builder builder = {&graph, {pack_rows(arena, level, -1), pack_rows(arena, level, 1)}, found, 0};
    find_nodes(arena, &graph);
    graph.first_out = ARENA_NEW(arena, int, graph.node_count + 1);
    ArenaMark mark = arena_mark(arena);
    if (!find_edges(arena, &builder, moves,
                    int_min(USUAL_EDGES_A_NODE * graph.node_count, MAX_FIRST_EDGES))) {
        arena_rewind(arena, mark);
        find_edges(arena, &builder, moves, graph.edge_count);
    }
    index_incoming(arena, &graph);
    return graph;
}

int graph_node_under(const Graph *graph, Cell cell) {
    while (!level_solid(graph->level, cell.x, cell.y + 1))
        cell.y++;
    return graph_find(graph, (Node){cell, NODE_STAND});
}

int graph_node_of(const Graph *graph, const Player *player) {
    NodeKind hang = player->facing > 0 ? NODE_HANG_RIGHT : NODE_HANG_LEFT;
    if (player->stance != STANCE_STAND && player->stance != STANCE_HANG)
        return GRAPH_NONE;
    return graph_find(
        graph, (Node){player_cell(player), player->stance == STANCE_STAND ? NODE_STAND : hang});
}

const Edge *graph_edge(const Graph *graph, int from, int to) {
    for (int i = graph->first_out[from]; i < graph->first_out[from + 1]; i++)
        if (graph->edges[i].to == to)
            return &graph->edges[i];
    return NULL;
}

bool graph_node_safe(const Graph *graph, int node) {
    Cell cell = graph->nodes[node].cell;
    return !(level_tile(graph->level, cell.x, cell.y) & TILE_DANGER);
}

Paths graph_paths(Arena *arena, const Graph *graph, int source, unsigned rules) {
    Paths paths = {ARENA_NEW(arena, int, graph->node_count),
                   ARENA_NEW(arena, int, graph->node_count)};
    for (int node = 0; node < graph->node_count; node++)
        paths.weight[node] = paths.via[node] = GRAPH_NONE;
    bool backward = rules & GRAPH_BACKWARD;
    const int *first = backward ? graph->first_in : graph->first_out;
    Heap open = {.arena = arena};
    paths.weight[source] = 0;
    heap_push(&open, 0, source);
    for (int weight, node; heap_pop(&open, &weight, &node);) {
        for (int i = first[node]; i < first[node + 1] && weight == paths.weight[node]; i++) {
            const Edge *edge = &graph->edges[backward ? graph->incoming[i] : i];
            int next = backward ? edge->from : edge->to, total = weight + edge->weight;
            if (((rules & GRAPH_TWO_WAY) && !edge->two_way) ||
                ((rules & GRAPH_TRAP_FREE) && !edge->trap_free) ||
                (paths.weight[next] != GRAPH_NONE && paths.weight[next] <= total))
                continue;
            paths.weight[next] = total;
            paths.via[next] = node;
            heap_push(&open, total, next);
        }
    }
    return paths;
}
