// All the state that decides life and death: the player, the clock and the burning mines.
// It is one small value, since searches copy it millions of times. Gems and checkpoints, which
// change no movement, are added by sim.h.
#pragma once

#include "sim/player.h"

enum { MOTION_MAX_FUSES = 8 }; // a mine touched while as many burn stays idle

typedef enum { OUTCOME_RUNNING, OUTCOME_DEAD, OUTCOME_FINISHED, OUTCOMES } Outcome;
extern const char *const OUTCOME_NAMES[OUTCOMES];

typedef struct {
    int16_t trap, age;
} Fuse;

typedef struct {
    Player player;
    uint32_t tick;   // the traps' clock: ticks run so far
    uint8_t outcome; // an Outcome
    uint8_t fuse_count;
    int16_t killer; // the trap, once dead
    Fuse fuses[MOTION_MAX_FUSES];
} Motion;

Motion motion_begin(Player player, uint32_t tick);

// One tick; returns its events. Once dead or finished, the player stays put and the traps run on.
unsigned motion_step(Motion *motion, const Level *level, Rules rules, Keys keys);

// For trap_pose and trap_hazard: the age at which the last tick tested the trap.
int motion_trap_age(const Motion *motion, const Level *level, int trap);

// Whether the player is at the exit: the body's middle in its cell and, where the exit is a door,
// the whole body past the wall's inner face, so that the door can shut behind.
bool motion_at_exit(const Player *player, const Level *level);
