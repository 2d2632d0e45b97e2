// Reads a study's data folder (docs/study-data.md), a participant at a time:
//
//   data_list(&arena, folder, &list, &error)
//   for each source with no `problem` and no `copy_of`:
//       data_load(&scratch, source, unpack_folder, &participant, &error)
//       its journal's entries are the answers and events; its levels name the recordings
//
// All of it is untrusted and may be cut off anywhere. Nothing in the folder is changed.
#pragma once

#include "run/study/journal.h"

// A participant's journal, or a bundle that one sent back.
typedef struct {
    const char *path;
    bool bundle;
    const char *participant, *token; // "" where there is a problem
    const char *code;                // of completion, or ""
    int entry_count;
    int64_t size;        // of the file, in bytes
    const char *problem; // why not even its header can be read, naming the file; or NULL
    const char *copy_of; // the path of a source with the same data, or more of it; or NULL
} DataSource;

typedef struct {
    DataSource *sources; // by id. Two people who took one id on different machines are both there
    int count;
    int erased; // participants who withdrew and had their data deleted
} DataList;

// One recording: one level, played once. A level has two only where it could not be resumed.
typedef struct {
    const char *recording; // its path. After a kill the last may be missing, or cut in its header
    int block, level;      // as in Entry
    const char *condition; // "" for a tutorial
    const char *name;      // the level's file, "seed N" or the director
    const char *outcome;   // won, lost, skipped, timeout or unfinished
    int64_t time;          // of its start
} DataLevel;

typedef struct {
    Journal journal;
    DataLevel *levels; // in the order played
    int level_count;
    const char *damage; // names the line at which the journal stops being readable; or NULL
} Participant;

// Looks through the folder and those within it. Fails only where the folder cannot be read.
bool data_list(Arena *arena, const char *folder, DataList *list, Error *error);

// A bundle's recordings are written to a folder of their own within `unpack_folder`.
bool data_load(Arena *arena, const DataSource *source, const char *unpack_folder,
               Participant *participant, Error *error);
