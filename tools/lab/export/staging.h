// Lets an export replace an earlier one only once it is whole. Its files are made in a hidden
// folder within the output folder and moved up at the end. Other files there are left alone.
#pragma once

#include "base/arena.h"
#include "base/error.h"

typedef struct {
    const char *folder;
    const char *path; // write here
    int lock;         // a descriptor of `folder`
} Staging;

// Makes the folder, and clears away what a killed export left in it. Refuses a folder that another
// export is writing to. After a failure there is nothing to close.
bool staging_open(Arena *arena, const char *folder, Staging *staging, Error *error);
bool staging_publish(Arena *arena, const Staging *staging, Error *error);
void staging_close(const Staging *staging);
