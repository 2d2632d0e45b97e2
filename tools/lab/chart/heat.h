// A grid of values as colours, with a colour scale beside it. A cell that is NaN is left grey.
//
//     HeatMap map = {.arena = arena, .title = "Visits", .columns = 3, .rows = 2, .values = values,
//                    .x_label = "Leniency", .column_labels = names, .scale.label = "Visits"};
//     Figure figure = heat_draw(&map);
#pragma once

#include "lab/chart/axis.h"

typedef struct {
    Arena *arena;
    const char *title;
    int columns, rows;
    const double *values; // row after row
    bool upward;          // row 0 is at the bottom, not the top
    const char *x_label, *y_label;
    const char *const *column_labels, *const *row_labels; // optional; thinned out where crowded
    Axis scale;
    bool numbers; // writes each value in its cell, where it fits
    int width;    // pixels, at most; 0 for 720
} HeatMap;

Figure heat_draw(const HeatMap *map);

Rgb heat_colour(double share); // from 0, pale yellow, to 1, dark violet; it darkens throughout
Rgb heat_ink(double share);    // for text on that
