// The timeline on screen: rooms as bands, deaths, level ends and notes as marks, the stretch that
// is marked for export, and the present tick.
#pragma once

#include "game/ui/ui.h"
#include "run/footage.h"

enum { TIMEBAR_HEIGHT = 36 }; // units

// Ticks, both included.
typedef struct {
    int first, last;
} Span;

typedef struct {
    const Timeline *timeline;
    SDL_FRect area; // its first tick is at the left edge, and its last at the right
} Timebar;

void timebar_draw(const Timebar *bar, const Ui *ui, int now, Span marked);

// What the marks mean, in a line that ends at `right`.
void timebar_draw_legend(const Ui *ui, float right, float y);

// The tick at x. With `snap`, that of a mark which lies within a few units.
int timebar_tick(const Timebar *bar, float x, bool snap);

// A tip above the bar about what a click at x would show.
void timebar_draw_tip(const Timebar *bar, const Ui *ui, float x);
