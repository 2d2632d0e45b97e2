// Exports a stretch of a recording from the command line, as PNG frames or as a video. It opens no
// window and needs no display.
#pragma once

#include "game/launch.h"
#include "game/viewer/timebar.h"

// The stretch that the launch names. Its `to` is left out, so a second is TICKS_PER_SECOND frames.
bool film_span(const Launch *launch, const Timeline *timeline, Span *span, Error *error);

// Reports on standard output and standard error, and returns the exit status.
int film_export(const Launch *launch);
