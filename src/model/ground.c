#include "model/ground.h"

#include "base/heap.h"
#include "base/maths.h"
#include "model/passage.h"

#include <limits.h>
#include <math.h>

enum { MAX_MINED = 512 }; // nodes in one spread, so that a field of mines takes bounded time
enum { MAX_ROAM = 32 };   // an Edge's weights: two of the longest jumps

static int root_of(int *obstacle, int trap) {
    while (obstacle[trap] != trap)
        trap = obstacle[trap] = obstacle[obstacle[trap]];
    return trap;
}

static int first_link(const Level *level, Cell cell) {
    return level_holds(level, cell.x, cell.y) ? level->first_link[level_slot(level, cell.x, cell.y)]
                                              : 0;
}

static void join_chain(const Level *level, int *obstacle, int trap, Cell cell) {
    for (int link = first_link(level, cell); link; link = level->links[link].next) {
        int other = level->links[link].trap;
        if (level->traps[other].kind == TRAP_MINE ||
            level->traps[other].period != level->traps[trap].period)
            continue;
        int a = root_of(obstacle, trap), b = root_of(obstacle, other);
        obstacle[int_max(a, b)] = int_min(a, b);
    }
}

static int *find_obstacles(Arena *arena, const Level *level) {
    int *obstacle = ARENA_NEW(arena, int, level->trap_count);
    for (int trap = 0; trap < level->trap_count; trap++)
        obstacle[trap] = trap;
    for (int trap = 0; trap < level->trap_count; trap++) {
        Area cells = trap_cells(&level->traps[trap]);
        for (int n = 0; n < cells.width * cells.height && level->traps[trap].kind != TRAP_MINE; n++)
            for (Side side = 0; side <= SIDE_NONE; side++)
                join_chain(level, obstacle, trap, cell_towards(area_cell(cells, n), side));
    }
    for (int trap = 0; trap < level->trap_count; trap++)
        obstacle[trap] = root_of(obstacle, trap);
    return obstacle;
}

Ground *ground_build(Arena *arena, const Moves *moves, const Level *level) {
    Ground *ground = ARENA_NEW(arena, Ground, 1);
    terrain_build_bare(arena, moves, level, &ground->terrain);
    int nodes = ground->terrain.graph.node_count;
    ground->moves = moves;
    ground->obstacle = find_obstacles(arena, level);
    ground->windows = arena_alloc(arena, (size_t)level->trap_count, sizeof ground->windows[0]);
    for (int trap = 0; trap < level->trap_count; trap++) {
        for (int climbs = 0; climbs < 2 && level->traps[trap].kind != TRAP_MINE; climbs++) {
            double own = passage_window(level, &level->traps[trap], climbs);
            double *least = &ground->windows[ground->obstacle[trap]][climbs];
            *least = ground->obstacle[trap] == trap ? own : fmin(*least, own);
        }
    }
    ground->approaches = ARENA_NEW(arena, Approach, nodes);
    ground->reached = ARENA_NEW(arena, int, nodes);
    return ground;
}

static Cell cell_of_node(const Ground *ground, int node) {
    return ground->terrain.graph.nodes[node].cell;
}

bool ground_mined(const Ground *ground, int node) {
    Cell cell = cell_of_node(ground, node);
    return (level_tile(&ground->terrain.level, cell.x, cell.y) & TILE_DANGER) == TILE_MINE;
}

static bool listed(const Ground *ground, const int *traps, int count, int trap) {
    for (int i = 0; i < count; i++)
        if (ground->obstacle[traps[i]] == ground->obstacle[trap])
            return true;
    return false;
}

int ground_traps_on(const Ground *ground, Cell cell, int traps[GROUND_MAX_MET], int count) {
    const Level *level = &ground->terrain.level;
    for (int link = first_link(level, cell); link && count < GROUND_MAX_MET;
         link = level->links[link].next) {
        int trap = level->links[link].trap;
        if (level->traps[trap].kind != TRAP_MINE && !listed(ground, traps, count, trap))
            traps[count++] = trap;
    }
    return count;
}

static bool is_in_obstacle(const Ground *ground, int node, int trap) {
    int traps[GROUND_MAX_MET];
    int count = ground_traps_on(ground, cell_of_node(ground, node), traps, 0);
    return listed(ground, traps, count, trap);
}

typedef struct {
    int traps[GROUND_MAX_MET];
    int count;
} Met;

// Column by column, so that traps come in the order met. The count is INT_MAX where rock is met.
static Met sweep(const Ground *ground, Cell source, int facing, uint64_t swept, Met met) {
    for (int n = 0; n < PATCH_SIZE * PATCH_SIZE; n++) {
        int column = n / PATCH_SIZE, row = n % PATCH_SIZE;
        Cell cell = {source.x + facing * (column - PATCH_BEHIND), source.y + row - PATCH_ABOVE};
        if (!(swept >> (row * PATCH_SIZE + column) & 1))
            continue;
        if (level_solid(&ground->terrain.level, cell.x, cell.y))
            return (Met){.count = INT_MAX};
        met.count = ground_traps_on(ground, cell, met.traps, met.count);
    }
    return met;
}

static Met fewest_met(const Ground *ground, Node source, Node target, Met before) {
    Met best = {.count = INT_MAX};
    for (int facing = -1; facing <= 1; facing += 2) {
        NodeKind kind = facing > 0 ? source.kind : node_mirrored(source.kind);
        Node offset = {{facing * (target.cell.x - source.cell.x), target.cell.y - source.cell.y},
                       facing > 0 ? target.kind : node_mirrored(target.kind)};
        for (int n = 0; n < ground->moves->count[kind] && offset.cell.x >= 0; n++) {
            const Move *move = &ground->moves->from[kind][n];
            for (int i = 0; node_same(move->target, offset) && i < move->patch_count; i++) {
                Met met = sweep(ground, source.cell, facing, move->patches[i].swept, before);
                best = met.count < best.count ? met : best;
            }
        }
    }
    if (best.count < INT_MAX)
        return best;
    for (int y = source.cell.y; y <= target.cell.y; y++) // a drop too deep for a patch
        before.count =
            ground_traps_on(ground, (Cell){target.cell.x, y}, before.traps, before.count);
    return before;
}

