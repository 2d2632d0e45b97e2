// Draws what a room's cells hold for the player: gems, checkpoints and signs.
#pragma once

#include "game/scene/frame.h"

void items_draw(const Frame *frame, const Chamber *room);
