// What the player hears in a tick: which sounds, how loud and on which side. No SDL and no I/O.
// The ears are at the player. Only the cells within earshot are looked at, so the cost does not
// grow with the level. `Hearing hearing = {0};` is ready for a first tick.
#pragma once

#include "game/audio/sounds.h"
#include "sim/sim.h"

enum {
    EARSHOT_CELLS = 7, // a trap this far away is silent; a blast, twice as far
    STRIDE_TICKS = 12, // between footsteps
    GEM_STREAK_TICKS = 3 * TICKS_PER_SECOND, // a gem within this of the last sounds a note higher
    TRAP_REPEAT_TICKS = 4, // a trap's sound starts no sooner again, unless from a nearer trap
};

// Gains from 0 to 1.
typedef struct {
    double left, right;
} Ears;

// For a loop, its gains as of this tick. Any other sound starts now if its gains are above 0.
typedef struct {
    Ears sounds[SOUND_FIRST_MUSIC];
} Heard;

typedef struct {
    uint32_t tick;  // the simulation's, when last heard
    int fall_speed; // units a tick, before this tick
    int run_ticks;  // since the feet began to run, within a pair of strides
    int gem_streak; // gems so far
    int streak_ticks_left;
    struct {
        int ticks_left;
        double gain;
    } recent[SOUND_FIRST_LOOP];
} Hearing;

Heard hearing_tick(Hearing *hearing, const Level *level, const Sim *sim, unsigned events);

static inline double ears_louder(Ears ears) {
    return ears.left > ears.right ? ears.left : ears.right;
}
