// A recording opened for viewing. Opening replays and checks all of it once, and keeps its rooms,
// its keys and a snapshot every few seconds; after that the file is not read again, and a seek
// simulates at most TAPE_STRETCH ticks. An hour takes about 8 MB.
//
//   Tape *tape = tape_open(path, &error);
//   each tick:    tape_step(tape), then draw tape_play(tape)
//   to go back:   tape_seek(tape, tape_play(tape)->tick - 1)
//
// At tick N the play is what N calls of replay_step leave: a door is passed within its tick, and a
// level that ends at N is over there, with the next begun at N + 1. Its `keys` and `events` are
// those of the tick that led there.
#pragma once

#include "run/replay.h"

enum {
    TAPE_STRETCH = 600,         // ticks from one snapshot to the next
    TAPE_MAX_BYTES = 256 << 20, // a recording that needs more ends there, as REPLAY_BROKEN
};

// What the director recorded of the state that it chose.
typedef struct {
    const char *state, *reason;
    double designer_reward, win, reward, utility;
} Choice;

typedef enum {
    MOMENT_ROOM,
    MOMENT_DEATH, // giving up too
    MOMENT_CLEAR,
    MOMENT_LEVEL_WON,
    MOMENT_LEVEL_LOST,
    MOMENT_NOTE,
} MomentKind;

// A mark on the timeline.
typedef struct {
    MomentKind kind;
    int tick;         // the first at which the play shows it
    int level;        // its number
    const Room *room; // in which it happened
    const char *text; // a death's cause, or a note as "pause on"; else ""
    double progress;  // a death: the share of the route covered, in adaptive mode
    Choice choice;    // a room; `state` is NULL where no director chose it
} Moment;

typedef struct {
    ReplayInfo info;
    int ticks;             // the last that can be shown
    const Moment *moments; // in order
    int moment_count;
    ReplayStatus ending; // never REPLAY_PLAYING
    Error fault;         // where it differs or is broken; the tape holds what came before
} Timeline;

// Another attempt at the room being shown, as long after its start as the present attempt is.
typedef struct {
    Player player; // in the room's coordinates
    int start;     // the attempt's first tick, to seek to
    bool over;     // it has ended by now, and `player` is where
} Ghost;

typedef struct Tape Tape;

// At tick 0. Fails only where there is no room to show; for later damage, see the timeline.
Tape *tape_open(const char *path, Error *error);
void tape_close(Tape *tape); // takes NULL

// These stay at one address until tape_close, and so does every Room.
const Timeline *tape_timeline(const Tape *tape);
const Play *tape_play(const Tape *tape);

bool tape_step(Tape *tape);           // false, and no change, at the last tick
void tape_seek(Tape *tape, int tick); // to the nearest tick that there is

// Of any tick, as `keys` of the play there.
Keys tape_keys(const Tape *tape, int tick);

// How many of the timeline's moments the play has reached.
int tape_moments_past(const Tape *tape);

// The director's latest choice, or NULL where there is none. For all its beliefs, see hindsight.h.
const Choice *tape_choice(const Tape *tape);

// The player over the last ticks of the present attempt, oldest first and the present last.
// Returns how many, at most `capacity`.
int tape_path(const Tape *tape, Player *path, int capacity);

// All other attempts at this room, earlier and later, in order; a level that is played again is the
// same room. Where there are more than `capacity`, the nearest in time. Returns how many.
int tape_ghosts(const Tape *tape, Ghost *ghosts, int capacity);
