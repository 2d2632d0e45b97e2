// A bot or an agent at the keys of a Play: it follows the rooms as they change, and gives up a
// hopeless life.
#pragma once

#include "bots/actor.h"
#include "run/run.h"

typedef struct {
    Actor *actor;
    int room_count; // of the room that the bot has entered; set it to 0 for another Play
} Driver;

Keys driver_keys(Driver *driver, const Play *play);

typedef struct {
    bool survived, gave_up;
    int ticks;
    bool link; // the room only joined two segments
    int state; // of the director's graph; GRAPH_START where there is none
} Life;

// Plays to the end of this life or of this room, and through the wait for a respawn. A level that
// is over gives way to the next first. False where the recording could not be written.
bool driver_live(Driver *driver, Run *run, Life *life, Error *error);

// The wall clock of a bot's recording: the time that these ticks would take a person.
static inline int64_t driver_ms(int64_t ticks) {
    return ticks * 1000 / TICKS_PER_SECOND;
}
