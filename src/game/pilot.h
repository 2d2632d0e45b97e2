// Plays in a person's place, with the keys of a bot, an agent or the solver. The solver takes each
// room from where the player came in; where it finds no way, it gives up the life and solves from
// the door. A bot gives up a life that is hopeless.
#pragma once

#include "nav/solver.h"
#include "run/driver.h"

typedef struct {
    Driver driver; // its actor is NULL for the solver
    Nav nav;
    Arena arena; // lasts as long as a plan
    Solution plan;
    int cursor;
    int room_count, deaths; // of the Play, when the plan was made
    bool gave_up;           // the last plan failed
} Pilot;

// `bot` is a name that role_of_name takes, or NULL for the solver.
void pilot_open(Pilot *pilot, const char *bot, uint64_t seed);
void pilot_close(Pilot *pilot);

// The keys of the play's next tick. False where it finds no way even from the door.
bool pilot_keys(Pilot *pilot, const Play *play, Keys *keys);
