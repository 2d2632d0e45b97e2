// A director chooses the next state of a segment graph from how the player has done. It knows no
// tiles. Everything in a Director may be read, to show what it believes and why it chose.
#pragma once

#include "director/mdp.h"

enum { DIRECTOR_REASON_SIZE = 256 };

typedef struct {
    const char *name;
    Mdp mdp;
    int *policy;  // by state: the successor it would choose now
    int position; // the state being played, or GRAPH_START
    int from;     // the one before it, or GRAPH_START
    int losing_streak;
    char reason[DIRECTOR_REASON_SIZE]; // a sentence on why `position` was chosen
} Director;
