// A recording opened for viewing. Opening replays and checks all of it once, and keeps its rooms,
// its keys and a snapshot every few seconds; after that the file is not read again, and a seek
// simulates at most FOOTAGE_STRETCH ticks. An hour takes about 7 MB.
//
//   Footage *footage = footage_open(path, &error);
//   each tick:    footage_step(footage), then draw footage_play(footage)
//   to go back:   footage_seek(footage, footage_play(footage)->tick - 1)
//
// At tick N the play is what N calls of replay_step leave: a door is passed within its tick, and a
// level that ends at N is over there, with the next begun at N + 1. Its `keys` and `events` are
// those of the tick that led there.
#pragma once

#include "run/replay.h"

enum {
    FOOTAGE_STRETCH = 600,         // ticks from one snapshot to the next
    FOOTAGE_MAX_BYTES = 192 << 20, // a recording that needs more ends there, as REPLAY_BROKEN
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
    Attempt attempt;  // a death or a clear, in adaptive mode: what the director was told
    Choice choice;    // a room; `state` is NULL where no director chose it
} Moment;

typedef struct {
    ReplayInfo info;
    int ticks;             // the last that can be shown
    const Moment *moments; // in order
    int moment_count;
    ReplayStatus ending; // never REPLAY_PLAYING
    Error fault;         // where it differs or is broken; the footage holds what came before
} Timeline;

// Another attempt at the room being shown, as long after its start as the present attempt is.
typedef struct {
    Player player; // in the room's coordinates
    int start;     // the attempt's first tick, to seek to
    bool over;     // it has ended by now, and `player` is where
} Ghost;

typedef struct Footage Footage;

// At tick 0. Fails only where there is no room to show; for later damage, see the timeline.
Footage *footage_open(const char *path, Error *error);
void footage_close(Footage *footage); // takes NULL

// These stay at one address until footage_close, and so does every Room.
const Timeline *footage_timeline(const Footage *footage);
const Play *footage_play(const Footage *footage);

bool footage_step(Footage *footage);           // false, and no change, at the last tick
void footage_seek(Footage *footage, int tick); // to the nearest tick that there is

// Of any tick, as `keys` of the play there.
Keys footage_keys(const Footage *footage, int tick);

// How many of the timeline's moments the play has reached.
int footage_moments_past(const Footage *footage);

// The director's latest choice, or NULL where there is none. For all its beliefs, see hindsight.h.
const Choice *footage_choice(const Footage *footage);

// The player over the last ticks of the present attempt, oldest first and the present last.
// Returns how many, at most `capacity`.
int footage_path(const Footage *footage, Player *path, int capacity);

// All other attempts at this room, earlier and later, in order; a level that is played again is the
// same room. Where there are more than `capacity`, the nearest in time. Returns how many.
int footage_ghosts(const Footage *footage, Ghost *ghosts, int capacity);
