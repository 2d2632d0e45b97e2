// What sets the themes apart besides their sprites. Colours are letters of the palette.
#pragma once

#include "game/scene/sprites.h"

typedef struct {
    char deep; // what rock fades to, far from any opening
    char rim;  // light on the rock's edges
    char wall; // the far wall of a room
    char lamp;
    char dust;
    char mote;                      // what drifts in the air
    double drift_x, drift_y;        // of the motes, pixels a tick
    int mote_spacing;               // pixels
    int plant_share, hanging_share; // percent of floor and ceiling spots
} Theme;

static const Theme THEME_LOOKS[THEMES] = {
    [THEME_HOLLOW] = {'K', 'T', 'D', 'y', 'u', 'h', 0.05, -0.03, 72, 55, 45},
    [THEME_RUINS] = {'a', 'u', 'n', 'y', 'u', 'u', 0.22, 0.04, 64, 32, 24},
    [THEME_FROST] = {'i', 'C', 'I', 'y', 'w', 'w', -0.16, 0.34, 40, 36, 30},
    [THEME_GROTTO] = {'K', 'M', 'i', 'Q', 'l', 'Q', 0.02, -0.12, 56, 55, 42},
};
