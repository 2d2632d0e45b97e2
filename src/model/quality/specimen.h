// A room with its features, and rooms as cells of a table: a level's text with '|' for its line
// ends. Tables hold their rooms whole, so they outlast any change to the generator or the features.
#pragma once

#include "base/buffer.h"
#include "base/table.h"
#include "model/quality/features.h"

enum { SPECIMEN_TABLE_VERSION = 1 }; // in the column `version` of pools and labels

typedef struct {
    Level level;
    Features features;
    uint64_t hash;
} Specimen;

Specimen specimen_of(Arena *scratch, const Survey *room); // shares the level's memory

// Reads a row's `room`, after refusing a `version` that is too new.
bool specimen_read(Arena *arena, const Moves *moves, const Table *table, int row,
                   Specimen *specimen, Error *error);

void specimen_print(Buffer *out, const Specimen *specimen);
