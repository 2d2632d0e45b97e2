// What an agent chooses from: a set of keys, held for ACTION_TICKS.
#pragma once

#include "sim/keys.h"

enum { ACTION_TICKS = 8 }; // three in a row make a full jump

typedef enum {
    DO_WAIT,
    DO_LEFT,
    DO_RIGHT,
    DO_JUMP,
    DO_JUMP_LEFT,
    DO_JUMP_RIGHT,
    DO_DOWN,
    AGENT_ACTIONS,
} AgentAction;

// One choice. A value runs from 0 (death) through 0.5 (no nearer the exit) to 1 (the exit).
// MCTS counts no rollout below 0.45.
typedef struct {
    AgentAction action;
    double values[AGENT_ACTIONS];
    int visits[AGENT_ACTIONS]; // playtraces that began with the action; with none, its value is
                               // unknown
    int ticks;                 // simulated to make it
} Decision;

static inline Keys action_keys(AgentAction action) {
    static const Keys KEYS[AGENT_ACTIONS] = {
        0, KEY_LEFT, KEY_RIGHT, KEY_JUMP, KEY_JUMP | KEY_LEFT, KEY_JUMP | KEY_RIGHT, KEY_DOWN};
    return KEYS[action];
}
