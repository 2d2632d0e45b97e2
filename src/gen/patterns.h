// Trap patterns (Koens 3.3.2) and the table of modifiers, read from a text file (docs/formats.md).
// A pattern is a stretch of route, changes to the cells around it, and the traps that go there.
#pragma once

#include "base/text.h"
#include "gen/draft.h"
#include "nav/moves.h"

enum { PATTERN_MAX_SIDE = 8, PATTERN_MAX_NODES = 8, PATTERN_MAX_TRAPS = 4, PATTERNS_MAX = 100 };

typedef struct {
    char on[8]; // the cell values that it may alter
    char becomes;
} Modifier;

typedef struct {
    int width, height;
    char rows[PATTERN_MAX_SIDE][PATTERN_MAX_SIDE]; // modifiers; '?' leaves a cell alone
    Node nodes[PATTERN_MAX_NODES];                 // in the route's order
    int node_count;
    Trap traps[PATTERN_MAX_TRAPS]; // each on one of the nodes; without period and phase
    int trap_count;
    unsigned kinds; // bits by TrapKind
} Pattern;

typedef struct {
    Modifier modifiers[128]; // by symbol
    Pattern *patterns;       // with their mirror images and reversals
    int count;
} Patterns;

bool patterns_parse(Arena *arena, Text *text, Patterns *patterns, Error *error);

// Whether the table allows all of a pattern's modifiers with its top left corner here.
bool pattern_fits(const Patterns *patterns, const Pattern *pattern, Cell corner,
                  const Draft *draft);
void pattern_apply(const Patterns *patterns, const Pattern *pattern, Cell corner, Draft *draft);
