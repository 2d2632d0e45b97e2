#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Under AddressSanitizer, whatever an arena has not handed out is off limits.
#if defined(__SANITIZE_ADDRESS__)
#define WATCHED
#elif defined(__has_feature) // Clang's way to tell
#if __has_feature(address_sanitizer)
#define WATCHED
#endif
#endif
#ifdef WATCHED
#include <sanitizer/asan_interface.h>
#define FORBID ASAN_POISON_MEMORY_REGION
#define ALLOW ASAN_UNPOISON_MEMORY_REGION
enum { GUARD = 16 };
#else
#define FORBID(address, size) ((void)0)
#define ALLOW(address, size) ((void)0)
enum { GUARD = 0 };
#endif

enum { FIRST_BLOCK = 4096, LARGE_BLOCK = 1 << 20, FIRST_CAPACITY = 8 };

struct ArenaBlock {
    ArenaBlock *older;
    size_t size, used;
    alignas(max_align_t) unsigned char bytes[];
};

static _Noreturn void out_of_memory(void) {
    fputs("foothold: out of memory\n", stderr);
    abort();
}

static ArenaBlock *take_block(Arena *arena, size_t need) {
    for (ArenaBlock **link = &arena->spare; *link; link = &(*link)->older) {
        ArenaBlock *block = *link;
        if (block->size >= need) {
            *link = block->older;
            return block;
        }
    }
    size_t size = arena->reserved < LARGE_BLOCK ? arena->reserved + FIRST_BLOCK : LARGE_BLOCK;
    if (size < need)
        size = need;
    ArenaBlock *block = malloc(sizeof *block + size);
    if (!block)
        out_of_memory();
    *block = (ArenaBlock){.size = size};
    FORBID(block->bytes, size);
    arena->reserved += size;
    return block;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        out_of_memory();
    size_t need = (bytes + GUARD + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (!arena->top || arena->top->size - arena->top->used < need) {
        ArenaBlock *block = take_block(arena, need);
        block->older = arena->top;
        arena->top = block;
    }
    void *memory = arena->top->bytes + arena->top->used;
    arena->top->used += need;
    ALLOW(memory, bytes);
    return memset(memory, 0, bytes);
}

void *arena_grow(Arena *arena, void *items, int count, size_t size) {
    if (!items || count == 0)
        return arena_alloc(arena, FIRST_CAPACITY, size);
    if (count < FIRST_CAPACITY || (count & (count - 1)))
        return items;
    return memcpy(arena_alloc(arena, (size_t)count * 2, size), items, (size_t)count * size);
}

char *arena_string(Arena *arena, const char *text) {
    size_t size = strlen(text) + 1;
    return memcpy(arena_alloc(arena, size, 1), text, size);
}

char *arena_vformat(Arena *arena, const char *format, va_list args) {
    va_list again;
    va_copy(again, args);
    size_t size = (size_t)vsnprintf(NULL, 0, format, args) + 1;
    char *text = arena_alloc(arena, size, 1);
    vsnprintf(text, size, format, again);
    va_end(again);
    return text;
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list args;
    va_start(args, format);
    char *text = arena_vformat(arena, format, args);
    va_end(args);
    return text;
}

ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->top, arena->top ? arena->top->used : 0};
}

static void cut_block(ArenaBlock *block, size_t used) {
    FORBID(block->bytes + used, block->used - used);
    block->used = used;
}

// An oversize block was cut to one request. Kept, a series of ever larger requests would pile up.
static void set_aside(Arena *arena, ArenaBlock *block) {
    if (block->size > LARGE_BLOCK) {
        arena->reserved -= block->size;
        free(block);
    } else {
        block->older = arena->spare;
        arena->spare = block;
    }
}

void arena_rewind(Arena *arena, ArenaMark mark) {
    while (arena->top && arena->top != mark.block) {
        ArenaBlock *block = arena->top;
        arena->top = block->older;
        cut_block(block, 0);
        set_aside(arena, block);
    }
    if (arena->top)
        cut_block(arena->top, mark.used);
}

void arena_free(Arena *arena) {
    arena_rewind(arena, (ArenaMark){0});
    while (arena->spare) {
        ArenaBlock *block = arena->spare;
        arena->spare = block->older;
        free(block);
    }
    *arena = (Arena){0};
}
