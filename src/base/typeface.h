// Finds the game's font files: those that a packed study brings along in its folder fonts/, or else
// Lato in the system's font folders, or else another sans-serif there.
#pragma once

#include "base/arena.h"
#include "base/error.h"

typedef enum { FACE_REGULAR, FACE_BOLD, FACE_BLACK, FACES } Face;

extern const char *const TYPEFACE_SHIPPED[FACES]; // as for paths_shipped

const char *typeface_find(Arena *arena, Face face, Error *error);
