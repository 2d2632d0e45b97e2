// Reads a recording a line at a time, and checks its form. What the records mean is replay.h's.
#pragma once

#include "run/record.h"

typedef struct {
    FILE *stream;
    const char *path;
    char *bytes; // of the line read last
    int line;
    bool unfinished; // that line has no line end
    json_t *header;
    PlaySettings settings;
    History history;
    uint64_t seed;

    // Of the record read last. `record` may be NULL for keys and hashes, which have no other
    // fields.
    json_t *record;
    RecordType type;
    int tick;
    int64_t ms;              // 0 where it is missing or out of range
    const char *hash, *keys; // "" where missing
    bool give_up;
} Reader;

typedef enum { READ_RECORD, READ_NO_MORE, READ_BROKEN } Read;

// Reads the header, and refuses another format, a newer version and other rules.
// Call reader_close whatever the result.
bool reader_open(Arena *arena, const char *path, Reader *reader, Error *error);

// A last line that was cut short counts as no line.
Read reader_next(Reader *reader, Error *error);
void reader_close(Reader *reader);
