// What the room predictor sees of a room. A bot that makes no mistakes plays it once, and each of
// its passes, from setting off to the next stop, is described by a few numbers: above all, for how
// long it could have set off with the same keys and lived.
#pragma once

#include "bots/bot.h"

enum { SCOUT_MAX_PASSES = 24 };

// Each is scaled to lie at about 0 to 1.
typedef enum {
    PASS_WHOLE_ROOM, // 1 in the first row, which stands for the room, and has only the next three
    PASS_SECONDS,
    PASS_JUMPS,
    PASS_TRAPS,
    PASS_WINDOW,    // the length of the safe time to set off in
    PASS_TIGHTNESS, // falls as that grows, and tells the short ones apart
    PASS_OPEN,      // the share of all times that are safe
    PASS_CYCLE,
    PASS_LEAD,  // the time from setting off to the first trap
    PASS_HANGS, // it sets off from a ledge
    PASS_CATCHES,
    PASS_FUSE, // the longest that a mine had burnt with the bot still on it
    PASS_KIND, // how many of each TrapKind
    PASS_FEATURES = PASS_KIND + TRAP_KINDS,
} PassFeature;

typedef struct {
    bool through; // the bot reached the exit
    int count;
    double passes[SCOUT_MAX_PASSES][PASS_FEATURES]; // those that meet a trap, after the room's row
} Scouting;

// Resets the bot. The result depends on the level alone.
void scout_room(Bot *bot, const Level *level, Scouting *scouting);
