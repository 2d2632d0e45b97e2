// A second look at a generated level, by other means than the generator's own proof: the level is
// printed and read back, solved anew with the player's rules, and the keys run in the full Sim.
#pragma once

#include "nav/solver.h"

typedef enum {
    FAULT_UNSOLVED, // either way, from a start at `arrival` on the traps' clock
    FAULT_KEYS,     // the keys do not finish, or change too fast for a person
    FAULT_PIT,
    FAULT_GEM, // one that no keys reach
    FAULTS,
} Fault;
extern const char *const FAULT_NAMES[FAULTS];

// Returns a bit for each Fault found. `thorough` also solves from every safe node all the way to
// the exit, and to every gem.
unsigned audit_level(Arena *arena, Nav *nav, const Level *level, uint32_t arrival, bool thorough);
