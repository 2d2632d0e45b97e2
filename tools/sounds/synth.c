#include "sounds/synth.h"

#include "base/maths.h"

#include <math.h>
#include <string.h>

const Timbre SINE = {{{1, 1, 0}}};
const Timbre HOLLOW = {{{1, 1, 0}, {2, 0.18, 0}, {3, 0.12, 0.3}, {4, 0.02, 0.5}}};
const Timbre WOOD = {{{1, 1, 0}, {2, 0.15, 4}, {4, 0.14, 18}}};
const Timbre GLASS = {{{1, 1, 0}, {2, 0.22, 1.5}, {3, 0.07, 4}, {4, 0.05, 7}}};
const Timbre METAL = {{{1, 1, 0}, {1.59, 0.5, 8}, {2.32, 0.4, 14}, {3.41, 0.2, 25}}};
const Timbre STRING = {
    {{1, 1, 0}, {2, 0.55, 1}, {3, 0.3, 2.5}, {4, 0.16, 4}, {5, 0.08, 6}, {6, 0.04, 9}}};
const Timbre REED = {{{1, 0.7, 0},
                      {2, 0.5, 0},
                      {3, 0.7, 0},
                      {5, 0.5, 0},
                      {7, 0.35, 0},
                      {9, 0.22, 0},
                      {11, 0.14, 0},
                      {13, 0.08, 0}}};

static const double HIGHEST_HZ = 0.4 * SOUND_RATE;
static const double DEFAULT_ATTACK_SECONDS = 0.004;
static const double RUMBLE_HZ = 30;
static const double BASS_HZ = 150;         // ears and small speakers lose what is below
static const double ECHO_CUTOFF_HZ = 2500; // rock swallows what is above

enum { LOUDNESS_SAMPLES = SOUND_RATE / 10, END_FADE_SHARE = 8, NAME_SIZE = 3 };

Wave synth_wave(Arena *arena, Sound sound, int count, bool loops) {
    return (Wave){ARENA_NEW(arena, double, count), count, loops,
                  rng_stream(0, sound_name(sound), 0)};
}

static double ease(double share) {
    return share >= 1 ? 1 : 0.5 - 0.5 * cos(M_PI * share);
}

static double or_else(double value, double otherwise) {
    return value > 0 ? value : otherwise;
}

static double envelope(const Note *note, double time) {
    double level = or_else(note->level, 1) * exp(-note->damping * time);
    if (note->steady)
        return level;
    return level * ease(time / or_else(note->attack, DEFAULT_ATTACK_SECONDS)) *
           ease((note->length - time) / or_else(note->release, note->length / 3));
}

static double pitch_at(const Note *note, double time) {
    return note->to_hz > 0 ? note->hz * pow(note->to_hz / note->hz, time / note->length) : note->hz;
}

static void add(Wave *wave, const Note *note, int offset, double value) {
    int index = (int)lround(note->at * SOUND_RATE) + offset;
    if (wave->loops || index < wave->count)
        wave->samples[int_wrap(index, wave->count)] += value;
}

void synth_tone(Wave *wave, const Timbre *timbre, Note note) {
    double angle = 0, highest = fmax(note.hz, note.to_hz);
    for (int i = 0; i < lround(note.length * SOUND_RATE); i++) {
        double time = (double)i / SOUND_RATE, sum = 0;
        for (int n = 0; n < TIMBRE_PARTIALS && timbre->partials[n].level > 0; n++)
            if (highest * timbre->partials[n].ratio < HIGHEST_HZ)
                sum += timbre->partials[n].level * exp(-timbre->partials[n].damping * time) *
                       sin(angle * timbre->partials[n].ratio);
        add(wave, &note, i, sum * envelope(&note, time));
        angle += 2 * M_PI * pitch_at(&note, time) / SOUND_RATE;
    }
}

typedef struct {
    double band, low;
} Resonator;

// A state-variable band-pass filter with a gain of 1 at `hz`; it stays stable as `hz` moves.
static double resonate(Resonator *state, double input, double hz, double q) {
    double g = tan(M_PI * hz / SOUND_RATE);
    double band = (state->band + g * (input - state->low)) / (1 + g * (g + 1 / q));
    state->band = 2 * band - state->band;
    state->low += 2 * g * band;
    return band / q;
}

