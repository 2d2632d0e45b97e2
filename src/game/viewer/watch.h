// The way into the viewer (screens/viewer.c).
#pragma once

#include "game/app.h"

// Opens it over the present screen. Complains where the file has no room to show.
void viewer_watch(App *app, const char *path);
