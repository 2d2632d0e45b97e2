// Finds what a misspelt name stands for. Letter case is ignored, and space, '-' and '_' are alike.
#pragma once

#include <stdbool.h>

static inline int spelling_fold(char c) {
    return c == ' ' || c == '-' ? '_' : c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

// The index of the name that is fewest edits from `word`, or -1 where none is within two.
int spelling_nearest(const char *word, const char *const *names, int count);

// Whether `word` can hardly be a name of its own: it has two neighbouring letters of `name`
// swapped, lacks its final s, or is one edit from a long name. "widht" is a slip for
// "width"; "weight" is none for "height".
bool spelling_is_slip(const char *word, const char *name);
