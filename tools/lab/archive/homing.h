// How the ite director homes in on its target. Human-like bots play adaptive runs on the shipped
// archive, and the room of each attempt is set against that bot's chance there, from other tries.
#pragma once

#include "base/arena.h"
#include "base/error.h"

#include <stdint.h>

enum { HOMING_BOTS = 3, HOMING_STAGES = 4, HOMING_ATTEMPTS = 100 };
extern const char *const HOMING_BOT_NAMES[HOMING_BOTS];
extern const int HOMING_STAGE_ENDS[HOMING_STAGES]; // attempts

// Means over the runs.
typedef struct {
    double chance[HOMING_STAGES];
    double miss[HOMING_STAGES]; // the distance between chance and target
    double survival;            // in the last stage
    double rooms;               // different ones, in a whole run
} Homing;

bool homing_measure(Arena *arena, double target, uint64_t seed, int runs, int threads,
                    Homing homings[HOMING_BOTS], Error *error);
