// Writes a recording (docs/recordings.md): JSON Lines, a header and then one record a line, each
// with the hash of the play at that moment. Nothing is buffered: a line goes to the sink at once.
// `Recorder recorder = {0};` writes nothing, and so does one whose sink has failed.
#pragma once

#include "director/attempt.h"
#include "run/play.h"

#include <jansson.h>
#include <stdio.h>

#define RECORD_FORMAT "foothold-recording"

enum {
    RECORD_VERSION = 1,
    RECORD_MAX_LINE = 4 << 20,         // bytes; room for the largest level
    RECORD_MAX_GAP = TICKS_PER_SECOND, // ticks from one record to the next
    RECORD_HASH_SIZE = 17,
};

typedef enum {
    RECORD_KEYS,
    RECORD_HASH,
    RECORD_CHOICE,
    RECORD_ROOM,
    RECORD_DEATH,
    RECORD_CLEAR,
    RECORD_LEVEL,
    RECORD_NOTE,
    RECORD_END,
    RECORD_TYPES
} RecordType;
extern const char *const RECORD_NAMES[RECORD_TYPES];

// Takes one whole line.
typedef struct {
    bool (*write)(void *context, const char *bytes, size_t size, Error *error);
    void *context;
} Sink;

typedef struct {
    Sink sink;
    int64_t ms;         // the wall clock, which the caller keeps up to date
    int64_t written_ms; // of the last line
    bool failed;        // and record_check has yet to say so
    Error error;
} Recorder;

// Writes the header for a play as play_begin made it. Takes `details`, which join its settings.
void record_begin(Recorder *recorder, Sink sink, const Play *play, uint64_t seed, json_t *details);

// Writes a record with further fields, given as to json_pack.
void record_add(Recorder *recorder, RecordType type, const Play *play, const char *format, ...);

void record_room(Recorder *recorder, const Play *play); // the one just entered

// All that the last play_step brought about. `before` are the keys of the tick before it;
// `attempt` is what a director was told of a life that ended there, or NULL.
void record_tick(Recorder *recorder, const Play *play, Keys before, const Attempt *attempt);

// False, once, after a write has failed.
bool record_check(Recorder *recorder, Error *error);

const char *record_hash(const Play *play, char text[RECORD_HASH_SIZE]);
