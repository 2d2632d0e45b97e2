// Writes a recording (docs/recordings.md): JSON Lines, a header and then one record a line.
// Nothing is buffered: each line goes to the sink as it happens.
#pragma once

#include "base/arena.h"
#include "base/error.h"

// Takes one whole line.
typedef struct {
    bool (*write)(void *context, const char *bytes, size_t size, Error *error);
    void *context;
} Sink;

// Where recordings go by default. Their names end in ".jsonl" and sort by date.
char *record_folder(Arena *arena);
