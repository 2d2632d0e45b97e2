// All that a playthrough is started with.
#pragma once

#include "run/play.h"

typedef struct {
    PlaySettings play;
    uint64_t seed;
    const char *level;          // MODE_LEVEL: the file
    const char *director;       // NULL for the default, as for the next four
    const char *reward;         // one of REWARD_NAMES
    const char *states, *edges; // a designer's segment graph
    const char *pieces;         // a designer's building pieces
    const char *bot;            // marks the recording as this bot's; NULL for a person
    const Level *built; // MODE_LEVEL: copied and played in place of the file, which may be NULL
} RunSettings;

#define RUN_DEFAULT ((RunSettings){.play = PLAY_DEFAULT})
