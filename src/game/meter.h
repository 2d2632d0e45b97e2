// Frame times and memory, for --frame-report. A frame's `total` runs from taking its events to the
// end of presenting it; `ours` stops before presenting, so it includes enlarging the picture.
// Both are wall time; `ours_cpu` leaves out what other programs took. Every call accepts NULL.
#pragma once

#include "base/arena.h"
#include "game/display.h"

#include <stdio.h>

typedef struct Meter Meter;

Meter *meter_create(Arena *arena);

// In this order within a frame. Only a frame that reaches the last is counted.
void meter_begin(Meter *meter);
void meter_drawn(Meter *meter);
void meter_presented(Meter *meter);

void meter_room(Meter *meter); // a room is entered in this frame

// One JSON object. Percentiles are rounded up to the next 0.02 ms.
void meter_report(const Meter *meter, const Display *display, FILE *out);
