// The level graph (Koens 3.3.1): stand and hang nodes, and an edge wherever a jump patch fits.
// Edges are directed, since a fall may have no way back; the thesis's undirected graph is that of
// the two-way edges. The graph guides routes, traps and the solver. Only the solver proves.
#pragma once

#include "nav/moves.h"

enum { EDGE_WEIGHT_BITS = 14 };

// Packed into 12 bytes, since the largest map can have over five million.
typedef struct {
    int from, to;
    int16_t ticks; // simulated travel time
    // Twice the thesis's: 1 for a step along a floor, else twice |dx| + |dy|.
    unsigned weight : EDGE_WEIGHT_BITS;
    bool two_way : 1;
    bool trap_free : 1; // some patch of it sweeps no cell of a saw, spikes or squeeze
} Edge;

typedef struct {
    const Level *level;
    Node *nodes;
    int node_count;
    Edge *edges; // by source: those of node n are first_out[n] up to first_out[n + 1]
    int edge_count;
    int *first_out;
    int *incoming, *first_in; // edge numbers by target, likewise
    int *numbers;             // for graph_find
} Graph;

enum { GRAPH_NONE = -1 };

// Which edges a walk through the graph may take.
enum { GRAPH_BACKWARD = 1, GRAPH_TWO_WAY = 2, GRAPH_TRAP_FREE = 4 };

// Least weights from one node to all others.
typedef struct {
    int *weight; // GRAPH_NONE where unreached
    int *via;    // the node before; GRAPH_NONE for the source
} Paths;

Graph graph_build(Arena *arena, const Moves *moves, const Level *level);

int graph_find(const Graph *graph, Node node);
int graph_node_under(const Graph *graph, Cell cell);          // where a fall from an open cell ends
int graph_node_of(const Graph *graph, const Player *player);  // GRAPH_NONE in the air
const Edge *graph_edge(const Graph *graph, int from, int to); // NULL where there is none
bool graph_node_safe(const Graph *graph, int node);           // no trap or mine on its cell

Paths graph_paths(Arena *arena, const Graph *graph, int source, unsigned rules);
