// Reads the palette and the sprites that are drawn as text (docs/art.md).
#pragma once

#include "base/error.h"
#include "sprites/brush.h"

// Adds a file's colours and frames to the studio.
bool source_read(Studio *studio, const char *path, Error *error);
