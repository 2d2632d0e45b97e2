// An adaptive run between two playthroughs, as a profile keeps it.
#pragma once

#include "run/settings.h"

#include <jansson.h>

typedef struct {
    RunSettings settings;
    History history; // its level is the one to start with
    int choices;     // made so far
    json_t *memory;  // from director_save
} Kept;

// Takes `memory`. Files are kept by their absolute paths.
json_t *kept_write(const Kept *kept);

// False for anything but a sound run. The result points into `json`.
bool kept_read(json_t *json, Kept *kept);
