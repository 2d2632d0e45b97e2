// What `make fuzz` feeds (docs/formats.md): one target for each reader. A target works in a copy of
// tests/formats/samples, where each input replaces one file. It reads that file and, where that
// succeeds, uses it as the product would. It aborts where a result breaks a promise of its module.
#pragma once

#include "lab/lab.h"

enum { FUZZ_MAX_CALLS = 5 };

typedef struct {
    const Command *command;
    const char *arguments; // between spaces
} FuzzCall;

typedef struct {
    const char *name, *file;
    void (*use)(Arena *arena, const char *file); // may be NULL
    FuzzCall calls[FUZZ_MAX_CALLS];              // made in turn, until one refuses its input
} FuzzTarget;

const FuzzTarget *fuzz_find(const char *name, Error *error);
void fuzz_use(const FuzzTarget *target);

void fuzz_settings(Arena *arena, const char *file);
