// A string that grows in an arena: `Buffer out = {.arena = &arena};`.
#pragma once

#include "base/arena.h"

typedef struct {
    Arena *arena;
    char *bytes; // ends with a zero once anything was added
    size_t size, capacity;
} Buffer;

void buffer_add(Buffer *buffer, const void *bytes, size_t size);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