void synth_noise(Wave *wave, double q, Note note) {
    Resonator first = {0}, second = {0}; // two in a row, to leave no hiss above the band
    for (int i = 0; i < lround(note.length * SOUND_RATE); i++) {
        double time = (double)i / SOUND_RATE, hz = pitch_at(&note, time);
        // A narrow band passes little: make up for it, so that `level` compares with a tone's.
        double white = (2 * rng_unit(&wave->rng) - 1) * sqrt(q * SOUND_RATE / hz) / 2;
        double value = resonate(&second, resonate(&first, white, hz, q), hz, q);
        add(wave, &note, i, value * envelope(&note, time));
    }
}

// A filter starts one lap early on a loop, so that it meets the start as it leaves the end.
static int first_index(const Wave *wave) {
    return wave->loops ? -wave->count : 0;
}

static double smoothing(double hz) {
    return 1 - exp(-2 * M_PI * hz / SOUND_RATE);
}

// Eight delay lines that feed each other through a Householder reflection.
void synth_reverb(Arena *arena, Wave *wave, double seconds, double level) {
    static const int DELAYS[] = {673, 887, 1069, 1301, 1559, 1783, 2053, 2381}; // samples; primes
    enum { LINES = COUNT_OF(DELAYS) };
    double *lines[LINES], kept[LINES], outputs[LINES] = {0}, dulling = smoothing(ECHO_CUTOFF_HZ);
    for (int n = 0; n < LINES; n++) {
        lines[n] = ARENA_NEW(arena, double, DELAYS[n]);
        kept[n] = pow(0.001, DELAYS[n] / (seconds * SOUND_RATE));
    }
    for (int i = first_index(wave); i < wave->count; i++) {
        double dry = wave->samples[int_wrap(i, wave->count)], sum = 0, wet = 0;
        for (int n = 0; n < LINES; n++) {
            outputs[n] += dulling * (kept[n] * lines[n][int_wrap(i, DELAYS[n])] - outputs[n]);
            sum += outputs[n];
            wet += n % 2 ? -outputs[n] : outputs[n];
        }
        for (int n = 0; n < LINES; n++)
            lines[n][int_wrap(i, DELAYS[n])] = dry + outputs[n] - 2 * sum / LINES;
        if (i >= 0)
            wave->samples[i] += level * wet / sqrt(LINES);
    }
}

static double *high_passed(Arena *arena, const Wave *wave, double hz) {
    double *passed = ARENA_NEW(arena, double, wave->count), low = 0, share = smoothing(hz);
    for (int i = first_index(wave); i < wave->count; i++) {
        int index = int_wrap(i, wave->count);
        low += share * (wave->samples[index] - low);
        passed[index] = wave->samples[index] - low;
    }
    return passed;
}

static double loudness(Arena *arena, const Wave *wave) {
    const double *heard = high_passed(arena, wave, BASS_HZ);
    double energy = 0, most = 0;
    for (int i = 0; i < wave->count; i++) {
        energy += heard[i] * heard[i];
        if (i >= LOUDNESS_SAMPLES)
            energy -= heard[i - LOUDNESS_SAMPLES] * heard[i - LOUDNESS_SAMPLES];
        most = fmax(most, energy);
    }
    return sqrt(most / LOUDNESS_SAMPLES);
}

void synth_finish(Arena *arena, Wave *wave, double decibels) {
    wave->samples = high_passed(arena, wave, RUMBLE_HZ);
    for (int i = 0; !wave->loops && i < wave->count; i++)
        wave->samples[i] *= ease((double)(wave->count - 1 - i) * END_FADE_SHARE / wave->count);
    double scale = pow(10, decibels / 20) / loudness(arena, wave);
    for (int i = 0; i < wave->count; i++)
        wave->samples[i] *= scale;
}

int synth_name_count(const char *names) {
    return ((int)strlen(names) + 1) / NAME_SIZE;
}

const char *synth_name(const char *names, int index) {
    return names + index * NAME_SIZE;
}

double synth_pitch(const char *names, int index) {
    static const char OCTAVE[] = "C D EF G A B"; // by semitone
    enum { SEMITONES = 12, A4_SEMITONE = 4 * SEMITONES + 9, A4_HZ = 440 };
    const char *name = synth_name(names, index);
    int semitone = (name[1] - '0') * SEMITONES + (int)strcspn(OCTAVE, (char[]){name[0], '\0'});
    return A4_HZ * pow(2, (double)(semitone - A4_SEMITONE) / SEMITONES);
}
