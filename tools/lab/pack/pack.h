// Makes a folder that runs one study on a participant's Linux machine, with nothing to install
// (docs/studies.md). The folder appears whole or not at all, and never replaces anything.
#pragma once

#include "run/study/study.h"

typedef struct {
    int glibc_minor; // it needs the C library 2.this, or a later one
    size_t bytes;
    int missing_notices;
} Packed;

// `group` is from 1, or 0 where the participant's id decides.
bool pack_study(Arena *arena, const char *study_path, int group, const char *folder, Packed *packed,
                Error *error);
