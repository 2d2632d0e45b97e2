// Koens's jump patches (3.3.1), taken from the simulation instead of drawn by hand.
// For every pair of nodes near each other, moves_table tries a fan of ordinary jumps and keeps the
// least sets of cells that the body sweeps. The table faces right; the graph mirrors it.
#pragma once

#include "sim/player.h"

typedef enum { NODE_STAND, NODE_HANG_LEFT, NODE_HANG_RIGHT, NODE_KINDS } NodeKind;

// A place where the player can stay. A hang node's side is that of its wall.
typedef struct {
    Cell cell;
    NodeKind kind;
} Node;

// A patch is a window of 8 by 8 cells, one bit a cell, row by row. The source is at this place.
enum { PATCH_SIZE = 8, PATCH_BEHIND = 1, PATCH_ABOVE = 2, MOVE_MAX_PATCHES = 8 };

typedef struct {
    uint64_t swept; // must be open
    int ticks;      // simulated travel time
} Patch;

typedef struct {
    Node target; // from the source's cell
    Patch patches[MOVE_MAX_PATCHES];
    int patch_count;
} Move;

typedef struct {
    Move *from[NODE_KINDS];
    int count[NODE_KINDS];
} Moves;

// The first call of a process works the table out, in a few milliseconds. It never changes after.
const Moves *moves_table(void);

static inline int node_facing(NodeKind kind) {
    return (kind == NODE_HANG_RIGHT) - (kind == NODE_HANG_LEFT);
}

static inline NodeKind node_mirrored(NodeKind kind) {
    return kind == NODE_STAND ? kind : kind == NODE_HANG_LEFT ? NODE_HANG_RIGHT : NODE_HANG_LEFT;
}

static inline bool node_same(Node a, Node b) {
    return a.kind == b.kind && cell_same(a.cell, b.cell);
}

// The solid cell that a node stands on or hangs from.
static inline Cell node_support(Node node) {
    return (Cell){node.cell.x + node_facing(node.kind), node.cell.y + (node.kind == NODE_STAND)};
}

Player node_player(const Level *level, Node node); // at rest there
