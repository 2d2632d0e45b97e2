// All that a playthrough is started with.
#pragma once

#include "run/play.h"

#include <stddef.h>

typedef struct {
    PlaySettings play;
    uint64_t seed;
    const char *level;          // MODE_LEVEL: the file
    const char *director;       // NULL for the default, as for the next seven
    const char *reward;         // one of REWARD_NAMES
    const char *target;         // as target_parse reads it
    const char *states, *edges; // a designer's segment graph
    const char *pieces;         // a designer's building pieces
    const char *forest;         // a designer's quality filter, or FILTER_NONE
    const char *model;          // a fitted challenge model
    const char *difficulty;     // MODE_ADAPTIVE: free play at this one, in place of a director
    const char *weights;        // for that, from `train`; NULL for the shipped ones
    const char *bot;            // marks the recording as this bot's; NULL for a person
    const Level *built; // MODE_LEVEL: copied and played in place of the file, which may be NULL
} RunSettings;

#define RUN_DEFAULT ((RunSettings){.play = PLAY_DEFAULT})

// The strings of the settings, under the keys that recordings and profiles give them.
typedef struct {
    const char *key;
    size_t offset;
    bool file;
} RunText;

enum { RUN_TEXT_COUNT = 12 };
extern const RunText RUN_TEXTS[RUN_TEXT_COUNT];

const char *run_text(const RunSettings *settings, const RunText *text);
void run_text_set(RunSettings *settings, const RunText *text, const char *value);
