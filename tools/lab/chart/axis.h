// An axis as a plot's maker describes it, and what plots share to lay one out: round ticks, the
// title and legend above the plot, and the frame that turns values into pixels.
#pragma once

#include "lab/chart/svg.h"

typedef struct {
    const char *label;
    double low, high; // the axis spans at least this; with both 0 it only fits the data
    bool from_zero;   // it includes 0
    bool percent;     // 0.25 reads 25%
    bool whole;       // ticks on whole numbers only
    bool logarithmic; // values of 0 or less are left out
} Axis;

enum { SCALE_MAX_TICKS = 16 };

typedef struct {
    Axis axis;
    double low, high; // of the data; after scale_settle, of the axis
    double ticks[SCALE_MAX_TICKS];
    int tick_count;
    double from, to; // the pixels of low and high
} Scale;

double scale_round_step(double rough); // the next of 1, 2 or 5 times a power of ten

Scale scale_begin(Axis axis);
bool scale_shows(const Scale *scale, double value); // false for NaN and the infinities
void scale_include(Scale *scale, double value);
void scale_settle(Scale *scale, int ticks); // widens it to round ends, with about so many ticks
double scale_pixel(const Scale *scale, double value);
const char *scale_text(Arena *arena, const Scale *scale, double value);

// Grid lines, tick labels and the axis's label.
void scale_draw_x(Buffer *out, const Scale *x, double top, double bottom);
void scale_draw_y(Buffer *out, const Scale *y, double left, double right);
double scale_margin(Arena *arena, const Scale *y); // the room that scale_draw_y needs on the left

typedef enum { KEY_LINE, KEY_DASHES, KEY_DOT, KEY_BOX } KeyShape;

typedef struct {
    const char *name; // NULL: left out
    Rgb colour;
    KeyShape shape;
} LegendKey;

// Draws the title and the legend, wrapped to the width. Returns the y at which the plot may start.
double heading_draw(Buffer *out, double width, const char *title, const LegendKey *keys, int count);

void no_data_draw(Buffer *out, Spot middle);
