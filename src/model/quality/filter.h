// The quality filter: a generator whose judge is the conflict rules and a forest (Shi and Chen,
// Algorithm 2). All rooms for players come from a generator opened here.
#pragma once

#include "gen/room.h"
#include "model/quality/forest.h"

#define FILTER_NONE "none" // in place of a forest's path: no filter

// As generator_open. `forest` is NULL for the shipped one, a designer's file, or FILTER_NONE.
bool filter_open_generator(Generator *generator, const char *pieces, const char *traps,
                           const char *forest, Error *error);
