// What is shown over the world in play and in replays: lives, deaths, gems, progress and time
// along the top, a maze's small map, and the words of a sign that the player is near.
#pragma once

#include "game/stage.h"

enum { HUD_TIME_SIZE = 24, HUD_HEADING_SIZE = 96 };

void hud_draw(App *app, const Stage *stage, const char *heading);

// "1:07", or with tenths "1:07.3".
const char *hud_time(int ticks, bool tenths, char text[HUD_TIME_SIZE]);
