// The one reading of a folder of study data and plain recordings (docs/export.md, "What counts").
// It replays each recording and hands on rows. It holds one participant at a time, so memory grows
// only with the list of files.
#pragma once

#include "lab/export/rows.h"

#include <jansson.h>
#include <stdio.h>

typedef struct {
    const char *from;
    const char *unpack_folder; // is made and removed for each bundle; NULL for a temporary one
    RowSink sink;
    const bool *stop; // optional: once it is true, no further participant is read
    FILE *log;        // is told of each damaged file and each copy
} GatherOptions;

bool gather_is_folder(const char *path, Error *error);

// Adds to `summary` the counts `participants`, `bots`, `erased` and `duplicates`, and the list
// `damaged`. Fails only where the folder cannot be read.
bool gather_folder(const GatherOptions *options, json_t *summary, Error *error);
