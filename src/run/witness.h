// Watches the lives in one room, and tells a director of each challenge met: its kind, the
// challenge model's chance, whether it was passed, and how narrowly.
#pragma once

#include "director/attempt.h"
#include "model/trace.h"
#include "run/play.h"

// By how many ticks a pass could have come earlier or later, with the same path.
typedef struct {
    int early, late;
} Slack;

typedef struct {
    const ChallengeModel *model;
    Tracer tracer; // holds only this life's traces
    Slack slacks[ATTEMPT_MAX_ENCOUNTERS];
    Encounter encounters[ATTEMPT_MAX_ENCOUNTERS];
} Witness;

// The arena, the moves, the model and the level must last as long as the room is played.
void witness_enter(Witness *witness, Arena *arena, const Moves *moves, const ChallengeModel *model,
                   const Level *level);

void witness_watch(Witness *witness, const Play *play); // after each tick

// Ends the life, and gives the attempt its encounters. They last until the next call.
void witness_tell(Witness *witness, Attempt *attempt);
