#include "director/junctions.h"

enum { UNPLACED = -1, ON_PATH = -2 };

static void add_junction(Junctions *junctions, int state) {
    junctions->items[junctions->count].state = state;
    junctions->of[state] = junctions->count++;
}

// Follows single successors to a state that is placed, and adds them to `order` from there back.
static void place(Junctions *junctions, const SegmentGraph *graph, int state, int *path,
                  IndexList *order) {
    int length = 0;
    for (; junctions->of[state] == UNPLACED; state = graph->states[state].successors[0]) {
        junctions->of[state] = ON_PATH;
        path[length++] = state;
    }
    if (junctions->of[state] == ON_PATH)
        add_junction(junctions, state);
    int junction = junctions->of[state];
    while (length > 0) {
        state = path[--length];
        if (junctions->of[state] != ON_PATH)
            continue;
        junctions->of[state] = junction;
        order->items[order->count++] = state;
    }
}

// The lists are walked twice: to count their items, and then, with room made, to store them.
static void add(IndexList *list, int item) {
    if (list->items)
        list->items[list->count] = item;
    list->count++;
}

static void fill_lists(Junctions *junctions, const SegmentGraph *graph, const IndexList *order) {
    for (int i = 0; i < order->count; i++)
        add(&junctions->items[junctions->of[order->items[i]]].passages, order->items[i]);
    for (int source = 0; source < junctions->count; source++) {
        const GraphState *state = &graph->states[junctions->items[source].state];
        for (int i = 0; i < state->successor_count; i++)
            add(&junctions->items[junctions->of[state->successors[i]]].sources, source);
    }
}

Junctions junctions_find(Arena *arena, const SegmentGraph *graph) {
    Junctions junctions = {.items = ARENA_NEW(arena, Junction, graph->count),
                           .of = ARENA_NEW(arena, int, graph->count)};
    for (int state = 0; state < graph->count; state++) {
        junctions.of[state] = UNPLACED;
        if (graph->states[state].successor_count > 1)
            add_junction(&junctions, state);
    }
    IndexList order = {ARENA_NEW(arena, int, graph->count), 0};
    int *path = ARENA_NEW(arena, int, graph->count);
    for (int state = 0; state < graph->count; state++)
        place(&junctions, graph, state, path, &order);
    fill_lists(&junctions, graph, &order);
    for (Junction *one = junctions.items; one < junctions.items + junctions.count; one++) {
        one->passages = (IndexList){ARENA_NEW(arena, int, one->passages.count), 0};
        one->sources = (IndexList){ARENA_NEW(arena, int, one->sources.count), 0};
    }
    fill_lists(&junctions, graph, &order);
    return junctions;
}
