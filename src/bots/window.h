// When a movement may start. Traps never push the player, so the same keys trace the same path at
// any time, and one rehearsal tells for every starting time whether a trap would be met.
// A Window has a bit for every WINDOW_STEP ticks of delay, set where starting then is safe.
#pragma once

#include "sim/player.h"

__extension__ typedef unsigned __int128 Window;

enum {
    WINDOW_BITS = 128,
    WINDOW_STEP = 3, // ticks
    WINDOW_NOW = 16, // the bit of no delay; those before it measure a window that is already open
    WINDOW_SHUT = -1,
};

#define WINDOW_ALWAYS (~(Window)0)
#define WINDOW_AT_ONCE ((Window)1 << WINDOW_NOW)
#define WINDOW_FROM_NOW (WINDOW_ALWAYS << WINDOW_NOW)

// The delays at which a saw, spikes or a squeeze spares a body that, with no delay, is here at
// `tick`.
Window window_of_trap(const Trap *trap, Box body, int tick);

// By how many steps the best of the `starts` may be missed either way, up to WINDOW_NOW.
// WINDOW_SHUT where none of them is safe.
int window_margin(Window window, Window starts);

// The least delay, in ticks, among the `starts` that have this margin. There must be one.
int window_first(Window window, Window starts, int margin);

int window_longest_run(Window window); // of safe steps
