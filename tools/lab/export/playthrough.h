// Simulates one recording again, for its row of `recordings` and the rows that scribe.h writes. One
// that is cut or damaged counts up to its last sound record.
#pragma once

#include "lab/export/rows.h"

typedef struct {
    const char *path;
    const char *file; // as the tables name it
    Place place;      // outside a study, the level and the bot are the recording's
    // The study's words for the level; NULL outside a study.
    const char *name, *outcome;
} Playthrough;

// Adds to the participant's counts, and gives them a `bot` and `started` where they have none;
// those are put in the arena. False where the recording is damaged or missing.
bool playthrough_rows(Arena *arena, const RowSink *sink, const Playthrough *playthrough,
                      ParticipantRow *participant, Error *error);
