// Files that are only added to, written without a buffer so that a kill loses nothing.
#pragma once

#include "base/error.h"

#include <stddef.h>

// Sets "PATH: cannot save the study's data: CAUSE" from errno, and is false.
bool disk_failed(const char *path, Error *error);

// Opens or makes a file to read and to add to; -1 on an error.
int disk_open(const char *path, Error *error);
bool disk_add(int file, const char *path, const char *bytes, size_t size, Error *error);

// Drops all past `size`, and ends the last line where it lacks its end.
bool disk_keep(int file, const char *path, size_t size, Error *error);
bool disk_sync(int file, const char *path, Error *error);
