// Writes each row, as it comes, to its table's CSV file and to study.sqlite; nothing piles up.
// After a failure it writes no more, and writer_close gives the cause.
#pragma once

#include "base/arena.h"
#include "base/buffer.h"
#include "base/error.h"
#include "lab/export/tables.h"

#include <sqlite3.h>
#include <stdio.h>

typedef struct {
    const char *path;
    FILE *csv;
    sqlite3_stmt *insert;
    int64_t rows;
} Outlet;

typedef struct {
    bool semicolons; // and decimal commas
    const char *database_path;
    sqlite3 *database;
    Outlet outlets[ROW_KINDS];
    bool failed;
    Error error;
    Buffer cell; // the one being written
} Writer;

// `folder` is empty. Call writer_close whether or not this has failed.
void writer_open(Arena *arena, const char *folder, bool semicolons, Writer *writer);
void writer_add(Writer *writer, RowKind kind, const void *row);
bool writer_close(Writer *writer, Error *error);
