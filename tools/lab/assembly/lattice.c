#include "lab/assembly/lattice.h"

#include "base/maths.h"
#include "base/rng.h"

#include <math.h>

// Of an inner segment's 9 edges nearly 8 have a link, as in the paper's graph.
enum { CELL_SEGMENTS = 2, MAX_EDGES = 5 * CELL_SEGMENTS - 1, STATES_A_SEGMENT = 9 };

static GraphState state_at(Arena *arena, int index, double density, double leniency) {
    return (GraphState){.id = arena_format(arena, "s%d", index),
                        .next_in_cell = index,
                        .density = density,
                        .leniency = leniency,
                        .designer_reward = (density + leniency) / 2};
}

static int list_neighbours(int side, int segment, int *neighbours) {
    static const int steps[][2] = {{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    int cell = segment / CELL_SEGMENTS, count = 0;
    for (int i = 0; i < COUNT_OF(steps) * CELL_SEGMENTS; i++) {
        int x = cell % side + steps[i / CELL_SEGMENTS][0];
        int y = cell / side + steps[i / CELL_SEGMENTS][1];
        int other = (y * side + x) * CELL_SEGMENTS + i % CELL_SEGMENTS;
        if (x >= 0 && y >= 0 && x < side && y < side && other != segment)
            neighbours[count++] = other;
    }
    return count;
}

// Puts a new state on the edge.
static void add_link(Arena *arena, SegmentGraph *graph, int from, int *edge) {
    const GraphState *a = &graph->states[from], *b = &graph->states[*edge];
    int *successor = ARENA_NEW(arena, int, 1);
    GraphState link = state_at(arena, graph->count, (a->density + b->density) / 2,
                               (a->leniency + b->leniency) / 2);
    link.link = true;
    link.successors = successor;
    link.successor_count = 1;
    *successor = *edge;
    *edge = graph->count;
    graph->states[graph->count++] = link;
}

SegmentGraph lattice_create(Arena *arena, int states, uint64_t seed) {
    int side = (int)ceil(sqrt((double)states / (STATES_A_SEGMENT * CELL_SEGMENTS))) + 1;
    int segments = side * side * CELL_SEGMENTS, edges_left = 0;
    SegmentGraph graph = {.states = ARENA_NEW(arena, GraphState, states),
                          .count = segments,
                          .starts = ARENA_NEW(arena, int, 1),
                          .start_count = 1};
    int *edges = ARENA_NEW(arena, int, segments *MAX_EDGES);
    for (int i = 0; i < segments; i++) {
        int cell = i / CELL_SEGMENTS, row = cell / side;
        GraphState *state = &graph.states[i];
        *state = state_at(arena, i, cell % side / (side - 1.0), row / (side - 1.0));
        state->next_in_cell = cell * CELL_SEGMENTS + (i + 1) % CELL_SEGMENTS;
        state->successors = &edges[i * MAX_EDGES];
        state->successor_count = list_neighbours(side, i, &edges[i * MAX_EDGES]);
        edges_left += state->successor_count;
    }
    Rng rng = rng_stream(seed, "lattice", 0);
    for (int i = 0; i < segments; i++)
        for (int j = 0; j < graph.states[i].successor_count; j++)
            if (rng_below(&rng, edges_left--) < states - graph.count)
                add_link(arena, &graph, i, &edges[i * MAX_EDGES + j]);
    return graph;
}
