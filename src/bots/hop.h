// One move as a person makes it: run up, jump or drop, and steer for a place by eye. Since a hop
// steers by where the player is, a sloppy take-off is mended in the air. All keys go through a
// Hand, which is no faster than a person's.
#pragma once

#include "nav/moves.h"
#include "sim/script.h"

// The arrows are one finger's, jump and down another's. Each stays as it is for HOLD_TICKS.
typedef struct {
    Keys keys;
    uint8_t busy[2]; // ticks until each finger can move again
} Hand;

Keys hand_press(Hand *hand, Keys wish); // one tick; returns the keys that are then down

static inline bool hand_at_rest(Hand hand) {
    return !hand.keys && !hand.busy[0] && !hand.busy[1];
}

typedef struct {
    Node target;
    int pause;  // ticks before anything is pressed
    int way;    // of the run-up: -1, 1, or 0 for none
    int launch; // the x at which the run-up ends
    int jump;   // ticks for which jump is held; 0 walks or lets go
    int delay;  // ticks from take-off to steering
    int aim;    // units beside the target's middle for which it steers in the air

    // In place of all the above: the solver's keys, counted from the hop's start.
    const Script *script;
    int script_ticks;
} Hop;

// How far a hop has come. It starts zeroed.
typedef struct {
    int ticks;
    int flight; // ticks since take-off
    int still;  // ticks for which the player has stood in one place since then
    int cursor; // in the script
    bool airborne;
} Stride;

Keys hop_keys(const Hop *hop, Stride *stride, const Player *player, Hand *hand); // one tick

// Whether the player has a footing again: at the target, or anywhere else.
bool hop_over(const Hop *hop, const Stride *stride, const Player *player, const Level *level);
