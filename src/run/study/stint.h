// One level of a study as it is played: its run, its recording, and its entries in the journal.
// Each level is a run of its own; a director's memory passes from one to the next in the journal.
#pragma once

#include "run/study/agenda.h"
#include "run/study/home.h"
#include "run/study/tape.h"

typedef struct {
    Arena arena;
    Run *run; // NULL between levels
    Tape tape;
    Entry start;
    bool clock_set;
    int64_t clock_shift; // from the caller's milliseconds to the recording's
} Stint;

#define STINT_NONE ((Stint){.tape = {.file = -1}})

// Starts the task's level, or takes it up where its recording stops.
bool stint_open(Stint *stint, const Study *study, const Task *task, Home *home, Error *error);

int64_t stint_clock(Stint *stint, int64_t ms); // the recording's time for the caller's

// Ends the recording and enters the outcome. The run stays, to be looked at.
bool stint_end(Stint *stint, const char *outcome, Home *home, Error *error);

// Ends the recording, if the level has not, and frees the run.
bool stint_close(Stint *stint, Error *error);
