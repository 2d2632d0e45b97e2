// What must hold before a level reaches a player, each point shown by keys in the simulation:
// the exit is reached from the start and the start from the exit, and from every safe node there
// is a way on, so there is no pit to be stuck in.
#pragma once

#include "nav/solver.h"

// Keys found without coyote time or jump buffer work with any amount of both.
#define RULES_STRICT ((Rules){0})

typedef enum { FLAW_NONE, FLAW_NO_WAY_ON, FLAW_NO_WAY_BACK, FLAW_PIT, FLAWS } Flaw;

// For generated levels: it allows no wait over SOLVER_MAX_WAIT, and takes every node for one that
// the player can fall into. With no full budget the work is small, and tight passes are refused.
Flaw proof_of_level(Arena *arena, Nav *nav, const Graph *graph, int full_budget);

// For a level that a designer drew, which may go one way only: false, with the verdict and the
// place, where no way to the exit is found or the player can get into a pit.
bool proof_of_drawing(Nav *nav, const Level *level, Rules rules, int budget, const char *path,
                      Error *finding);

// Safe nodes from which no way to the solver's exit was found. With `only_reachable`, those that
// the player cannot get into are left out.
int proof_pits(Arena *arena, const Solver *solver, bool only_reachable, Cell **pits);

// Whether keys lead from `from` into an open cell, clear of the exit, and on from there to rest on
// a safe node.
bool proof_of_visit(Arena *arena, Nav *nav, const Graph *graph, Cell from, Cell cell);

typedef enum {
    SCRUTINY_QUICK,  // what the generator can afford
    SCRUTINY_FINE,   // the solver's finest search
    SCRUTINY_SPIKES, // that, and the body may use the part of their cell that spikes never reach
} Scrutiny;

// Whether keys lead from the level's start to its exit without touching a cell of a saw, spikes or
// squeeze. It allows coyote time, as a player has.
bool proof_of_free_pass(Arena *arena, Nav *nav, const Graph *graph, const Level *level,
                        Scrutiny scrutiny);
