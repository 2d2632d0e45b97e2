// The rigid bodies: lamps, chains, crates and stones that furnish the cells near the camera, and
// the ragdolls and rubble that come and go. They feel the player; the player never feels them.
#pragma once

#include "base/rng.h"
#include "game/scene/hero.h"
#include "game/scene/space.h"

enum { BODIES_MAX_THINGS = 112, THING_MAX_PIECES = 7 };

// One body with one sprite.
typedef struct {
    cpBody *body;
    cpShape *shape;
    cpConstraint *pivot, *limit; // to the piece that it hangs from; either may be NULL
    Sprite sprite;
    int frame;
    cpVect at_before;
    double angle_before;
} ThingPiece;

typedef struct {
    ThingPiece pieces[THING_MAX_PIECES];
    int count; // 0 for a free slot
    Cell home; // where furniture was put
    int life;  // ticks left; 0 for furniture
    bool mirrored;
} Thing;

typedef struct {
    Space space;
    Thing things[BODIES_MAX_THINGS];
} Bodies;

// A zeroed Bodies is empty, and so is a cleared one. It opens its space in bodies_tick.
void bodies_clear(Bodies *bodies);
void bodies_tick(Bodies *bodies, const World *world, const Hero *hero, cpVect camera);

// These three need a bodies_tick first. Velocities are in pixels a tick.
void bodies_add_ragdoll(Bodies *bodies, Rng *rng, const Hero *hero, cpVect velocity);
void bodies_add_rubble(Bodies *bodies, Rng *rng, cpVect at);
void bodies_blast(Bodies *bodies, cpVect at);

// High contrast shows no furniture.
void bodies_draw(const Frame *frame, const Bodies *bodies);
