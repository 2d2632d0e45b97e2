// What a bot knows of a level: its graph, and how far each node is from the exit by the route that
// a person would take, who goes some way round to avoid a trap.
#pragma once

#include "nav/field.h"

typedef struct {
    Level level; // shares the memory of the one given
    Level calm;  // the same with only its mines at work
    Graph graph;
    Field field;
    const uint16_t *rhythm; // for the solver; NULL until it is needed
    int *surcharge;         // by edge: what it costs beyond its ticks
    int *to_go;             // by node: ticks and surcharges to the exit
} Terrain;

// A terrain points into itself, so it stays where it is built.
void terrain_build(Arena *arena, const Moves *moves, const Level *level, Terrain *terrain);

// The same with only `level` and `graph`, for those who plan no route.
void terrain_build_bare(Arena *arena, const Moves *moves, const Level *level, Terrain *terrain);

// Makes the traps around a node, and the node itself, dear, so that the route goes elsewhere.
void terrain_avoid(Arena *scratch, Terrain *terrain, int node);

// The node that bears the player, even by a toe; GRAPH_NONE in the air.
int terrain_footing(const Terrain *terrain, const Player *player);

// Whether one hop from a cell might get to another.
bool terrain_within_reach(Cell from, Cell to);

// Whether the node is the exit's or, for an exit with no floor, is one move above or below it.
bool terrain_by_exit(const Level *level, Node node);
