// The codebook, made from tables.h: rows of the codebook table, and codebook.md for reading.
#pragma once

#include "lab/export/writer.h"

// Call it after all other rows, which it counts.
bool codebook_write(Arena *arena, Writer *writer, const char *folder, Error *error);
