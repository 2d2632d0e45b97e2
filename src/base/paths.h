// Where files are, and how they are written. Shipped data (levels/, assets/) is in $FOOTHOLD_DATA,
// or else in the nearest folder above the program that holds it, itself or in share/foothold. So a
// checkout or an installed copy can be moved. Users' files follow the XDG variables.
#pragma once

#include "base/arena.h"
#include "base/error.h"

typedef enum { PATHS_CONFIG, PATHS_SAVES } UserFolder;

char *paths_program(Arena *arena);    // the running program, through any links; "" if unknown
const char *paths_data(Arena *arena); // the folder of the shipped data, or NULL

// paths_shipped(arena, "levels/pieces.txt")
char *paths_shipped(Arena *arena, const char *relative);

// The manual's examples name "levels/studies/NAME". Where the current folder has no levels/studies,
// this gives the shipped study of that name. Any other path stays as it is.
char *paths_sample(Arena *arena, const char *path);

// A path in Foothold's folder under $XDG_CONFIG_HOME or $XDG_DATA_HOME. Creates nothing.
char *paths_user(Arena *arena, UserFolder folder, const char *relative);

const char *paths_name(const char *path); // what follows the last slash

// `relative` as seen from the folder that holds `file`; an absolute path stays as it is.
char *paths_beside(Arena *arena, const char *file, const char *relative);

bool paths_make_parents(const char *path, Error *error);

// Whether both name one existing file: an output must never replace its own input.
bool paths_same_file(const char *a, const char *b);

// Replaces the file whole or not at all, and keeps its permissions. A device or pipe is written to,
// and so is the stream where the path leads to standard output or error.
bool paths_write(const char *path, const void *bytes, size_t size, Error *error);
