// The sprites that are computed: round, waving, large or repeating things.
#pragma once

#include "sprites/brush.h"

void paint_stone(Studio *studio);     // each theme's rock pattern, cap and drape
void paint_backdrops(Studio *studio); // each theme's parallax layers
void paint_shapes(Studio *studio);    // saw, blast, flags, arch
void paint_logo(Studio *studio);      // from the letters that the logo's source holds

// The player, hanging from a ledge on their left whose corner is at (wall, ledge).
void paint_hanging_hero(Studio *studio, Picture picture, int wall, int ledge);

// The icon of the window and the desktop, `side` pixels wide and high. It is in no sheet.
Picture paint_icon(Studio *studio, int side);
