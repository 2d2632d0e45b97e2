// Exports a folder of study data and plain recordings as tables (docs/export.md).
#pragma once

#include "base/error.h"

#include <jansson.h>
#include <stdio.h>

typedef struct {
    const char *from, *to; // folders
    bool semicolons;
    FILE *log; // is told of each damaged file and each copy
} ExportOptions;

// Adds to `summary` the rows of each table, and what was left out. Damaged data is no failure.
// After a failure, an earlier export in `to` is as it was.
bool export_folder(const ExportOptions *options, json_t *summary, Error *error);
