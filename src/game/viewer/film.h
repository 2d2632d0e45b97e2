// Exports a stretch of a recording from the command line, as PNG frames or as a video. It opens no
// window and needs no display.
#pragma once

#include "game/launch.h"

// Reports on standard output and standard error, and returns the exit status.
int film_export(const Launch *launch);
