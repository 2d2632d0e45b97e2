#include "game/scene/particles.h"

#include <string.h>

static const struct {
    double gravity; // pixels a tick, each tick
    double kept;    // of the velocity, each tick
} MOTIONS[PARTICLE_KINDS] = {
    [PARTICLE_PUFF] = {-0.012, 0.9},    [PARTICLE_SPARK] = {0.13, 0.97},
    [PARTICLE_TWINKLE] = {-0.008, 0.9}, [PARTICLE_CONFETTI] = {0.035, 0.94},
    [PARTICLE_RING] = {0, 0},
};

void particles_burst(Particles *particles, Rng *rng, cpVect at, Burst burst) {
    for (int i = 0; i < burst.count; i++) {
        cpVect heading = cpvforangle(random_swing(rng) * M_PI);
        double speed = 0.65 + 0.35 * random_swing(rng), vigour = 1 + 0.3 * random_swing(rng);
        particles->all[particles->next] =
            (Particle){.kind = burst.kind,
                       .at = at,
                       .velocity = cpvadd(burst.push, cpv(heading.x * burst.scatter.x * speed,
                                                          heading.y * burst.scatter.y * speed)),
                       .size = burst.size * vigour,
                       .life = (int)(burst.life * vigour),
                       .colour = burst.colours[rng_below(rng, (int)strlen(burst.colours))]};
        particles->next = (particles->next + 1) % PARTICLES_MAX;
    }
}

void particles_tick(Particles *particles, const World *world) {
    for (Particle *each = particles->all; each < particles->all + PARTICLES_MAX; each++) {
        if (each->age >= each->life)
            continue;
        each->age++;
        each->velocity = cpvmult(each->velocity, MOTIONS[each->kind].kept);
        each->velocity.y += MOTIONS[each->kind].gravity;
        cpVect next = cpvadd(each->at, each->velocity);
        if (world_solid(world, world_cell(next.x), world_cell(each->at.y)))
            each->velocity.x *= -0.4;
        if (world_solid(world, world_cell(each->at.x), world_cell(next.y)))
            each->velocity.y *= -0.4;
        each->at = cpvadd(each->at, each->velocity);
    }
}

static void draw_ring(Image canvas, cpVect middle, double radius, Colour colour) {
    int dots = (int)(2 * M_PI * radius) + 1;
    for (int i = 0; i < dots; i++) {
        cpVect at = cpvadd(middle, cpvmult(cpvforangle(2 * M_PI * i / dots), radius));
        image_fill(canvas, (SDL_Rect){pixel_of(at.x), pixel_of(at.y), 1, 1}, colour);
    }
}

static void draw_particle(const Frame *frame, const Particle *particle) {
    double left = 1 - (particle->age + frame->fraction) / particle->life;
    cpVect at = cpvadd(particle->at, cpvmult(particle->velocity, frame->fraction - 1));
    Colour colour = frame_colour(frame, particle->colour, (int)(FULL * fmin(2.5 * left, 1)));
    int x = pixel_of(at.x), y = pixel_of(at.y), arm = pixel_of(particle->size * left);
    switch (particle->kind) {
    case PARTICLE_PUFF:
        image_disc(frame->canvas, at, 0.5 + particle->size * sqrt(left), colour_fade(colour, 170));
        break;
    case PARTICLE_SPARK:
        image_line(frame->canvas, at, cpvsub(at, cpvmult(particle->velocity, particle->size)), 1,
                   colour);
        break;
    case PARTICLE_TWINKLE:
        image_fill(frame->canvas, (SDL_Rect){x - arm, y, 2 * arm + 1, 1}, colour);
        image_fill(frame->canvas, (SDL_Rect){x, y - arm, 1, 2 * arm + 1}, colour);
        break;
    case PARTICLE_CONFETTI: {
        int turn = (particle->age + particle->life) / 5 % 3;
        image_fill(frame->canvas, (SDL_Rect){x, y, 3 - turn, 1 + turn}, colour);
        break;
    }
    default:
        draw_ring(frame->canvas, at, particle->size * (1 - left * left * left), colour);
    }
}

void particles_draw(const Frame *frame, const Particles *particles) {
    for (int i = 0; i < PARTICLES_MAX; i++)
        if (particles->all[i].age < particles->all[i].life)
            draw_particle(frame, &particles->all[i]);
}
