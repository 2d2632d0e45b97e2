#include "sounds/music.h"

#include "sounds/score.h"
#include "sounds/wav.h"

#include <string.h>

static const double MUSIC_DECIBELS = -14;  // the game plays it softer
static const double CHORUS_RATIO = 1.0025; // of the pad's second, fainter layer
static const double CHORUS_LEVEL = 0.45;
static const double TOUCH_SPREAD = 0.25; // the share by which a note may be softer
static const Note DRUM = {
    .length = 0.25, .hz = 110, .to_hz = 50, .level = 0.4, .attack = 0.008, .damping = 14};

typedef struct {
    Wave *wave;
    double start, step; // seconds: where the bar begins, and the length of its steps
} Place;

static void play(Place place, Voice voice, int step, int steps, double hz) {
    synth_tone(place.wave, voice.timbre,
               (Note){.at = place.start + step * place.step,
                      .length = steps * place.step + voice.ring,
                      .hz = hz,
                      .level = voice.level * (1 - TOUCH_SPREAD * rng_unit(&place.wave->rng)),
                      .attack = voice.attack,
                      .damping = voice.damping});
}

static void play_chord(Place place, const MusicScore *score, const MusicBar *bar) {
    int steps = (int)strlen(bar->figure);
    Voice chorus = score->pad;
    chorus.level *= CHORUS_LEVEL;
    play(place, score->bass, 0, steps, synth_pitch(bar->chord, 0));
    for (int i = 1; i < synth_name_count(bar->chord); i++) {
        play(place, score->pad, 0, steps, synth_pitch(bar->chord, i));
        play(place, chorus, 0, steps, synth_pitch(bar->chord, i) * CHORUS_RATIO);
    }
    for (int step = 0; step < steps; step++)
        if (bar->figure[step] != '.')
            play(place, score->pluck, step, 1,
                 synth_pitch(bar->chord, bar->figure[step] - '0') * score->pluck_ratio);
}

static void play_melody(Place place, const MusicScore *score, const char *melody) {
    int steps = synth_name_count(melody);
    for (int step = 0, end; step < steps; step = end) {
        end = step + 1;
        while (end < steps && *synth_name(melody, end) == '-')
            end++;
        if (*synth_name(melody, step) != '.')
            play(place, score->lead, step, end - step, synth_pitch(melody, step));
    }
}

static void play_drum(Place place, const char *beats) {
    for (int step = 0; beats[step]; step++) {
        Note beat = DRUM;
        beat.at = place.start + step * place.step;
        if (beats[step] == 'x')
            synth_tone(place.wave, &SINE, beat);
    }
}

Wave music_render(Arena *arena, Sound music) {
    const MusicScore *score = score_of(music);
    int step_samples = score->step_blocks * WAV_BLOCK_SAMPLES;
    int bar_samples = step_samples * (int)strlen(score->bars[0].figure);
    Wave wave = synth_wave(arena, music, bar_samples * score->bar_count, true);
    for (int i = 0; i < score->bar_count; i++) {
        const MusicBar *bar = &score->bars[i];
        Place place = {&wave, (double)i * bar_samples / SOUND_RATE,
                       (double)step_samples / SOUND_RATE};
        play_chord(place, score, bar);
        play_melody(place, score, bar->melody);
        if (*bar->melody)
            play_drum(place, score->drum);
    }
    synth_reverb(arena, &wave, score->echo_seconds, score->echo_level);
    synth_finish(arena, &wave, MUSIC_DECIBELS);
    return wave;
}
