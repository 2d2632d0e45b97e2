// What the states of a segment graph stand for in the game: each is a recipe or a fixed room, by
// the further columns of its table (docs/segment-graphs.md).
#pragma once

#include "director/segment_graph.h"
#include "gen/recipe.h"
#include "nav/solver.h"

typedef struct {
    Recipe recipe;
    const char *path; // of a fixed room; NULL for a recipe
    Level room;
} Segment;

// A NULL `states` stands for the shipped graph.
bool segments_load_graph(Arena *arena, const char *states, const char *edges, SegmentGraph *graph,
                         Error *error);

// The same, where the shipped graph is the one that this director plays on.
bool segments_load_for(Arena *arena, const char *director, const char *states, const char *edges,
                       SegmentGraph *graph, Error *error);

// One for each state, or NULL on an error. A fixed room that cannot be proven is an error.
Segment *segments_read(Arena *arena, Nav *nav, const SegmentGraph *graph, Error *error);
