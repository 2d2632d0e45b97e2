// Rooms at a difficulty that is asked for. The generator network proposes a recipe and a room is
// built from it. Rooms of one recipe vary, so the predictor then rates the room itself: one that
// misses has its traps retimed and is proven again, and where that is not enough, another is
// built. The work is bounded by counts, and the same stream gives the same room.
//
//   Tailor tailor = tailor_open(&weights, &generator);
//   Tailored made = tailor_next(&tailor, &trail, &arena, 0.6, rng);
//   tailor_close(&tailor);
#pragma once

#include "gen/trail.h"
#include "model/difficulty/weights.h"

// What is done once the recipe's first room is built. Each includes those before it.
typedef enum { HELP_NONE, HELP_CHOICE, HELP_RETIMING } Help;

typedef struct {
    const Weights *weights;
    Generator *generator;
    Bot *scout;
    Help help; // all of it, at first

    // Where recipes come from: at first the generator network, from a random seed point.
    Embedding (*propose)(const void *context, double difficulty, Rng *rng);
    const void *context;
} Tailor;

typedef struct {
    TrailRoom room;
    Embedding embedding; // of its recipe
    double difficulty;   // as predicted for this very room
    int built;           // rooms, to get this one
    int cycle_percent;   // its traps' periods, of those that they were built with
} Tailored;

Tailor tailor_open(const Weights *weights, Generator *generator); // both must outlast it
void tailor_close(Tailor *tailor);                                // takes a zeroed one too

// One room in the making, so that a caller can spread the work over frames.
typedef struct {
    double difficulty;
    Rng rng;
    Trail before, after; // without and with the best room so far
    Tailored best;
    double miss;
} Commission;

Commission tailor_begin(const Trail *trail, double difficulty, Rng rng);

// Builds one more room if that is called for, and tells whether it was. All stay in the arena.
bool tailor_work(const Tailor *tailor, Commission *commission, Arena *arena);

// All of that at once, as trail_next.
Tailored tailor_next(const Tailor *tailor, Trail *trail, Arena *arena, double difficulty, Rng rng);

// The room that `generate --difficulty` writes for this seed.
Tailored tailor_single(const Tailor *tailor, Arena *arena, double difficulty, uint64_t seed);
