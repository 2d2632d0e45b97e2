// The masonry round menus: a course of stones with moss on top, in the world's own colours and at
// the size of its pixels. The stones follow from the area alone, so they hold still.
#pragma once

#include "game/ui/ui.h"

// A panel, with its stones just outside the area.
void masonry_panel(const Ui *ui, SDL_FRect area);

// A wall that fills the screen's left side, up to `width`.
void masonry_wall(const Ui *ui, float width);
