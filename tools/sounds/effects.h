// The recipes of every sound but the music. Those with a pitch keep to C, D, E, G and A, which
// all three themes share.
#pragma once

#include "sounds/synth.h"

Wave effects_render(Arena *arena, Sound sound);
