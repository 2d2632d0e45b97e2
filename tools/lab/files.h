// What the lab asks of the file system beyond base/paths.h: about places that do not exist yet, and
// about whole folders.
#pragma once

#include "base/arena.h"
#include "base/error.h"

#include <jansson.h>

// Links and dots are followed as far as each path exists.
bool files_same_place(const char *a, const char *b);
bool files_lies_in(const char *path, const char *folder); // or is the folder

// Whether a file could be written there now. With `deep` it may be a folder, and the folders that
// lead to it may be yet to make. Writes nothing.
bool files_can_write(const char *path, bool deep, Error *error);

bool files_write_json(const char *path, const json_t *json, size_t flags, Error *error); // whole

// A new folder in $TMPDIR; NULL, with errno set, where none can be made.
char *files_temporary_folder(Arena *arena);

// Deletes a folder with all that is in it. Follows no link.
void files_remove_folder(const char *path);
