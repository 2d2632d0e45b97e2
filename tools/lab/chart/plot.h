// Plots of y against x: lines with interval bands, scatters, fitted lines and histograms, in any
// mix. Begin a series, then add its points. A point that is NaN is left out and breaks a line.
// Strings are not copied.
//
//     Plot plot = {.arena = arena, .title = "Survival", .x = {"Attempt", .whole = true},
//                  .y = {"Survived", 0, 1, .percent = true}};
//     plot_series(&plot, SERIES_LINE, "api");
//     plot_point_within(&plot, 1, 0.6, 0.5, 0.7);
//     plot_target(&plot, 0.7, "target");
//     page_figure(&page, plot_draw(&plot), "What it shows."); // or figure_save
#pragma once

#include "lab/chart/axis.h"

typedef enum {
    SERIES_LINE,    // intervals make a band
    SERIES_DASHES,  // the same, dashed
    SERIES_SCATTER, // intervals make whiskers
    SERIES_COLUMNS, // upright bars from 0, `column_width` wide
} SeriesKind;

typedef struct {
    double x, y, low, high;
} PlotPoint;

typedef struct {
    SeriesKind kind;
    const char *name; // NULL: not in the legend
    Rgb colour;
    double column_width; // along x; 1 at first
    PlotPoint *points;
    int count;
} Series;

typedef struct {
    bool upright;
    double at;
    const char *label;
} PlotRule;

typedef struct {
    Arena *arena;
    const char *title;
    Axis x, y;
    int width, height; // pixels; 0 for 720 by 340. Two of PLOT_HALF fit side by side on a page.
    Series *series;
    PlotRule *rules;
    int series_count, rule_count;
} Plot;

enum { PLOT_HALF = 440 };

// The series has the next colour, which the caller may change until it begins another.
Series *plot_series(Plot *plot, SeriesKind kind, const char *name);
void plot_point(Plot *plot, double x, double y);
void plot_point_within(Plot *plot, double x, double y, double low, double high);

// A series of its own: the line over the x of all points so far. On a y axis `from_zero` it ends
// where it would fall below 0.
Series *plot_fitted_line(Plot *plot, const char *name, double intercept, double slope);

// A series of its own: counts in about `bins` bins with round edges, over the values and the span
// that the x axis asks for. Histograms that are to share bins need an x axis that covers them all.
Series *plot_histogram(Plot *plot, const char *name, const double *values, int count, int bins);

void plot_target(Plot *plot, double y, const char *label); // a dashed level line
void plot_moment(Plot *plot, double x, const char *label); // a dashed upright line

Figure plot_draw(const Plot *plot);
