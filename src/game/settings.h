// The player's options, kept as an INI file that people may edit. A bad line is reported and
// skipped, and the others still apply. Saving rewrites only the lines whose values changed, so
// comments, unknown keys and bad lines all stay as they were typed.
#pragma once

#include "base/arena.h"
#include "game/input/bindings.h"
#include "run/profile.h"

enum { SETTINGS_VERSION = 1, SETTINGS_MIN_SPEED = 50, SETTINGS_FULL_SPEED = 100 };

typedef struct {
    int music, sounds; // percent
    bool fullscreen, shake, flash, high_contrast, effects;
    int speed;      // percent
    int director;   // an index of settings_directors
    int difficulty; // percent, of free play
    char profile[PROFILE_MAX_NAME + 1];
    Bindings bindings;
} Settings;

typedef struct {
    const char **texts; // each "file:line: cause"
    int count;
} Problems;

Settings settings_default(void);
const char **settings_directors(Arena *arena); // DIRECTOR_KINDS names
char *settings_path(Arena *arena);

// The defaults, overlaid with what the file holds. A missing file is no problem.
Settings settings_load(Arena *arena, const char *path, Problems *problems);

// Refuses to touch a file that it cannot read, or that a newer version wrote.
bool settings_save(const Settings *settings, const char *path, Error *error);
