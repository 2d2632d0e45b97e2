// The rooms of free play: each is fresh, at the one difficulty that the player has asked for, and
// no director takes part. Its levels and lives work as in an adaptive run.
#pragma once

#include "model/difficulty/tailor.h"
#include "run/settings.h"
#include "run/shelf.h"

typedef struct {
    double difficulty;
    uint64_t seed;
    int rooms; // entered so far; each has the random stream of its number
    Weights weights;
    Tailor tailor;
    Commission next;
    Arena arena; // of `next`
} FreePlay;

// Reads a difficulty from 0 to 1.
bool free_play_parse(const char *text, double *difficulty, Error *error);

// The usual lives, and as many more as a level's rooms are expected to take, up to a limit.
int free_play_lives(double difficulty, int segments);

// Refuses a difficulty that is out of reach. It starts zeroed, and must stay at its address.
bool free_play_open(Arena *arena, Generator *generator, const RunSettings *settings,
                    FreePlay *free_play, Error *error);
void free_play_close(FreePlay *free_play);

// Call it after each tick. Now and then it builds one candidate for the next room, so that no frame
// has to wait for several. The rooms are the same without it.
void free_play_prepare(FreePlay *free_play, const Play *play);

// Fills the slot with the room that the play waits for.
void free_play_next(FreePlay *free_play, const Play *play, Slot *slot);
