#include "nav/field.h"

#include "base/heap.h"
#include "base/maths.h"

#include <stdlib.h>

// Ticks for crossing into the next cell other than by an edge.
enum { COST_FALL = 8, COST_GLIDE = 18, COST_UNKNOWN = 90, COST_LAST_STEP = 14 };

typedef struct {
    Field field;
    Heap open;
} Flood;

static void reach(Flood *flood, Cell cell, int ticks) {
    int slot = level_slot(flood->field.level, cell.x, cell.y);
    if (ticks < flood->field.ticks[slot]) {
        flood->field.ticks[slot] = ticks;
        heap_push(&flood->open, ticks, slot);
    }
}

// From the cell on `side` of `to`.
static int air_cost(const Level *level, Cell from, Side side, Cell to) {
    if (cell_same(to, level->exit))
        return COST_LAST_STEP;
    if (side == SIDE_TOP)
        return COST_FALL;
    return side == SIDE_BOTTOM || level_solid(level, from.x, from.y + 1) ? COST_UNKNOWN
                                                                         : COST_GLIDE;
}

Field field_build(Arena *arena, const Graph *graph, const Level *level) {
    Flood flood = {{level, ARENA_NEW(arena, int, level_slot_count(level))}, {.arena = arena}};
    for (int slot = 0; slot < level_slot_count(level); slot++)
        flood.field.ticks[slot] = FIELD_SEALED;
    ArenaMark mark = arena_mark(arena);
    reach(&flood, level->exit, 0);
    for (int ticks, slot; heap_pop(&flood.open, &ticks, &slot);) {
        if (ticks != flood.field.ticks[slot])
            continue;
        Cell cell = level_slot_cell(level, slot);
        for (Side side = 0; side < SIDE_NONE; side++) {
            Cell from = cell_towards(cell, side);
            if (!level_solid(level, from.x, from.y))
                reach(&flood, from, ticks + air_cost(level, from, side, cell));
        }
        for (NodeKind kind = 0; kind < NODE_KINDS; kind++) {
            int node = graph_find(graph, (Node){cell, kind});
            if (node == GRAPH_NONE)
                continue;
            for (int i = graph->first_in[node]; i < graph->first_in[node + 1]; i++) {
                const Edge *edge = &graph->edges[graph->incoming[i]];
                reach(&flood, graph->nodes[edge->from].cell, ticks + edge->ticks);
            }
        }
    }
    arena_rewind(arena, mark);
    return flood.field;
}

// The least of the cell's value and its two neighbours', each with the run to its middle.
static int across_row(const Field *field, int x, int row) {
    const int *ticks = field->ticks + level_slot(field->level, cell_of(x), row);
    int offset = x % CELL - CELL / 2;
    int left = ticks[-1] + (CELL + offset) / RUN_SPEED;
    int right = ticks[1] + (CELL - offset) / RUN_SPEED;
    return int_min(ticks[0] + abs(offset) / RUN_SPEED, int_min(left, right));
}

int field_estimate(const Field *field, const Player *player) {
    if (player->stance == STANCE_HANG)
        return field_at(field, player_cell(player));
    int row = cell_of(player->y - 1), best = across_row(field, player->x, row);
    if (player->vy >= 0)
        return best;
    int apex = player->y - player->vy * player->vy / (2 * GRAVITY);
    for (; row * CELL > apex && !level_solid(field->level, cell_of(player->x), row - 1); row--) {
        int climb = (player->y - row * CELL) / (JUMP_SPEED / 2);
        best = int_min(best, across_row(field, player->x, row - 1) + climb);
    }
    return best;
}

int field_progress(const Field *field, const Player *player) {
    int64_t whole = field_at(field, field->level->start);
    int64_t covered = whole - field_estimate(field, player);
    return covered > 0 ? (int)(covered * WHOLE_ROUTE / whole) : 0;
}
