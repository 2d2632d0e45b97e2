// The options that name a segment graph and a reward rule, which `policy` and `simulate` share.
#pragma once

#include "director/segment_graph.h"
#include "lab/lab.h"

// clang-format off
#define OPTIONS_GRAPH \
    {"--states", "CSV", "the states of a segment graph (default: the game's own)"}, \
    {"--edges", "CSV", "its edges"}, \
    {"--reward", "RULE", "paper (default), or the game's: matched, fading or penalty"}
// clang-format on

const char *graph_options_reward(const Lab *lab);

// Without the options it loads the shipped graph of this director, or for NULL the usual one.
bool graph_options_load(Lab *lab, const char *director, SegmentGraph *graph);
