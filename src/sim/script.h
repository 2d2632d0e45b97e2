// A key script: the ticks at which the keys change. As a file it is the table `tick,keys`.
#pragma once

#include "base/arena.h"
#include "base/error.h"
#include "sim/keys.h"

enum { SCRIPT_MAX_TICK = 100000000 }; // 19 days

typedef struct {
    int tick;
    Keys keys; // held until the next change
} KeyChange;

typedef struct {
    KeyChange *changes; // by rising tick
    int count;
} Script;

// Holds `keys` from `tick` on, which is later than any change so far.
void script_hold(Arena *arena, Script *script, int tick, Keys keys);

// The keys of a tick. `cursor` starts at 0 and serves ticks that never go back.
Keys script_keys(const Script *script, int tick, int *cursor);

bool script_load(Arena *arena, const char *path, Script *script, Error *error);
bool script_save(const Script *script, const char *path, Error *error);
