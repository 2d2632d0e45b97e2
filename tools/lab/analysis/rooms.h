// Keeps rooms in a temporary file, so that a large study's need no memory. Only tiles, doors and
// traps are kept. After a failure nothing more is stored, and rooms_check gives the cause.
#pragma once

#include "base/error.h"
#include "sim/level.h"

#include <stdio.h>

typedef struct {
    FILE *file;
    long size;
    int failure; // errno
} RoomStore;

RoomStore rooms_open(void);
long rooms_store(RoomStore *store, const Level *level); // returns its place
bool rooms_load(Arena *arena, RoomStore *store, long place, Level *level);
bool rooms_check(const RoomStore *store, Error *error);
void rooms_close(RoomStore *store);
