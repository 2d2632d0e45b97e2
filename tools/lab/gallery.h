// A sheet of rooms to look at: plans in rows, each under a caption, with every door marked and the
// main routes drawn.
#pragma once

#include "gen/survey.h"
#include "lab/canvas.h"

typedef struct {
    Level room;
    const char *caption; // NULL leaves a gap
} Exhibit;

// `scale` is in pixels a cell.
bool gallery_save(const Exhibit *entries, int count, int columns, int scale, const char *path,
                  Error *error);
