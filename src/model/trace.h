// Event traces (Koens 4.3): each meeting of a player with an obstacle, and how it ended. A Tracer
// only watches, so a replay, a bot's try and live play can all feed it:
//
//   Tracer tracer = tracer_begin(&arena, ground_build(&arena, &nav.moves, &level));
//   after each tick:   tracer_watch(&tracer, &sim);
//   at any time:       tracer.traces, up to tracer.count
//
// A trace opens when the body touches an obstacle's cell. It succeeds at the next safe footing or
// the exit, and fails at a death. Stepping back to where it began leaves no trace, and neither does
// a death by a mine before any obstacle.
#pragma once

#include "model/ground.h"
#include "sim/sim.h"

typedef struct {
    Challenge challenge; // by the shortest sub-graph, however the player went (Algorithm 4)
    bool success;
    uint32_t tick; // of the traps' clock, at the first touch
} Trace;

typedef struct {
    Arena *arena;
    Ground *ground;
    Trace *traces;
    int count; // of those that have ended
    int total; // with those still open

    int footing;   // the last node without a mine, or GRAPH_NONE
    int safe;      // the last that had no trap either
    uint32_t left; // the tick at which the player was last on `footing`
    int take_offs; // since then
    bool airborne;
} Tracer;

Tracer tracer_begin(Arena *arena, Ground *ground);
void tracer_watch(Tracer *tracer, const Sim *sim);

// For what a Sim does not show: the player is through the door and in another room's Sim, or was
// put back alive. The open traces then succeed, or are dropped.
void tracer_leave(Tracer *tracer, bool by_exit);
