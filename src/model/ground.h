// A level as the difficulty models see it: its graph, and its traps joined into obstacles. An
// obstacle is one saw, spikes or squeeze, or a chain of them that touch and share a period; it goes
// by the number of its first trap. The level model and the event traces both take their sub-graphs
// from here, so a challenge has the same numbers in a prediction as in a measurement.
#pragma once

#include "bots/terrain.h"
#include "model/challenge.h"

enum { GROUND_MAX_MET = 8 }; // traps of different obstacles on one edge or cell

// The shortest way from the origin of ground_spread to a node. The last four fields count from the
// last node before it that has no mine, as Algorithm 4 keeps only that part.
typedef struct {
    int stamp, weight;
    int via; // the node before; GRAPH_NONE for the origin
    int from, jumps, mines;
    double ticks;
} Approach;

typedef struct {
    Terrain terrain; // bare
    const Moves *moves;
    int *obstacle;        // by trap
    double (*windows)[2]; // by obstacle, without and with a climb out: the least of its traps'

    // Of the last ground_spread.
    Approach *approaches; // by node
    int *reached, reached_count;
    int stamp;
} Ground;

// The level's memory and the moves must outlast it.
Ground *ground_build(Arena *arena, const Moves *moves, const Level *level);

bool ground_mined(const Ground *ground, int node); // a mine is on its cell, and no other trap

// Adds to `count` traps one for each further obstacle on the cell, and returns the new count.
int ground_traps_on(const Ground *ground, Cell cell, int traps[GROUND_MAX_MET], int count);

// One trap for each obstacle that the edge enters or passes over, by its jump patch with the
// fewest, but for those on the node `origin`. Returns how many.
int ground_traps_along(const Ground *ground, const Edge *edge, int origin,
                       int traps[GROUND_MAX_MET]);

// Finds the shortest ways from a node that meet no further obstacle: over mines alone or, with
// `roams`, over any nodes nearby. `reached` then lists the nodes, nearest first. It gives
// back all that it takes from `scratch`.
void ground_spread(Arena *scratch, Ground *ground, int origin, bool roams);

// The challenge of taking `edge`, from a node just reached, to the trap or over it. An edge over an
// obstacle counts as the shortest edge into it from the same node, where there is one.
Challenge ground_challenge(const Ground *ground, const Edge *edge, int trap);

// Algorithm 4: the shortest sub-graph from `origin` to the trap's obstacle. False where the graph
// has none nearby.
bool ground_sub_graph(Arena *scratch, Ground *ground, int origin, int trap, Challenge *challenge);

// A challenge with all that the trap alone decides.
Challenge ground_bare_challenge(const Ground *ground, int trap, bool climbs);
