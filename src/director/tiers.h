// The five difficulty tiers of a segment graph. Its `tier` column gives them, as 1 to 5. Without
// one, the distinct designer rewards are ranked and cut into five equal bands, or into one band
// each where there are fewer. A link has no tier.
#pragma once

#include "director/segment_graph.h"

enum { TIERS = 5, NO_TIER = -1 };

typedef struct {
    int *of;            // by state: from 0, or NO_TIER
    int *states[TIERS]; // of each tier, in the table's order
    int sizes[TIERS];   // 0 for a tier that the graph lacks
} Tiers;

bool tiers_read(Arena *arena, const SegmentGraph *graph, Tiers *tiers, Error *error);
