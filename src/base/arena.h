// Memory with a plain lifetime. Everything taken from an arena lives until the arena is freed or
// rewound to an earlier mark. `Arena arena = {0};` is an empty arena. Memory comes zeroed.
// Readers limit what input may ask for, so running out of memory aborts.
#pragma once

#include <stdarg.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

typedef struct {
    ArenaBlock *top;   // the block being filled; it links to the older ones
    ArenaBlock *spare; // blocks of ordinary size given back by arena_rewind, kept for reuse
    size_t reserved;   // bytes held from the system, spare blocks included
} Arena;

typedef struct {
    ArenaBlock *block;
    size_t used;
} ArenaMark;

void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
#define ARENA_NEW(arena, type, count) ((type *)arena_alloc((arena), (size_t)(count), sizeof(type)))

// Makes room for item number `count` of an array that only this function has ever sized.
// Returns the array, which may have moved.
void *arena_grow(Arena *arena, void *items, int count, size_t size)
    __attribute__((returns_nonnull));
#define ARENA_PUSH(arena, items, count, ...)                                                       \
    ((items) = arena_grow((arena), (items), (count), sizeof(__typeof__((items)[0]))),              \
     (items)[(count)] = (__VA_ARGS__), (void)(count)++)

char *arena_string(Arena *arena, const char *text);
char *arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_vformat(Arena *arena, const char *format, va_list args)
    __attribute__((format(printf, 2, 0)));

ArenaMark arena_mark(const Arena *arena);
void arena_rewind(Arena *arena, ArenaMark mark);
void arena_free(Arena *arena);
