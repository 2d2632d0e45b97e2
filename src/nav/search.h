// Best-first search over the real simulation, with keys that a person could press: each set is
// held for at least HOLD_TICKS. States that differ by little count as one, so a search ends; what
// it finds is exact. Work is bounded by a count of states, never by the clock.
#pragma once

#include "nav/field.h"
#include "sim/motion.h"
#include "sim/script.h"

enum { HOLD_TICKS = 4 };

typedef enum {
    TRAPS_RUN,
    TRAPS_IGNORED,
    TRAPS_FORBIDDEN,    // the body may not touch a cell of a saw, spikes or squeeze
    TRAPS_OUT_OF_REACH, // likewise, but for the part of their cell that spikes never reach
} TrapMode;

typedef struct Search Search;

// Whether a state ends the search, as reaching the exit always does. `cycle` is the least common
// multiple of the periods of the traps whose cells the body has touched on the way.
typedef bool SearchGoal(const Search *search, const Motion *motion, int cycle);

struct Search {
    const Field *field; // its level is the one searched
    Rules rules;
    TrapMode traps;
    int budget; // states

    // States are told apart by the clock modulo `clock`, or where that is 0, modulo their cell's
    // entry in `rhythm`.
    int clock;
    const uint16_t *rhythm;

    // Coarse tells apart 0.5 m across and 0.5 m up. Fine tells apart 0.125 m and 0.25 m, speeds
    // and timers, and also holds keys one tick longer, so that it can jump on any tick.
    bool fine;

    const Level *shunned; // unless NULL, a level whose exit must not be reached on the way
    int max_cycle;    // ticks, or 0 for no limit: a way whose cycle would be longer is not taken
    SearchGoal *goal; // or NULL
    const void *context;
};

typedef enum { SEARCH_FOUND, SEARCH_EXHAUSTED, SEARCH_GAVE_UP } SearchOutcome;

typedef struct {
    SearchOutcome outcome;
    Motion end; // the goal, or else the footing nearest the exit
    int cycle;  // of the way there; at most SEARCH_MAX_CYCLE
    int states;
} SearchResult;

enum { SEARCH_MAX_CYCLE = 1 << 24 };

// Adds the keys that lead to the result's `end` to `script`, in `arena`, unless `script` is NULL.
// It gives back all that it takes from `scratch`, which is another arena.
SearchResult search_run(Arena *scratch, const Search *search, Motion from, Arena *arena,
                        Script *script);

// For each cell, how long the traps near it take to repeat together, within a limit.
uint16_t *search_rhythm(Arena *arena, const Level *level);

// The least common multiple, or SEARCH_MAX_CYCLE if that is less.
int search_joint_cycle(int a, int b);
