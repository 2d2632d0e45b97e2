// Finds keys from start to exit with the traps running, and runs them through the simulation.
//
// The solver first goes in legs: from rest on a safe node to rest on a safe node nearer the exit,
// past traps that share one short cycle. Waiting at a leg's start for the same point of that cycle
// repeats the leg exactly, so the level is passable whenever the player arrives. Where legs fail,
// it searches the whole level, coarsely and then finely. "Impossible" means that a fine search ran
// out of states, on the level or on an easier one (some or all of the traps taken out).
#pragma once

#include "nav/search.h"

// What solving needs: make one with nav_open for each thread.
typedef struct {
    Arena arena, scratch;
    Moves moves;
} Nav;

void nav_open(Nav *nav);
void nav_close(Nav *nav);

enum {
    SOLVER_MAX_WAIT = 6 * TICKS_PER_SECOND, // the longest cycle of a leg
    SOLVER_LEG_BUDGET = 3000,               // states
    SOLVER_FULL_BUDGET = 1000000,           // states, in each search of the whole level
};

typedef enum { SOLVED, IMPOSSIBLE, GAVE_UP, VERDICTS } Verdict;
extern const char *const VERDICT_NAMES[VERDICTS];

typedef struct {
    int tick;  // at which it begins
    int cycle; // ticks after which it can be repeated
} Leg;

typedef struct {
    Verdict verdict;
    Script keys; // to `end`; their ticks are those of the traps' clock
    Motion end;  // at the exit, or else at the farthest place reached
    Leg *legs;
    int leg_count;
    int states; // searched in all
} Solution;

// A level with all that the solver works out about it. It points to the level and the graph.
typedef struct {
    Nav *nav;
    const Graph *graph;
    Field field;
    const uint16_t *rhythm;
    Rules rules;
    int full_budget; // states; 0 tries coarse legs only
} Solver;

// `level` is the graph's, or the same with another start or exit.
Solver solver_prepare(Arena *arena, Nav *nav, const Graph *graph, const Level *level, Rules rules,
                      int full_budget);
Solution solver_run(Arena *arena, const Solver *solver, Motion from);

Motion solver_at_start(const Level *level); // at rest, at tick 0

// All of the above for a player at the level's start.
Solution solver_solve(Arena *arena, Nav *nav, const Level *level, Rules rules);

// Searches for one leg: briefly and then, if the solver has a full budget, longer and finely.
// `script` may be NULL, and gets keys only where a leg is found.
SearchResult solver_leg(const Solver *solver, SearchGoal *goal, const void *context, Motion from,
                        Arena *arena, Script *script);

// The node on which the player is at rest, touching no trap's or mine's cell; else GRAPH_NONE.
int solver_resting_node(const Graph *graph, const Player *player);

// Plays the keys up to tick `until`, the exit or a death.
Motion solver_replay(const Level *level, Rules rules, Motion from, const Script *keys, int until);
