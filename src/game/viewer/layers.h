// What a replay lays over the world: the path trail, the other attempts at the room, and a caption
// with the time, the room, who played and the keys that are down.
#pragma once

#include "game/stage.h"
#include "run/footage.h"

enum { CAPTION_HEIGHT = 36 }; // units

// Before scene_draw: gives the scene the attempts that are still going.
void layers_place_ghosts(const App *app, const Ghost *ghosts, int count, float fraction);

// After it: numbers the attempts, and puts a skull where one has died. `now` is the present tick.
void layers_mark_ghosts(const App *app, const Ghost *ghosts, int count, int now);

void layers_draw_trail(const App *app, const Footage *footage);

// Across the canvas from `top` down. `state` is such as "Paused", or "".
void layers_draw_caption(const Ui *ui, const Footage *footage, float top, const char *state);
