// Where the view is. It rests on a room that fits, follows the player through one that does not,
// and glides between the two. Everything is in world pixels.
#pragma once

#include "game/scene/hero.h"

typedef struct {
    cpVect middle, middle_before, velocity;
    cpVect focus; // what it follows: a point that the player pushes along
    cpBB lit;     // the bounds of the present room, eased from the last one's
    SDL_Point size;
    int footer;   // pixels at the bottom that something covers
    double shake; // pixels
} Camera;

// Jumps to where the camera would come to rest.
void camera_cut(Camera *camera, const Chamber *room, const Hero *hero);
void camera_tick(Camera *camera, const Chamber *room, const Hero *hero);
SDL_Rect camera_view(const Camera *camera, const Hero *hero, double fraction, int clock);
