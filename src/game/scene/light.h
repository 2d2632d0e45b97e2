// Soft light: glows that brighten what is already drawn, and the dusk outside the present room.
#pragma once

#include "game/scene/frame.h"

// `strength` is a share, at the middle. High contrast has no glows.
void light_glow(const Frame *frame, cpVect middle, int radius, char letter, int strength);

// Darkens what lies outside `lit`, and the view's edges a little.
void light_dusk(const Frame *frame, cpBB lit);
