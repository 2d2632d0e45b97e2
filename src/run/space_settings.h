// Which content space (content_space.h) to draw rooms from, and the options that say so.
#pragma once

#include "base/args.h"

typedef struct {
    const char *states, *edges, *pieces; // NULL for the shipped files
    uint64_t seed;
} SpaceSettings;

// clang-format off
#define OPTIONS_CONTENT_SPACE \
    {"--seed", "N", "the same seed gives the same rooms (default 1)"}, \
    {"--states", "CSV", "draw from the recipes of your own segment graph"}, \
    {"--edges", "CSV", "its edges"}, \
    {"--pieces", "FILE", "your own building pieces"}
// clang-format on

bool space_settings_read(const Args *args, SpaceSettings *settings, Error *error);