int ground_traps_along(const Ground *ground, const Edge *edge, int origin,
                       int traps[GROUND_MAX_MET]) {
    if (edge->trap_free)
        return 0;
    const Node *nodes = ground->terrain.graph.nodes;
    Met before = {0};
    before.count = ground_traps_on(ground, nodes[origin].cell, before.traps, 0);
    Met met = fewest_met(ground, nodes[edge->from], nodes[edge->to], before);
    for (int i = before.count; i < met.count; i++)
        traps[i - before.count] = met.traps[i];
    return met.count - before.count;
}

static bool is_step(const Graph *graph, const Edge *edge) {
    return edge->weight == 1 && graph->nodes[edge->from].kind == NODE_STAND &&
           graph->nodes[edge->to].kind == NODE_STAND;
}

static Approach extended(const Ground *ground, const Edge *edge) {
    Approach way = ground->approaches[edge->from];
    if (ground_mined(ground, edge->from) && way.via != GRAPH_NONE)
        way.mines++;
    else
        way = (Approach){way.stamp, way.weight, .from = edge->from};
    way.via = edge->from;
    way.weight += edge->weight;
    bool step = is_step(&ground->terrain.graph, edge);
    way.ticks += step ? (double)CELL / RUN_SPEED : edge->ticks;
    way.jumps += !step;
    return way;
}

void ground_spread(Arena *scratch, Ground *ground, int origin, bool roams) {
    const Graph *graph = &ground->terrain.graph;
    ground->approaches[origin] = (Approach){++ground->stamp, .via = GRAPH_NONE, .from = origin};
    ground->reached_count = 0;
    ArenaMark mark = arena_mark(scratch);
    Heap open = {.arena = scratch};
    heap_push(&open, 0, origin);
    for (int weight, node, mined = 0; mined < MAX_MINED && heap_pop(&open, &weight, &node);) {
        if (weight != ground->approaches[node].weight)
            continue;
        mined += ground_mined(ground, node);
        ground->reached[ground->reached_count++] = node;
        for (int i = graph->first_out[node]; i < graph->first_out[node + 1]; i++) {
            const Edge *edge = &graph->edges[i];
            Approach *known = &ground->approaches[edge->to];
            int total = weight + edge->weight, traps[GROUND_MAX_MET];
            if (!(ground_mined(ground, edge->to) || (roams && total <= MAX_ROAM)) ||
                (known->stamp == ground->stamp && known->weight <= total) ||
                ground_traps_along(ground, edge, origin, traps) > 0)
                continue;
            *known = extended(ground, edge);
            heap_push(&open, total, edge->to);
        }
    }
    arena_rewind(scratch, mark);
}

// The shortest edge from a node into the trap's obstacle, or NULL.
static const Edge *edge_into(const Ground *ground, int node, int trap) {
    const Graph *graph = &ground->terrain.graph;
    const Edge *best = NULL;
    for (int i = graph->first_out[node]; i < graph->first_out[node + 1]; i++) {
        const Edge *edge = &graph->edges[i];
        if (!edge->trap_free && (!best || edge->weight < best->weight) &&
            is_in_obstacle(ground, edge->to, trap))
            best = edge;
    }
    return best;
}

static bool walks_on(const Graph *graph, const Edge *arrival) {
    for (int i = graph->first_out[arrival->to]; i < graph->first_out[arrival->to + 1]; i++)
        if (graph->edges[i].to != arrival->from && is_step(graph, &graph->edges[i]))
            return true;
    return false;
}

Challenge ground_bare_challenge(const Ground *ground, int trap, bool climbs) {
    const Trap *met = &ground->terrain.level.traps[trap];
    return (Challenge){.t_cycle = met->period / (double)TICKS_PER_SECOND,
                       .jumps = climbs,
                       .window = ground->windows[ground->obstacle[trap]][climbs],
                       .kind = met->kind,
                       .trap = trap};
}

Challenge ground_challenge(const Ground *ground, const Edge *edge, int trap) {
    const Graph *graph = &ground->terrain.graph;
    const Edge *entry =
        is_in_obstacle(ground, edge->to, trap) ? edge : edge_into(ground, edge->from, trap);
    Approach way = extended(ground, entry ? entry : edge);
    Challenge challenge = ground_bare_challenge(ground, trap, entry && !walks_on(graph, entry));
    challenge.t_timing = way.ticks / TICKS_PER_SECOND;
    challenge.jumps += way.jumps;
    challenge.mines = way.mines;
    challenge.from = graph->nodes[way.from];
    challenge.to = graph->nodes[(entry ? entry : edge)->to];
    return challenge;
}

bool ground_sub_graph(Arena *scratch, Ground *ground, int origin, int trap, Challenge *challenge) {
    ground_spread(scratch, ground, origin, true);
    const Edge *best = NULL;
    int least = INT_MAX;
    for (int i = 0; i < ground->reached_count; i++) {
        int node = ground->reached[i], weight = ground->approaches[node].weight;
        const Edge *edge = weight < least ? edge_into(ground, node, trap) : NULL;
        if (edge && weight + edge->weight < least) {
            best = edge;
            least = weight + edge->weight;
        }
    }
    if (best)
        *challenge = ground_challenge(ground, best, trap);
    return best != NULL;
}
