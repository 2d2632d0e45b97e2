// The endless series of mazes that a seed stands for. They grow in size and danger over the first
// levels, and then stay alike.
#pragma once

#include "gen/room.h"
#include "run/shelf.h"

// Fills the slot with maze number `level`, from 1.
bool mazes_build(Generator *generator, uint64_t seed, int level, Slot *slot, Error *error);
