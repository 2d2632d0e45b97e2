// The one reader of files that people edit. It takes UTF-8 with or without a byte-order mark,
// UTF-16 and Windows-1252, with any line ends, and gives UTF-8 with '\n'. Lines come trimmed.
#pragma once

#include "base/arena.h"
#include "base/error.h"

enum { TEXT_MAX_BYTES = 32 << 20 };

typedef struct {
    const char *name; // for errors
    char *rest;       // what text_line has not given out yet
    int line;         // number of the line given out last, from 1
} Text;

bool text_load(Arena *arena, const char *path, Text *text, Error *error);
bool text_decode(Arena *arena, const char *name, const void *bytes, size_t size, Text *text,
                 Error *error);

// The next line that is neither blank nor a comment (`;` or `//` first), or NULL at the end.
char *text_line(Text *text);

// Counts the line ends that are left, and refuses a file with more than `limit` in all.
bool text_count_lines(const Text *text, int limit, int *count, Error *error);

// Reads the first line, "FORMAT N", and refuses another format or a version above `newest`.
bool text_expect_format(Text *text, const char *format, int newest, Error *error);

// The name inside a "[name]" line, or NULL for any other line.
char *text_section(char *line);

// Drops white space, no-break spaces too, from both ends, in place.
char *text_trim(char *string);

// Drops quotes that enclose the whole string, in place.
char *text_unquote(char *text);

// Equal but for ASCII letter case, with space, '-' and '_' alike.
bool text_same(const char *a, const char *b);

// The index of `word` among `count` names. Where it is none, -1 and an error that reads
// "unknown WHAT 'word'", with the nearest name or the choices.
int text_choose(const char *word, const char *what, const char *const *names, int count,
                const char *file, int line, Error *error);
