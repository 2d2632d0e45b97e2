// The folder that `study pack` fills, and what it learns of the files that it puts there.
#pragma once

#include "base/arena.h"
#include "base/error.h"

typedef struct {
    Arena *arena;
    const char *folder;
    Error *error;
    const char **borrowed; // the real paths of files from this system, which need a notice
    int borrowed_count;
    int glibc_minor; // the C library that its programs ask for is 2.this
    size_t bytes;
} Crate;

// `name` is a path within the crate.
bool crate_write(Crate *crate, const char *name, const char *text);
bool crate_copy(Crate *crate, const char *name, const char *source);
// With the folders inside it, except those called `but`; for NULL, its files alone.
bool crate_copy_folder(Crate *crate, const char *name, const char *source, const char *but);
bool crate_borrow(Crate *crate, const char *name, const char *source); // copies, and lists it
bool crate_make_runnable(Crate *crate, const char *name);

// Runs a program, with no shell, and returns what it printed; "" where it is not installed.
char *crate_ask(Crate *crate, const char *const *command);
