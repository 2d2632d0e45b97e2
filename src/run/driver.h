// A bot or an agent at the keys of a Play: it follows the rooms as they change, and gives up a
// hopeless life.
#pragma once

#include "bots/actor.h"
#include "run/play.h"

typedef struct {
    Actor *actor;
    int room_count; // of the room that the bot has entered; set it to 0 for another Play
} Driver;

Keys driver_keys(Driver *driver, const Play *play);

// The wall clock of a bot's recording: the time that these ticks would take a person.
static inline int64_t driver_ms(int64_t ticks) {
    return ticks * 1000 / TICKS_PER_SECOND;
}
