// A recipe: the few numbers from which a fresh room is built each time.
#pragma once

#include "sim/trap.h"

// A room's size counts its inside; its level is two cells wider and taller, for the walls.
enum {
    ROOM_MIN_WIDTH = 7,
    ROOM_MAX_WIDTH = 24,
    ROOM_MIN_HEIGHT = 5,
    ROOM_MAX_HEIGHT = 14,
    RECIPE_MIN_CYCLE = 48,  // ticks
    RECIPE_MAX_CYCLE = 240, // ticks
    RECIPE_MAX_MINES = 2,
    RECIPE_ALL_KINDS = 1 << TRAP_SAW | 1 << TRAP_SPIKES | 1 << TRAP_SQUEEZE,
};

typedef struct {
    int width, height;
    int climb;      // -100 to 100: how far above its entrance a room's exit lies, in percent
    int trap_share; // 0 to 100: the most of a route's nodes that traps may take, Koens's alpha
    int cycle_min, cycle_max; // ticks; each challenge draws its period from between
    int mines;                // the most mines before a trap
    unsigned trap_kinds;      // bits by TrapKind, of RECIPE_ALL_KINDS
} Recipe;

#define RECIPE_DEFAULT                                                                             \
    ((Recipe){.width = 11,                                                                         \
              .height = 7,                                                                         \
              .trap_share = 40,                                                                    \
              .cycle_min = 72,                                                                     \
              .cycle_max = 120,                                                                    \
              .mines = 2,                                                                          \
              .trap_kinds = RECIPE_ALL_KINDS})
