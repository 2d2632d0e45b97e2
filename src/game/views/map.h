// The map of a maze: the rooms seen so far, with their gems and checkpoints, the player and the
// exit. The exit is marked from the start, so that the player has a direction.
#pragma once

#include "game/stage.h"

// The player's surroundings, for a corner of the screen.
void map_draw_near(const Ui *ui, const Stage *stage, SDL_FRect area);

// The whole maze, as large as fits.
void map_draw_whole(const Ui *ui, const Stage *stage, SDL_FRect area);
