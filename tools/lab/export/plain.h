// Finds the plain recordings in a folder: the .jsonl files that are in no participant's folder,
// and not hidden. A file that is the start of another is a copy of that one, made earlier.
#pragma once

#include "base/arena.h"
#include "base/error.h"

#include <stdint.h>

typedef struct {
    const char *path;
    const char *copy_of; // or NULL
    bool in_study;
    uint64_t header; // a hash of its first line
} PlainFile;

// By path. Those `in_study` are there only because a plain one may be a copy of them.
PlainFile *plain_list(Arena *arena, const char *folder, int *count);
