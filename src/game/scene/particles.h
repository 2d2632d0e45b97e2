// Dust, sparks and the like: short-lived specks in a ring that overwrites its oldest.
#pragma once

#include "base/rng.h"
#include "game/scene/frame.h"

enum { PARTICLES_MAX = 384 };

typedef enum {
    PARTICLE_PUFF,     // a disc that rises and shrinks
    PARTICLE_SPARK,    // a streak that falls and bounces
    PARTICLE_TWINKLE,  // a small cross
    PARTICLE_CONFETTI, // flutters down
    PARTICLE_RING,     // spreads and fades
    PARTICLE_KINDS
} ParticleKind;

typedef struct {
    ParticleKind kind;
    cpVect at, velocity; // pixels, and pixels a tick
    double size;         // pixels
    int age, life;       // ticks
    char colour;
} Particle;

typedef struct {
    Particle all[PARTICLES_MAX];
    int next;
} Particles;

// Each particle gets about this size and life, and one of the colours.
typedef struct {
    ParticleKind kind;
    int count;
    const char *colours; // palette letters
    double size;
    int life;
    cpVect push;    // the velocity that all share
    cpVect scatter; // the most that each adds, in any direction
} Burst;

void particles_burst(Particles *particles, Rng *rng, cpVect at, Burst burst);
void particles_tick(Particles *particles, const World *world);
void particles_draw(const Frame *frame, const Particles *particles);

// A number from -1 up to 1.
static inline double random_swing(Rng *rng) {
    return 2 * rng_unit(rng) - 1;
}
