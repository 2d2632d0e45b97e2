// What `range`, `bench` and `survey` measure levels and work by.
#pragma once

#include "gen/room.h"

#include <jansson.h>

int measure_open_percent(const Level *level); // of the cells inside the outer wall

// Covers the rock alone: two rooms that differ only in traps, gems or which door is the start
// count as duplicates.
uint64_t measure_shape(const Level *level);

// How many of the values equal an earlier one. Sorts them.
int measure_duplicates(uint64_t *values, int count);

json_t *measure_tally(const Tally *tally); // candidates rejected, by reason
