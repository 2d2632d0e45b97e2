// The sections and settings of an INI file, with their lines, and the mistakes found in it so far.
// A value goes on over the lines that are indented further than its key, blank lines included, and
// is kept whole: what counts as a comment in it is for form.h to say.
#pragma once

#include "base/text.h"

#include <stdint.h>

enum { SHEET_MAX_LINES = 20000 };

typedef struct {
    const char *key, *value; // the value's lines are trimmed and joined by '\n'
    int line;
} Setting;

typedef struct {
    const char *kind, *name; // "[question age]"; the name may be ""
    int line;
    Setting *settings;
    int count;
} Section;

typedef struct {
    int line;
    const char *text; // "file:line: cause"
} Mistake;

typedef struct {
    Arena *arena;
    const char *path, *source;
    Section *sections;
    int count;
    Mistake *mistakes; // by line
    int mistake_count;
} Sheet;

// Fails only where the file is not text, or too long; a line that is no INI is a mistake.
bool sheet_load(Arena *arena, const char *path, Sheet *sheet, Error *error);

// Adds a mistake, unless that very one is known.
void sheet_fault(Sheet *sheet, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

uint64_t sheet_hash(const Sheet *sheet); // of sections, keys and values; not of comments
