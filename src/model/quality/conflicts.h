// The conflict rules (Shi and Chen III-C): design elements that get in each other's way. A room
// that breaks one is dropped without asking a forest, and is no part of the content space.
#pragma once

#include "gen/survey.h"

typedef enum {
    CONFLICT_TRAP_ON_TRAP, // two traps or mines share a cell
    CONFLICT_TRAP_AT_DOOR, // one covers a door, a cell beside it or the place to stand for it
    CONFLICT_GEM_AT_DOOR,  // a gem does
    CONFLICT_GEM_ON_GEM,   // two gems touch, at a side or a corner
    CONFLICTS,
} Conflict;
extern const char *const CONFLICT_NAMES[CONFLICTS];

Conflict conflicts_find(const Survey *room); // CONFLICTS for none
