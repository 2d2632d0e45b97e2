// Listens to one replay and writes its rows of levels, attempts, keys and events. A row says only
// what a record's hash has confirmed.
//
//   Scribe scribe = {arena, sink, level_name, &participant, place};
//   replay_open_heard(path, (Listener){scribe_hear, &scribe}, error);
//   after each step of the replay:   scribe_see(&scribe, play);
//   scribe_finish(&scribe, "unfinished");
#pragma once

#include "lab/export/rows.h"
#include "run/replay.h"

typedef struct {
    Arena *arena;
    const RowSink *sink;
    const char *level_name; // the study's; NULL outside one
    ParticipantRow *participant;
    Place place;

    // At the last sound record.
    Whole tick, ms;
    Score score;
    int sound_jumps;

    // At the last tick simulated.
    int jumps, seen_tick, room_count;
    Cell cell;

    LevelRow level; // open while it has rooms
    Whole level_start_ms;
    int segments;

    AttemptRow attempt; // open while `alive`
    bool alive;
    int start_jumps, start_gems;
    Arena room_arena; // of the attempt's texts
} Scribe;

void scribe_hear(void *context, const Reader *reader, const Play *play);
void scribe_see(Scribe *scribe, const Play *play);

// Gives an attempt and a level that are still open this outcome, and frees the scribe's memory.
void scribe_finish(Scribe *scribe, const char *outcome);
