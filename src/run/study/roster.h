// A data folder as its stations share it: which study it holds, where each id lives, and who is in
// which group. The participants' journals are the only record of that, so a kill leaves no count
// to go wrong, and a deleted participant's place goes to the next.
#pragma once

#include "run/study/flow.h"

char *roster_home(Arena *arena, const char *folder, const char *id); // the participant's folder

// False where the folder holds another study, a later revision, or this revision with other
// contents. Writes nothing, and takes a folder that is not there yet.
bool roster_admits(Arena *arena, const char *folder, const Study *study, Error *error);

// Keeps the study file in the folder, under its revision's number.
bool roster_copy_study(Arena *arena, const char *folder, const Study *study, Error *error);

// Under the folder's lock, gives a new participant a group and starts their journal. Does nothing
// where they have one.
bool roster_enrol(Arena *arena, const Study *study, const FlowOptions *options, int64_t time,
                  Error *error);
