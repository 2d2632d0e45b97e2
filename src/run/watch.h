// A level file that a designer may save again at any moment. The last sound version is kept.
#pragma once

#include "base/error.h"
#include "sim/level.h"

typedef enum { RELOAD_UNCHANGED, RELOAD_DONE, RELOAD_BROKEN } Reload;

typedef struct {
    const char *path;
    uint64_t stamp; // of the file's identity, size and times when it was last read
    Arena arena;
    Level level;
} Watch;

bool watch_open(Watch *watch, const char *path, Error *error); // keeps the pointer
Reload watch_poll(Watch *watch, Error *error);
void watch_close(Watch *watch); // takes a zeroed one too
