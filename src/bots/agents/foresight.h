// The forward model of one decision: it plays actions in the real simulation, scores the result
// and counts the ticks against the budget. The paper's enemies move at random, so a plan never
// meets quite the future that it foresaw. Here each playtrace sees the traps' clock a little off.
#pragma once

#include "base/rng.h"
#include "bots/agents/action.h"
#include "nav/field.h"
#include "sim/motion.h"

enum {
    PLAYTRACE_DEPTH = 8, // actions
    CLOCK_DOUBT = 6,     // ticks either way
};

typedef struct {
    const Field *field;
    Rules rules;
    Motion now;
    int to_go;  // the field's estimate for `now`
    int budget; // ticks
    Rng *rng;
    Arena *scratch; // emptied before each decision

    // What is left of the last decision's plan, for a planner that keeps one. At first all waits.
    AgentAction *plan;
    Decision decision;
} Foresight;

typedef struct {
    Motion motion;
    int depth;          // actions played
    double last, total; // the score after the last of them, and the sum over all
} Playtrace;

Playtrace foresight_begin(Foresight *foresight);
void foresight_play(Foresight *foresight, Playtrace *trace, AgentAction action);

// Plays a plan of PLAYTRACE_DEPTH actions from the present, notes its value and returns it.
double foresight_try(Foresight *foresight, const AgentAction *plan);

// A random action that is often the same as the one before, since a jump needs a few alike.
AgentAction foresight_draw(Foresight *foresight, AgentAction before);
void foresight_draw_plan(Foresight *foresight, AgentAction *plan);

// Counts a visit of a first action, which keeps the best value noted.
void foresight_note(Foresight *foresight, AgentAction first, double value);

// The visited action with the highest value; one at random among equals.
AgentAction foresight_best(Foresight *foresight);

// Half by where it ends and half by the way there, so that sooner is better.
double playtrace_value(const Playtrace *trace);

static inline bool playtrace_over(const Playtrace *trace) {
    return trace->depth == PLAYTRACE_DEPTH || trace->motion.outcome != OUTCOME_RUNNING;
}

// A planner asks before each playtrace, so it overruns its budget by less than one.
static inline bool foresight_spent(const Foresight *foresight) {
    return foresight->decision.ticks >= foresight->budget;
}
