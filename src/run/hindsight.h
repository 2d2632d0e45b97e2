// The director of a recorded run, as it was at the tick that the footage shows. A recording holds
// the choices but not the beliefs, so a new director is told all that the recorded one was told,
// and is believed only while it makes the recorded choices with the recorded estimates. That works
// for a run on the shipped graph as it is now. Otherwise there is footage_choice.
#pragma once

#include "director/director.h"
#include "run/footage.h"

// `Hindsight hindsight = {0};` is ready for use with one Footage.
typedef struct {
    Arena arena;
    SegmentGraph graph;
    ArenaMark loaded; // all after it is the director's
    Director director;
    int told; // moments
} Hindsight;

// NULL, with the reason, where the beliefs cannot be had. The result lasts until the next call.
// Its `position` is GRAPH_START while a level is over, as in live play.
// Going forward costs only the moments since the last call; going back starts again.
const Director *hindsight_director(Hindsight *hindsight, const Footage *footage, Error *error);
void hindsight_close(Hindsight *hindsight);
