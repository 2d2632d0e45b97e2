// The papers' own data, which is not part of the project.
#pragma once

#include "director/segment_graph.h"

#define OUTSIDE_DATA "../shared/data" // from the project's root

// The proxies of the MDP paper's Table 3.
enum { OUTSIDE_PLAYERS = 5 };
extern const char *const OUTSIDE_PLAYER_NAMES[OUTSIDE_PLAYERS];

char *outside_default(Arena *arena); // OUTSIDE_DATA, wherever the program is run from

// The path of `name` in the data folder, or NULL where there is no such thing.
char *outside_find(Arena *arena, const char *data, const char *name);

bool outside_load_graph(Arena *arena, const char *folder, SegmentGraph *graph, Error *error);
