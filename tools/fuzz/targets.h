// What `make fuzz` feeds (docs/formats.md): one target for each reader. A target works in a copy of
// tests/formats/samples, where each input replaces one file. It hands that file to a function of
// uses.h, to lab commands, or to both.
#pragma once

#include "fuzz/uses.h"
#include "lab/lab.h"

enum { FUZZ_MAX_CALLS = 5 };

typedef struct {
    const Command *command;
    const char *arguments; // between spaces
} FuzzCall;

typedef struct {
    const char *name, *file;
    FileUse *use;                   // may be NULL
    FuzzCall calls[FUZZ_MAX_CALLS]; // made in turn, until one refuses its input
} FuzzTarget;

const FuzzTarget *fuzz_find(const char *name, Error *error);
void fuzz_use(const FuzzTarget *target);
