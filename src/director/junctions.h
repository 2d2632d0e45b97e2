// A segment graph as the planner sees it. A junction is a state with a choice of successors; a loop
// with no choice on it is given one too. Every other state is a passage, which leads to one
// junction.
#pragma once

#include "director/segment_graph.h"

typedef struct {
    int *items;
    int count;
} IndexList;

typedef struct {
    int state;
    IndexList passages; // the states that lead to it, each after its successor
    IndexList sources;  // the junctions with an edge to it or to one of those
} Junction;

typedef struct {
    Junction *items;
    int count;
    int *of; // by state: the junction that it is, or leads to
} Junctions;

Junctions junctions_find(Arena *arena, const SegmentGraph *graph);
