#include "lab/assembly/outside.h"

#include "base/paths.h"

#include <unistd.h>

const char *const OUTSIDE_PLAYER_NAMES[OUTSIDE_PLAYERS] = {"bad-hard", "good-easy", "good-hard",
                                                           "mediocre-density", "mediocre-leniency"};

char *outside_default(Arena *arena) {
    return arena_format(arena, "%s/../" OUTSIDE_DATA, paths_shipped(arena, "levels"));
}

char *outside_find(Arena *arena, const char *data, const char *name) {
    char *path = arena_format(arena, "%s/%s", data, name);
    return access(path, F_OK) == 0 ? path : NULL;
}

bool outside_load_graph(Arena *arena, const char *folder, SegmentGraph *graph, Error *error) {
    return segment_graph_load(arena, arena_format(arena, "%s/states.csv", folder),
                              arena_format(arena, "%s/edges.csv", folder), graph, error);
}
