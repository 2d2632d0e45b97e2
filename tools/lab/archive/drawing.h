// An archive's map as one HTML page: win rate and performance over each pair of behaviours, as
// means over the third (González-Duque et al., Figure 5).
#pragma once

#include "lab/archive/archive.h"

bool drawing_save(const Archive *archive, const char *path, Error *error);
