// The arena's standings as a table and as one self-contained page.
#pragma once

#include "lab/arena/standings.h"
#include "lab/chart/tabular.h"

// A row for each director at its best or, with `every_setting`, for each entrant.
Tabular arena_table(Arena *arena, const Standings *standings, bool every_setting);

bool arena_report(Arena *arena, const Tournament *tournament, const Standings *standings,
                  const char *path, Error *error);
