// A named player's saves: tutorials done, bests, and the adaptive run to continue (run_keep and
// run_resume). Each profile is one JSON file in the user's data folder, replaced atomically.
// A name is any text: it is escaped on its way into the file's name.
#pragma once

#include "base/arena.h"
#include "run/play.h"

#include <jansson.h>

enum { PROFILE_MAX_NAME = 64 }; // bytes of UTF-8

typedef struct {
    Arena arena;
    const char *name, *path;
    const char *set_aside; // where profile_open moved a damaged save, to tell the player; or NULL
    int tutorials_done;
    int best_difficulty; // of the hardest segment cleared; raised by run_keep
    json_t *bests;
    json_t *run; // NULL where there is nothing to continue
} Profile;

// Loads the profile, or starts an empty one where there is no save or a damaged one. Fails on a
// name that is empty or too long, and on a save that is unreadable or from a newer version.
bool profile_open(Profile *profile, const char *name, Error *error);
bool profile_save(const Profile *profile, Error *error);
void profile_close(Profile *profile); // takes a zeroed profile too

// The names of all saved profiles, sorted.
const char **profile_list(Arena *arena, int *count);

// The level at which run_resume would start, or 0 where there is no run to continue.
int profile_level(const Profile *profile);

// The fastest finish of a course that the caller names, such as "maze 20260314/1".
bool profile_best(const Profile *profile, const char *course, Score *best);
bool profile_offer_best(Profile *profile, const char *course, Score score); // true for a new best
