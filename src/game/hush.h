// Silences a stream for a moment, for libraries that print to it and have no switch for that.
#pragma once

#include <stdio.h>

typedef struct {
    FILE *stream;
    int saved; // its own descriptor, or -1 where it could not be silenced
} Hush;

Hush hush_begin(FILE *stream);
void hush_end(Hush hush);
