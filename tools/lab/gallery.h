// A sheet of rooms to look at: plans in rows, each under a caption, with every door marked and the
// main routes drawn.
#pragma once

#include "gen/survey.h"
#include "lab/canvas.h"

typedef struct {
    const Level *room; // NULL leaves a gap
    const char *caption;
} Exhibit;

// `scale` is in pixels a cell.
bool gallery_save(const Moves *moves, const Exhibit *entries, int count, int columns, int scale,
                  const char *path, Error *error);
