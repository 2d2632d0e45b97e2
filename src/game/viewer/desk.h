// The marked stretch of the recording in the viewer, and the screens that export it.
#pragma once

#include "game/viewer/reel.h"
#include "game/viewer/timebar.h"

// What the viewer shares with them.
typedef struct {
    const char *path;
    Reel reel;
    Span marked; // at first the whole recording
} Desk;

// Moves an end of the marked stretch to the present tick. Where that passes the other end, the
// other goes to the recording's own.
void desk_mark(Desk *desk, bool first);

// The menu for marking a stretch, choosing its layers and exporting it.
void desk_open_export(App *app, Desk *desk);
