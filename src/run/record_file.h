// A file as a recording's sink. Each line is flushed, so a killed game loses none.
#pragma once

#include "run/record.h"

typedef struct {
    FILE *stream;
    const char *path;
} RecordFile;

// Where recordings go by default. Their names end in ".jsonl" and sort by date.
char *record_folder(Arena *arena);

// Replaces `path`. With NULL, makes a file in record_folder under a name that no other has.
bool record_file_open(Arena *arena, const char *path, Mode mode, RecordFile *file, Error *error);
Sink record_file_sink(RecordFile *file);
bool record_file_close(RecordFile *file, Error *error); // takes a zeroed one too
