#include "base/heap.h"

#include <string.h>

enum { FIRST_CAPACITY = 128 };

void heap_push(Heap *heap, int key, int item) {
    if (heap->count == heap->capacity) {
        heap->capacity = heap->capacity ? heap->capacity * 2 : FIRST_CAPACITY;
        uint64_t *larger = ARENA_NEW(heap->arena, uint64_t, heap->capacity);
        if (heap->count > 0)
            memcpy(larger, heap->entries, (size_t)heap->count * sizeof *larger);
        heap->entries = larger;
    }
    uint64_t entry = (uint64_t)key << 32 | (uint64_t)item;
    int at = heap->count++;
    for (; at > 0 && heap->entries[(at - 1) / 2] > entry; at = (at - 1) / 2)
        heap->entries[at] = heap->entries[(at - 1) / 2];
    heap->entries[at] = entry;
}

bool heap_pop(Heap *heap, int *key, int *item) {
    if (heap->count == 0)
        return false;
    *key = (int)(heap->entries[0] >> 32);
    *item = (int)(heap->entries[0] & UINT32_MAX);
    uint64_t last = heap->entries[--heap->count];
    int at = 0;
    for (int child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        child += child + 1 < heap->count && heap->entries[child + 1] < heap->entries[child];
        if (heap->entries[child] >= last)
            break;
        heap->entries[at] = heap->entries[child];
    }
    heap->entries[at] = last;
    return true;
}
