// What a participant does next. It follows from the study and their journal alone, which is why a
// flow that is opened again stands where it stopped.
#pragma once

#include "run/study/flow.h"
#include "run/study/journal.h"

typedef struct {
    Step step; // instructions, question, play, finished or withdrawn
    int block, level;
    const Condition *condition; // NULL outside the blocks
    const char *text;
    const Question *question;
    int ticks_left;   // in the block as the level starts, or 0 for no limit
    const char *kept; // the director's memory after the level before, or NULL
} Task;

Task agenda_next(const Study *study, int group, const Journal *journal);
