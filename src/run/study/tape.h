// The recording of one level of a study, which can be taken up again. A run is determined by its
// settings and keys, so playing the recorded keys into a fresh run restores all of it, director
// included; each line that the run writes meanwhile is checked against the file, not added to it.
#pragma once

#include "base/buffer.h"
#include "run/run.h"

typedef struct {
    const char *path;
    int file;   // -1 while closed
    int64_t ms; // of the last line that was there

    // While the run catches up.
    FILE *past;
    Buffer line;
    json_t *next;         // the first line that it has not come to
    size_t kept;          // bytes before that line
    json_int_t quit_tick; // of the `end` that an earlier sitting wrote, or 0
    bool differs;
} Tape;

typedef enum {
    TAPE_READY,
    TAPE_DIFFERS, // the file is of another play, or damaged, and is left as it was
    TAPE_FAILED,
} TapeStatus;

// Makes the file, or brings a run that has yet to take a tick to its end. The run then records to
// it. Takes `study`, for the header. Whatever the result, close the run and then the tape.
TapeStatus tape_open(Arena *arena, const char *path, Run *run, json_t *study, Tape *tape,
                     Error *error);
bool tape_close(Tape *tape, Error *error); // waits for the disk
