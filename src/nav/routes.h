// Routes through a level (Koens 3.3.3, Algorithm 2), over the graph's two-way edges.
// A main route is a true shortest path. The spanning tree is grown from the main routes, and each
// edge outside it that closes a cycle through them gives an alternative, the longest first.
#pragma once

#include "nav/graph.h"

// Nodes by place, not by number, so a route outlives its graph. An alternative's first and last
// nodes lie on earlier routes.
typedef struct {
    Node *nodes;
    int count;
} Route;

typedef struct {
    Route *routes; // the main ones first
    int count, main_count;
} Routes;

// Main routes run from the first of the `ends`, which are node numbers, to each of the others.
// Where only one-way edges lead to an end, its route takes them; where none do, it has no route.
Routes routes_find(Arena *arena, const Graph *graph, const int *ends, int end_count);

Routes routes_main(Arena *arena, const Graph *graph, const int *ends, int end_count); // those alone

// Reverses the order of the nodes from number `first` on.
void route_reverse_from(Route *route, int first);

// From the source of `paths` to a node that they reach.
Route route_along(Arena *arena, const Graph *graph, Paths paths, int end);
