#include "sounds/effects.h"

#include <math.h>

enum { EFFECT_LAYERS = 4 };

// Noise where there is no timbre.
typedef struct {
    const Timbre *timbre;
    Note note;
    double q;
    int repeats;    // further times that it sounds
    double spacing; // seconds between those
} Layer;

// Notes one after another, each ringing to the end of the sound.
typedef struct {
    const Timbre *timbre;
    const char *names; // "C5 E5 G5"
    double spacing, damping;
} Tune;

typedef struct {
    double seconds, decibels;
    Layer layers[EFFECT_LAYERS];
    Tune tune;
    double echo; // level
} Effect;

// A note's first four numbers are its start, length, pitch and the pitch it glides to.
static const Effect EFFECTS[SOUND_FIRST_MUSIC] = {
    [SOUND_JUMP] =
        {0.13, -28,
         .layers = {{&HOLLOW, .note = {0, 0.12, 240, 480, .attack = 0.008, .damping = 16}},
                    {.q = 1, .note = {0, 0.09, 700, 1400, .level = 0.25, .damping = 25}}}},
    [SOUND_LAND] = {0.14, -25,
                    .layers = {{&HOLLOW, .note = {0, 0.12, 170, 70, .damping = 28}},
                               {.q = 0.8,
                                .note = {0, 0.1, 650, 300, .level = 0.7, .damping = 35}}}},
    [SOUND_STEP_LEFT] = {0.07, -38,
                         .layers = {{.q = 1.2, .note = {0, 0.06, 620, .damping = 50}},
                                    {&SINE, .note = {0, 0.05, 155, .damping = 50}}}},
    [SOUND_STEP_RIGHT] = {0.07, -38,
                          .layers = {{.q = 1.2, .note = {0, 0.06, 740, .damping = 50}},
                                     {&SINE, .note = {0, 0.05, 185, .damping = 50}}}},
    [SOUND_GRAB] = {0.11, -29,
                    .layers = {{&WOOD, .note = {0, 0.08, 294, 262, .damping = 40}},
                               {.q = 1.2,
                                .note = {0, 0.1, 1300, 800, .level = 0.7, .damping = 30}}}},
    [SOUND_LET_GO] = {0.14, -34,
                      .layers = {{.q = 1.5,
                                  .note = {0, 0.13, 1200, 500, .attack = 0.02, .damping = 14}}}},
    [SOUND_BUMP] = {0.1, -29,
                    .layers = {{&WOOD, .note = {0, 0.09, 220, 150, .damping = 35}},
                               {.q = 1, .note = {0, 0.04, 500, .level = 0.4}}}},
    [SOUND_GEM_1] = {0.4, -23, .tune = {&GLASS, "G4 C5", 0.055, 11}},
    [SOUND_GEM_2] = {0.4, -23, .tune = {&GLASS, "A4 D5", 0.055, 11}},
    [SOUND_GEM_3] = {0.4, -23, .tune = {&GLASS, "C5 E5", 0.055, 11}},
    [SOUND_GEM_4] = {0.4, -23, .tune = {&GLASS, "D5 G5", 0.055, 11}},
    [SOUND_GEM_5] = {0.4, -23, .tune = {&GLASS, "E5 A5", 0.055, 11}},
    [SOUND_GEM_6] = {0.4, -23, .tune = {&GLASS, "G5 C6", 0.055, 11}},
    [SOUND_CHECKPOINT] = {0.8, -23, .tune = {&GLASS, "G4 D5 G5", 0.09, 6}, .echo = 0.3},
    [SOUND_DEATH] = {0.55, -20, .echo = 0.2,
                     .layers = {{&HOLLOW, .note = {0, 0.42, 440, 110, .damping = 6}},
                                {&SINE, .note = {0, 0.2, 150, 55, .damping = 14}},
                                {.q = 0.8,
                                 .note = {0, 0.25, 1300, 300, .level = 0.9, .damping = 14}}}},
    [SOUND_MINE_LIT] = {0.26, -25, .tune = {&HOLLOW, "A5 E6", 0.06, 30},
                        .layers = {{.q = 1.5,
                                    .note = {0, 0.25, 2200, 3200, .level = 0.35, .attack = 0.02,
                                             .damping = 7}}}},

    [SOUND_MENU_MOVE] = {0.08, -32, .tune = {&WOOD, "E5", 0, 50}},
    [SOUND_MENU_CONFIRM] = {0.25, -26, .tune = {&WOOD, "C5 G5", 0.06, 20}},
    [SOUND_MENU_BACK] = {0.25, -28, .tune = {&WOOD, "C5 G4", 0.06, 22}},
    [SOUND_ROOM_CLEARED] = {0.7, -25, .tune = {&WOOD, "C5 E5 G5", 0.07, 9}, .echo = 0.3},
    [SOUND_GATE_SHUT] =
        {0.38, -27, .echo = 0.2,
         .layers = {{.q = 1.5, .note = {0, 0.12, 500, 280, .level = 0.4, .attack = 0.04}},
                    {&STRING, .note = {0.09, 0.25, 110, 73, .damping = 16}},
                    {.q = 0.8, .note = {0.09, 0.15, 350, .level = 0.7, .damping = 25}}}},
    [SOUND_RESPAWN] = {0.35, -28, .echo = 0.2,
                       .layers = {{&SINE, .note = {0, 0.16, 262, 523, .attack = 0.08}},
                                  {&GLASS,
                                   .note = {0.12, 0.22, 523, .attack = 0.015, .damping = 12}}}},
    [SOUND_LEVEL_WON] = {1.7, -21, .tune = {&GLASS, "C4 G4 C5 E5 G5 C6", 0.11, 3}, .echo = 0.35},
    [SOUND_LEVEL_LOST] = {1.6, -24, .tune = {&WOOD, "E5 C5 A4 E4 A3", 0.17, 4}, .echo = 0.35},

    // The traps differ in timbre, not only in pitch: a mine beeps, a saw rings, spikes hiss and a
    // squeeze rumbles.
    [SOUND_MINE_TICK] = {0.05, -29, .tune = {&HOLLOW, "E6", 0, 60}},
    [SOUND_MINE_BLAST] =
        {0.8, -21, .echo = 0.25,
         .layers = {{&HOLLOW, .note = {0, 0.4, 130, 45, .level = 0.7, .damping = 8}},
                    {.q = 0.6, .note = {0, 0.7, 450, 110, .damping = 5}},
                    {.q = 0.6, .note = {0, 0.25, 1800, 500, .level = 0.7, .damping = 16}}}},
    [SOUND_SAW_TURN_LEFT] = {0.16, -28,
                             .layers = {{&METAL, .note = {0, 0.15, 440, .damping = 28}},
                                        {.q = 2, .note = {0, 0.04, 1320, .level = 0.5}}}},
    [SOUND_SAW_TURN_RIGHT] = {0.16, -28,
                              .layers = {{&METAL, .note = {0, 0.15, 587, .damping = 28}},
                                         {.q = 2, .note = {0, 0.04, 1761, .level = 0.5}}}},
    [SOUND_SPIKES_WARN] = {0.13, -28,
                           .layers = {{&WOOD,
                                       .note = {0, 0.04, 1568, .attack = 0.002, .damping = 90},
                                       .repeats = 1, .spacing = 0.07},
                                      {.q = 2,
                                       .note = {0, 0.03, 2400, .attack = 0.002, .damping = 90},
                                       .repeats = 1,
                                       .spacing = 0.07}}},
    [SOUND_SPIKES_THRUST] =
        {0.22, -23,
         .layers = {{.q = 2, .note = {0, 0.12, 1500, 3600, .damping = 18}},
                    {&METAL, .note = {0.01, 0.2, 1175, .level = 0.35, .damping = 18}},
                    {&WOOD, .note = {0, 0.07, 260, 180, .level = 0.7, .damping = 35}}}},
    [SOUND_SPIKES_RETRACT] =
        {0.15, -32,
         .layers = {{.q = 3, .note = {0, 0.14, 2400, 1000, .attack = 0.015, .damping = 10}}}},
    [SOUND_SQUEEZE_WIND] = {0.33, -28,
                            .layers = {{&STRING, .note = {0, 0.33, 110, 262, .attack = 0.06,
                                                          .release = 0.05}},
                                       {.q = 3,
                                        .note = {0, 0.03, 800, .level = 0.9, .damping = 60},
                                        .repeats = 5,
                                        .spacing = 0.055}}},
    [SOUND_SQUEEZE_SLAM] = {0.32, -23, .echo = 0.15,
                            .layers = {{&HOLLOW, .note = {0, 0.22, 140, 60, .damping = 16}},
                                       {&METAL,
                                        .note = {0, 0.25, 196, .level = 0.6, .damping = 16}},
                                       {.q = 0.7, .note = {0, 0.14, 900, 350, .damping = 28}}}},
    [SOUND_SQUEEZE_OPEN] =
        {0.22, -33,
         .layers = {{&STRING, .note = {0, 0.2, 220, 123, .attack = 0.015, .damping = 6}},
                    {.q = 1.2,
                     .note = {0, 0.2, 900, 450, .level = 0.6, .attack = 0.015, .damping = 8}}}},

    // A steady tone has a whole number of cycles in the loop.
    [SOUND_SAW_WHIRR] = {1.5, -31,
                         .layers = {{&HOLLOW, .note = {0, 1.5, 196, .level = 0.35, .steady = true}},
                                    {&SINE, .note = {0, 1.5, 588, .level = 0.15, .steady = true}},
                                    {.q = 3,
                                     .note = {0, 0.07, 1150, .attack = 0.02, .release = 0.045},
                                     .repeats = 35,
                                     .spacing = 1.5 / 36}}},
    [SOUND_SQUEEZE_BUZZ] = {1, -31,
                            .layers = {{&REED, .note = {0, 1, 110, .steady = true}},
                                       {&REED, .note = {0, 1, 111, .level = 0.2, .steady = true}},
                                       {.q = 2,
                                        .note = {0, 0.012, 2600, .level = 0.35},
                                        .repeats = 54,
                                        .spacing = 1.0 / 55}}},
};

