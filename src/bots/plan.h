// A bot's next few hops: to a safe place nearer the exit, by the way that leaves the widest window.
// Work is bounded by a count of rehearsed ticks, never by the clock.
#pragma once

#include "bots/rehearsal.h"

enum { PLAN_MAX_STEPS = 16 };

typedef struct {
    Hop hop;
    bool from_rest; // it starts in a safe place, where the bot can wait
    int end;        // the node on which it should end; GRAPH_NONE at the exit
} PlanStep;

typedef struct {
    PlanStep steps[PLAN_MAX_STEPS];
    int count; // 0 where none was found
} Plan;

// Each gives back all that it takes from `scratch`.
Plan plan_hops(Arena *scratch, const Rehearsal *now);

// For what no hop can do: one step of the solver's keys, kept in `arena`. The terrain needs its
// rhythm. `fine` tries harder, for several times as long.
Plan plan_by_solver(Arena *scratch, Arena *arena, const Rehearsal *now, bool fine);

// Rehearses from step `first` to the next safe place; false where that does not go as planned.
bool plan_rehearse(const Plan *plan, int first, Rehearsal *rehearsal);
