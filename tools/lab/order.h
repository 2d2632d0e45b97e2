// The options that say what to generate, shared by `generate` and `range`.
#pragma once

#include "gen/maze.h"
#include "lab/lab.h"

typedef enum { LAYOUT_ROOM, LAYOUT_LINEAR, LAYOUT_MAZE, LAYOUTS } LayoutKind;

typedef struct {
    uint64_t seed;
    Recipe recipe;
    LayoutKind layout;
    MazeShape shape;
    int exits; // of a single room
} Order;

// clang-format off
#define OPTION_FOREST {"--forest", "FILE", "your own quality filter, or 'none' for no filter"}
#define OPTIONS_ROOM \
    OPTION_SEED, \
    {"--size", "WxH", "the inside of a room, from 7x5 to 24x14 (default 11x7)"}, \
    {"--exits", "N", "doors of a single room, 2 to 4 (default 2)"}, \
    {"--traps", "SHARE", "of a route's nodes that traps may take, 0 to 1 (default 0.4)"}, \
    {"--kinds", "LIST", "of saw, spikes and squeeze (default all)"}, \
    {"--cycle-min", "SECONDS", "shortest period of a trap (default 1.2)"}, \
    {"--cycle-max", "SECONDS", "longest period of a trap (default 2)"}, \
    {"--mines", "N", "most mines before a trap, 0 to 2 (default 2)"}, \
    {"--pieces", "FILE", "your own building pieces"}, \
    {"--patterns", "FILE", "your own trap patterns"}, \
    OPTION_FOREST
#define OPTIONS_MAZE \
    {"--layout", "NAME", "room, linear or maze (default room, or maze with --rooms)"}, \
    {"--rooms", "WxH", "rooms across and down (default 4x3; linear 4x1)"}, \
    {"--length", "SHARE", "of a maze's rooms that lie on the way to the exit (default 0.55)"}, \
    {"--branching", "SHARE", "0 for few long branches, 1 for many short ones (default 0.4)"}, \
    {"--loops", "SHARE", "of the remaining walls that get a door (default 0.12)"}
// clang-format on

Order order_default(void);

// Reads OPTIONS_ROOM and opens the generator that they ask for.
bool order_read(Lab *lab, Order *order, Generator *generator);
bool order_read_layout(Lab *lab, Order *order); // then OPTIONS_MAZE

// Builds the order's level from `seed`. For a single room, `frame`, unless NULL, gets its doors.
bool order_build(const Order *order, uint64_t seed, Generator *generator, Arena *arena,
                 Level *level, Draft *frame, Error *error);
