// The whole simulation of one level: Motion, plus gems taken and the checkpoint reached.
// A Sim is a plain value; copy it by assignment. A tick uses integers only, and no I/O, clock or
// allocation, so the same level and keys give the same hashes on every machine.
#pragma once

#include "sim/motion.h"

typedef struct {
    Motion motion;
    Rules rules;
    Cell checkpoint; // where sim_respawn puts the player; at first the start
    int gem_count;
    uint64_t gems[LEVEL_MAX_GEMS / 64]; // taken, by level_gem_number
} Sim;

Sim sim_begin(const Level *level, Rules rules);
unsigned sim_step(Sim *sim, const Level *level, Keys keys); // returns the tick's events

// Puts the player at the checkpoint and puts out the mines. The clock and the gems stay.
void sim_respawn(Sim *sim, const Level *level);

uint64_t sim_hash(const Sim *sim);

static inline bool sim_has_gem(const Sim *sim, int gem) {
    return sim->gems[gem / 64] >> (gem % 64) & 1U;
}
