// A synthetic segment graph of any size, shaped like the paper's Kid Icarus graph: a square of
// cells over density and leniency with two segments each, edges to the segments of the same cell
// and of the four beside it, and a link on most edges. `start` leads to the easiest corner.
// It has no table and no index of names.
#pragma once

#include "director/segment_graph.h"

#include <stdint.h>

// It has exactly `states` states, which must be at least 100.
SegmentGraph lattice_create(Arena *arena, int states, uint64_t seed);
