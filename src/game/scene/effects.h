// Turns what happens in the simulation into particles, rigid bodies and shake. All the scene's
// randomness is here.
#pragma once

#include "game/scene/bodies.h"
#include "game/scene/camera.h"
#include "game/scene/particles.h"

typedef struct {
    Rng rng;
    Particles particles;
    Bodies bodies;
} Effects;

// Removes every effect, and frees their memory.
void effects_clear(Effects *effects);

// Lets the figure fall as a ragdoll where it is. Call after the tick's effects_tick.
void effects_collapse(Effects *effects, const Hero *hero);

// Call after the world and the hero have had the tick. Returns the shake it calls for, in pixels.
double effects_tick(Effects *effects, const World *world, const Hero *hero, const Camera *camera,
                    unsigned events);
