// A priority queue of numbers, least key first; among equal keys, the least item first.
// `Heap heap = {.arena = &arena};`
#pragma once

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    Arena *arena;
    uint64_t *entries;
    int count, capacity;
} Heap;

void heap_push(Heap *heap, int key, int item); // neither is negative
bool heap_pop(Heap *heap, int *key, int *item);
