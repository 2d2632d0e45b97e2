// A bot as a study's participant. It consents, answers at random, plays, and skips a level that it
// has no hope of. Where it may not skip, it withdraws in the end and leaves its data.
#pragma once

#include "bots/actor.h"
#include "run/study/flow.h"

#include <stdio.h>

typedef struct {
    const char *name; // the bot's
    Role role;
    uint64_t seed;
    FILE *progress; // unless NULL, gets "block level tick" after each tick played
} Volunteer;

// Goes on from wherever the flow is, to STEP_FINISHED or STEP_WITHDRAWN.
bool participant_play(const Volunteer *volunteer, Flow *flow, Error *error);
