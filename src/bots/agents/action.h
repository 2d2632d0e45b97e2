// What an agent chooses from: a set of keys, held for ACTION_TICKS.
#pragma once

#include "sim/keys.h"

enum { ACTION_TICKS = 8 }; // three in a row make a full jump

typedef enum {
    ACTION_WAIT,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_JUMP,
    ACTION_JUMP_LEFT,
    ACTION_JUMP_RIGHT,
    ACTION_DOWN,
    ACTIONS,
} Action;

// One choice. A value runs from 0 (death) through 0.5 (no nearer the exit) to 1 (the exit).
// MCTS counts no rollout below 0.45.
typedef struct {
    Action action;
    double values[ACTIONS];
    int visits[ACTIONS]; // playtraces that began with the action; with none, its value is unknown
    int ticks;           // simulated to make it
} Decision;

static inline Keys action_keys(Action action) {
    static const Keys KEYS[ACTIONS] = {
        0, KEY_LEFT, KEY_RIGHT, KEY_JUMP, KEY_JUMP | KEY_LEFT, KEY_JUMP | KEY_RIGHT, KEY_DOWN};
    return KEYS[action];
}
