// Plays a theme's score into a loop of whole WAV blocks.
#pragma once

#include "sounds/synth.h"

Wave music_render(Arena *arena, Sound music);
