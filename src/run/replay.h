// Plays a recording back, a tick at a time, and checks it against the simulation as it goes. It
// needs no director or generator. A recording is untrusted: it names no file that is opened, and
// time and memory are bounded by its size and its longest line.
#pragma once

#include "run/reader.h"

typedef enum {
    REPLAY_PLAYING,
    REPLAY_COMPLETE, // reached the recording's end
    REPLAY_CUT,      // the file stops short, and is sound so far
    REPLAY_DIFFERS,  // the error names the first tick that differs
    REPLAY_BROKEN,   // the error names the line that cannot be read
} ReplayStatus;

// From the header; a string that it lacks is "".
typedef struct {
    uint64_t seed;
    const char *director, *reward, *target, *bot;
    const char *states;  // the name of a designer's segment graph
    const char *memory;  // as JSON: what the director of a continued run had learnt before
    const char *level;   // the level file's name, to show
    const char *started; // "2026-03-14T09:26:53Z"
} ReplayInfo;

typedef struct Replay Replay;

// Reads the header and enters the first room. A file that ends or goes wrong before that room
// leaves the play's `room` NULL, and the first replay_step tells why.
Replay *replay_open(const char *path, Error *error);
void replay_close(Replay *replay); // takes NULL

// Is told of each record once the play has been found to agree with it.
typedef struct {
    void (*hear)(void *context, const Reader *reader, const Play *play);
    void *context;
} Listener;

Replay *replay_open_heard(const char *path, Listener listener, Error *error);

// Runs one tick. Where a level is over it starts the next first, so a viewer may linger on the
// summary. After any status but REPLAY_PLAYING, further calls repeat that status.
ReplayStatus replay_step(Replay *replay, Error *error);

const Play *replay_play(const Replay *replay); // stays at one address until replay_close
const ReplayInfo *replay_info(const Replay *replay);
int replay_differing_tick(const Replay *replay); // after REPLAY_DIFFERS