static const double ECHO_SECONDS = 0.8;

static void add_layer(Wave *wave, Layer layer) {
    for (int i = 0; i <= layer.repeats; i++) {
        if (layer.timbre)
            synth_tone(wave, layer.timbre, layer.note);
        else
            synth_noise(wave, layer.q, layer.note);
        layer.note.at += layer.spacing;
    }
}

static void add_tune(Wave *wave, const Tune *tune, double seconds) {
    for (int i = 0; i < synth_name_count(tune->names); i++) {
        double at = i * tune->spacing;
        synth_tone(wave, tune->timbre,
                   (Note){at, seconds - at, synth_pitch(tune->names, i), .damping = tune->damping});
    }
}

Wave effects_render(Arena *arena, Sound sound) {
    const Effect *effect = &EFFECTS[sound];
    int count = (int)lround(effect->seconds * SOUND_RATE);
    Wave wave = synth_wave(arena, sound, count, sound >= SOUND_FIRST_LOOP);
    for (int i = 0; i < EFFECT_LAYERS && effect->layers[i].note.length > 0; i++)
        add_layer(&wave, effect->layers[i]);
    if (effect->tune.names)
        add_tune(&wave, &effect->tune, effect->seconds);
    if (effect->echo > 0)
        synth_reverb(arena, &wave, ECHO_SECONDS, effect->echo);
    synth_finish(arena, &wave, effect->decibels);
    return wave;
}
