// A bot that learns one room from its own tries (Yazykov 3.5.5). It has an expert's hands and
// knows the route, but cannot read the traps: wherever it stops, it sets off at one of a few
// moments of the cycle, and at first it has no idea which. It is told only whether it died, and
// comes to prefer the moments at which it has lived, and those next to them.
//
//   Learner learner = learner_begin(&arena, actor, &level, seed);
//   while (!learner_try(&learner)) ...
#pragma once

#include "base/rng.h"
#include "bots/actor.h"

enum { LEARNER_MOMENTS = 12 };

// What it has learnt at one cell.
typedef struct {
    double lived[LEARNER_MOMENTS], tried[LEARNER_MOMENTS];
    int moment, life; // its choice, and the life for which that was made
} Lore;

typedef struct {
    Actor *actor;
    const Level *level;
    Rng rng;
    Lore *lore; // by level_slot
    int lives;
} Learner;

// At rest at the start, at a random time on the traps' clock, as every oracle's tries begin.
Sim learner_arrival(const Level *level, Rng *rng);

Learner learner_begin(Arena *arena, Actor *actor, const Level *level, uint64_t seed);

// Plays one life and learns from it. True where it reached the exit.
bool learner_try(Learner *learner);
