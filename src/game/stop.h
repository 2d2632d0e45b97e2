// Turns SIGINT, SIGTERM and SIGHUP into a request to stop, so that a recording is ended properly
// and an interrupted export leaves no unfinished video behind.
#pragma once

#include <stdbool.h>

void stop_catch_signals(void);
bool stop_asked(void);
