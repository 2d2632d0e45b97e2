// A shard's folder (docs/cluster.md): its results, and a label, shard.json, that says what work it
// is part of. The label is written first, and gets its list of files last, when they are whole.
//
//   Errand errand = {"arena", shard, plan, play_share, &context};
//   parcel_make(&arena, folder, &errand, &error)
#pragma once

#include "lab/shard/shard.h"

#define PARCEL_LABEL "shard.json"
enum { PARCEL_VERSION = 1 };

typedef struct {
    const char *folder;
    const char *command;
    Shard shard;
    json_t *plan;  // the options that decide the results, by name
    json_t *stamp; // as in stamp.h
    json_t *files; // as in inventory.h; NULL while it is unfinished
    json_t *label; // owns those
} Parcel;

typedef struct {
    const char *command;
    Shard shard;
    json_t *plan; // parcel_make takes it over

    // Writes the results, going on from any that are there, and names them with parcel_keep.
    bool (*work)(void *context, const Parcel *parcel, Error *error);
    void *context;

    const char *may_grow; // a number of the plan that may be raised to go further, or NULL
    json_t *stamp;        // borrowed; NULL for this program's own
} Errand;

// Does the work unless the folder holds it, finished. Refuses a folder that holds anything else, or
// that another process is working in, and leaves it as it was.
bool parcel_make(Arena *arena, const char *folder, const Errand *errand, Error *error);

char *parcel_path(Arena *arena, const Parcel *parcel, const char *name);
bool parcel_keep(const Parcel *parcel, const char *name, Error *error); // a file or folder in it

bool parcel_is_at(Arena *arena, const char *folder);
bool parcel_load(Arena *arena, const char *folder, Parcel *parcel, Error *error);
void parcel_free(Parcel *parcel); // after a failure to load too

// Why they are not parts of one whole, such as "its seed is 2, not 1"; NULL where they are.
const char *parcel_difference(Arena *arena, const Parcel *parcel, const Parcel *other);

// Whether a finished one's files are as they were written.
bool parcel_is_intact(const Parcel *parcel, Error *error);
