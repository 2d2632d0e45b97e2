// A segment graph: the states that a director may serve, and which may follow which. It is read
// from two tables (docs/segment-graphs.md) and never changes. Columns that mean nothing to a
// director, such as a recipe's, stay in `table`, whose rows are the states in order.
#pragma once

#include "base/table.h"

enum { GRAPH_START = -1 }; // where a level begins: a source of edges, but no state

typedef struct {
    const char *id;
    bool link;        // joins two segments, and does not count as one
    int next_in_cell; // the segments of a cell form a ring; a state with no cell is its own
    double density, leniency;
    double designer_reward; // also the state's difficulty
    const int *successors;  // in the order of the edges' file
    int successor_count;    // at least 1
} GraphState;

typedef struct {
    const char *id;
    int state;
} GraphName;

typedef struct {
    GraphState *states;
    int count;
    const int *starts; // the successors of `start`
    int start_count;   // at least 1
    GraphName *names;  // sorted by id
    Table table;
} SegmentGraph;

// Refuses, by name, a state with no way on, an unknown or repeated id, a loop of links alone,
// and a graph with no edge from `start`.
bool segment_graph_load(Arena *arena, const char *states, const char *edges, SegmentGraph *graph,
                        Error *error);

int segment_graph_find(const SegmentGraph *graph, const char *id); // -1 where there is none
