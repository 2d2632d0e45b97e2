// Glides a loop's gains sample by sample, since the mixer's own volume moves in steps that click.
// The game's thread aims it, and the audio thread applies it.
#pragma once

#include "game/audio/hearing.h"

#include <stdatomic.h>

enum { FADER_FOREVER = -1 };

// Set `sweep_frames` and leave the rest zero: it starts silent.
typedef struct {
    int sweep_frames; // from silence to full gain
    _Atomic double targets[2];
    atomic_int hold_frames;
    double gains[2]; // the audio thread's own
} Fader;

// Heads for `ears`, and for silence once `hold_frames` have passed with no new aim.
void fader_aim(Fader *fader, Ears ears, int hold_frames);

// Scales frames of a left and a right sample in place.
void fader_apply(Fader *fader, int16_t *samples, int frames);
