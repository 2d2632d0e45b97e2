// `foothold label`: a lesson (run/lesson.h) in the window. The room is live, so the keys of play
// try it at any time, and one key labels it.
#pragma once

#include "game/app.h"

// Opens the launch's lesson as the app's only screen. It needs no window yet.
bool label_open(App *app, Error *error);
