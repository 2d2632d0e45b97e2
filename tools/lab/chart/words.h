// Figures as they read in a sentence or a cell.
#pragma once

#include "base/arena.h"

#include <stdarg.h>

#define WORDS_LEAST_P 0.001 // that is printed

const char *words_number(Arena *arena, double value, int decimals);  // a dash for NaN; never "-0.0"
const char *words_p(Arena *arena, double p);                         // "p = 0.031", "p < 0.001"
const char *words_count(Arena *arena, long count, const char *noun); // "1 room", "2 rooms"

// In a function whose last named parameter is `format`: sets `text` to what it was asked to print.
#define WORDS_FORMAT(text, arena, format)                                                          \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        (text) = arena_vformat((arena), (format), arguments);                                      \
        va_end(arguments);                                                                         \
    } while (0)
