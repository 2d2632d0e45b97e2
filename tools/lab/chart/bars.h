// Named values, one to a row: as bars from 0, or as dots with intervals. Rows that follow each
// other under one label share it, and each `group` has a colour and a place in the legend.
// Strings and samples are not copied.
//
//     Bars bars = {.arena = arena, .title = "Miss", .axis.label = "Points", .dots = true};
//     bars_add(&bars, (Bar){"api", .value = 0.12, .low = 0.10, .high = 0.14});
//     Figure figure = bars_draw(&bars);
#pragma once

#include "lab/chart/axis.h"

typedef struct {
    const char *label;
    double value;          // NaN reads "no data"
    double low, high;      // an interval, where low < high
    const char *group;     // optional
    const double *samples; // optional: single observations, drawn faintly behind
    int sample_count;
} Bar;

typedef struct {
    Arena *arena;
    const char *title;
    Axis axis;
    bool dots;
    const char *target_label; // where there is one, a dashed line stands at `target`
    double target;
    int width;     // pixels; 0 for 720
    bool coloured; // each row has the next colour, without groups or a legend
    Bar *rows;
    int count;
} Bars;

void bars_add(Bars *bars, Bar bar);
Figure bars_draw(const Bars *bars);
