// Scenery that keeps no state: plants that bend, hangings, shafts of light and drifting motes.
// A cell's place in the world decides what grows there. Cells that matter in play stay bare.
#pragma once

#include "game/scene/frame.h"

void decor_draw(const Frame *frame);
