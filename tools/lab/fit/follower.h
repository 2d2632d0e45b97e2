// Turns a replay, as a RowSink's `watch` is shown it, into a player's event traces. Only what a
// record has confirmed counts, and tutorials do not. `Follower follower = {0};`
#pragma once

#include "lab/export/rows.h"
#include "lab/fit/corpus.h"

typedef struct {
    Arena arena;   // of the room in play
    Tracer tracer; // in that room; it has no ground in a tutorial, or where there is no trap
    int taken;     // of its traces
} Follower;

// Adds to the subject's traces, which are kept in `arena`.
void follower_watch(Follower *follower, Sight sight, const Place *place, const Play *play,
                    Arena *arena, Subject *subject);
void follower_close(Follower *follower);
