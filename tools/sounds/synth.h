// The synthesiser: notes built from sine partials, and filtered noise, added into a mono wave.
// Everything fades in and out and no partial nears half the rate, so nothing clicks or aliases.
// In a loop, what runs over the end is added at the start, so a loop has no seam.
#pragma once

#include "base/arena.h"
#include "base/rng.h"
#include "game/audio/sounds.h"

enum { TIMBRE_PARTIALS = 8 };

typedef struct {
    double *samples; // full scale is -1 to 1
    int count;
    bool loops;
    Rng rng;
} Wave;

typedef struct {
    struct {
        double ratio, level; // of the note's pitch and level; level 0 ends the list
        double damping;      // a second, on top of the note's own
    } partials[TIMBRE_PARTIALS];
} Timbre;

extern const Timbre SINE, HOLLOW, WOOD, GLASS, METAL, STRING, REED;

// Times are seconds. What is left at 0 is not used, or takes the value named.
typedef struct {
    double at, length;
    double hz, to_hz; // a glide over the whole length
    double level;     // 1
    double attack;    // 4 ms
    double release;   // a third of the length
    double damping;   // the level falls by a factor of e this many times a second
    bool steady;      // no attack or release: for whole cycles that fill a loop
} Note;

Wave synth_wave(Arena *arena, Sound sound, int count, bool loops);
void synth_tone(Wave *wave, const Timbre *timbre, Note note);

// Noise round the note's pitch; the higher `q`, the narrower the band.
void synth_noise(Wave *wave, double q, Note note);

// Adds a cave's echo, which takes `seconds` to fall by 60 dB.
void synth_reverb(Arena *arena, Wave *wave, double seconds, double level);

// Removes rumble and offset, fades the end of what is no loop, and scales the wave so that its
// loudest tenth of a second is at `decibels` of full scale, with the bass discounted as ears do.
void synth_finish(Arena *arena, Wave *wave, double decibels);

// For a list of names of white keys, two characters and one space each: "C5 E5 G5".
int synth_name_count(const char *names);
const char *synth_name(const char *names, int index);
double synth_pitch(const char *names, int index);
