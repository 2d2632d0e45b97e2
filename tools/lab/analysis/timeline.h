// A measure as play goes on. Each participant's stays are put into steps, and a point of the curve
// pools one step, with the participants weighted alike and taken as the units of its interval.
#pragma once

#include "lab/analysis/section.h"

typedef enum {
    CLOCK_MINUTES, // of play within the condition
    CLOCK_LEVELS,  // within the condition
    CLOCK_SESSION, // levels, across conditions
} Clock;

typedef struct {
    Clock clock;
    double width; // of a step, on that clock
    int count;
} Timescale;

// Steps of a round width, over as much play as a third of the participants, at least, reached.
Timescale timeline_of(const Report *report, Clock clock);

// Adds the series, unless it has fewer than two points; tells whether it did. A step is left out
// where fewer than a third of those who played the condition (NULL: any) have a value in it.
bool timeline_plot(Plot *plot, const Report *report, Timescale timeline, const char *condition,
                   Measure measure);
