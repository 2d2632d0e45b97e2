// Levels as text (docs/formats.md). Printing a level and parsing it gives the same level.
#pragma once

#include "base/text.h"
#include "sim/level.h"

enum { LEVEL_FORMAT_VERSION = 1 };

bool level_load(Arena *arena, const char *path, Level *level, Error *error);
bool level_parse(Arena *arena, Text *text, Level *level, Error *error);

// For a level held in a string; `name` stands for the file in errors.
bool level_from_string(Arena *arena, const char *name, const char *string, Level *level,
                       Error *error);

char *level_print(Arena *arena, const Level *level);
bool level_save(const Level *level, const char *path, Error *error);
