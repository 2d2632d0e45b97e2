// One participant's folder, held against other stations for as long as it is open. The lock is the
// system's, so it goes with a killed program.
#pragma once

#include "run/study/journal.h"

typedef struct {
    Arena *arena;
    const char *folder, *path; // the participant's, and their journal
    int file;                  // the journal, or -1 while there is none
    Journal journal;
} Home;

Home home_at(Arena *arena, const char *folder);

// Locks and reads the journal, if there is one.
bool home_open(Home *home, Error *error);
void home_close(Home *home);

// Adds an entry, with the time, and waits for the disk. Its strings must last.
bool home_add(Home *home, Entry entry, Error *error);

int home_recordings(const Home *home); // started so far

// Deletes the folder, closes it, and counts that in the log beside it. Needs no room on the disk.
bool home_erase(Home *home, Error *error);

int64_t home_now(void); // milliseconds since 1970
