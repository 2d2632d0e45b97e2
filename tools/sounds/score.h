// The three pieces, as data. All keep to the white keys, so that the effects and a fade from one
// piece to the next are in tune. The melody rests for bars at a time, to wear well.
#pragma once

#include "sounds/synth.h"

// A bar is a row of steps, two to a beat.
typedef struct {
    const char *chord;  // the bass, then the notes that the pad holds
    const char *figure; // for each step, the number of a note of the chord to pluck, or '.'
    const char *melody; // for each step a note, "--" to hold it or ".." to rest; or "" for none
} MusicBar;

typedef struct {
    const Timbre *timbre;
    double level, attack, damping; // as in a Note
    double ring;                   // seconds that it sounds on after its written end
} Voice;

typedef struct {
    const MusicBar *bars;
    int bar_count;
    int step_blocks; // a step's length, in WAV_BLOCK_SAMPLES
    Voice bass, pad, pluck, lead;
    double pluck_ratio; // of the plucked pitch to the written one
    const char *drum;   // for each step, 'x' for a beat; heard in bars that have a melody
    double echo_seconds, echo_level;
} MusicScore;

const MusicScore *score_of(Sound music);
