#include "game/scene/effects.h"

#include "game/scene/doors.h"
#include "game/scene/traps.h"

// One tick's work.
typedef struct {
    Effects *effects;
    const Hero *hero;
    char dust[2]; // the theme's colour
    double shake;
} Moment;

void effects_clear(Effects *effects) {
    bodies_clear(&effects->bodies);
    effects->particles = (Particles){0};
    effects->rng = rng_stream(0, "scene", 0);
}

static void burst(Moment *moment, cpVect at, Burst what) {
    particles_burst(&moment->effects->particles, &moment->effects->rng, at, what);
}

static void puff(Moment *moment, cpVect at, int count, cpVect push, cpVect scatter) {
    burst(moment, at, (Burst){PARTICLE_PUFF, count, moment->dust, 2.2, 20, push, scatter});
}

static void sparks(Moment *moment, cpVect at, int count, const char *colours, cpVect push,
                   double scatter) {
    burst(moment, at, (Burst){PARTICLE_SPARK, count, colours, 1.2, 16, push, {scatter, scatter}});
}

static void sparkle(Moment *moment, cpVect at, const char *colours) {
    burst(moment, at, (Burst){PARTICLE_TWINKLE, 12, colours, 3, 28, {0, -0.2}, {2.4, 2.4}});
    burst(moment, at, (Burst){PARTICLE_RING, 1, colours, 20, 18, {0, 0}, {0, 0}});
}

static void shake(Moment *moment, double pixels) {
    moment->shake = fmax(moment->shake, pixels);
}

static void explode(Moment *moment, cpVect middle) {
    bodies_blast(&moment->effects->bodies, middle);
    bodies_add_rubble(&moment->effects->bodies, &moment->effects->rng, middle);
    sparks(moment, middle, 18, "Yyo", cpv(0, -1.5), 4);
    shake(moment, 4);
}

static void visit_trap(void *context, const Chamber *room, const Trap *trap, int age) {
    Moment *moment = context;
    TrapPose pose = trap_pose(trap, age);
    SDL_Rect hazard = chamber_rect(room, trap_hazard(trap, age).box);
    cpVect middle = rect_middle(hazard), base = cpv(middle.x, hazard.y + hazard.h - 1);
    bool strikes = pose.stage == TRAP_STRIKES, begins = strikes && pose.elapsed == 0;
    if (trap->kind == TRAP_SAW && age % 3 == 0) {
        sparks(moment, base, 1, "Yyo", cpv(2 * age < trap->period ? -1.3 : 1.3, -1.1), 0.7);
    } else if (trap->kind == TRAP_SPIKES && begins) {
        puff(moment,
             cpv(trap->wall == SIDE_LEFT ? hazard.x + 2 : hazard.x + hazard.w - 2, middle.y), 4,
             cpvzero, cpv(0.3, 2.4));
    } else if (trap->kind == TRAP_SQUEEZE && strikes && pose.elapsed % 6 == 0) {
        sparks(moment, middle, begins ? 10 : 1, "wCc", cpv(0, -0.5), 2.2);
        shake(moment, begins && cpvnear(middle, moment->hero->feet, 2 * SCENE_CELL) ? 1 : 0);
    } else if (trap->kind == TRAP_MINE && begins) {
        explode(moment, middle);
    } else if (trap->kind == TRAP_MINE && strikes && pose.elapsed == pose.length - 1) {
        burst(moment, middle, (Burst){PARTICLE_PUFF, 12, "sSN", 6, 30, {0, -0.3}, {1.8, 1.8}});
    } else if (trap->kind == TRAP_MINE && pose.stage == TRAP_WARNS && pose.elapsed % 2 == 0) {
        sparks(moment, cpvadd(base, cpv(0, -12)), 1, "Yw", cpv(0, -1.3), 0.8);
    }
}

static void die(Moment *moment, const Chamber *room, cpVect chest) {
    const Motion *motion = &room->sim.motion;
    Hazard hazard = trap_hazard(&room->level.traps[motion->killer],
                                motion_trap_age(motion, &room->level, motion->killer));
    double away = chest.x < rect_middle(chamber_rect(room, hazard.box)).x ? -1 : 1;
    bodies_add_ragdoll(&moment->effects->bodies, &moment->effects->rng, moment->hero,
                       cpv(away * 1.9, -3.4));
    sparkle(moment, chest, "wYy");
    shake(moment, 3);
}

void effects_collapse(Effects *effects, const Hero *hero) {
    bodies_add_ragdoll(&effects->bodies, &effects->rng, hero,
                       cpvadd(hero->velocity, cpv(-0.6 * hero->player.facing, -1)));
}

static void follow_moves(Moment *moment, unsigned events) {
    const Hero *hero = moment->hero;
    cpVect feet = cpvadd(hero->feet, cpv(0, -2)),
           head = cpvadd(hero->feet, cpv(0, 1 - HERO_HEIGHT));
    if (events & EVENT_JUMP)
        puff(moment, feet, 4, cpv(0, -0.2), cpv(1.1, 0.3));
    if (events & EVENT_LAND) {
        puff(moment, feet, 2 + (int)(-hero->stretch * 24), cpv(0, -0.1),
             cpv(0.8 - hero->stretch * 5, 0.2));
        shake(moment, hero->stretch < -0.28 ? 1.5 : 0);
    }
    if (events & (EVENT_GRAB | EVENT_BUMP))
        puff(moment, cpvadd(head, cpv(events & EVENT_GRAB ? 4 * hero->player.facing : 0, 0)), 3,
             cpv(0, 0.3), cpv(0.6, 0.3));
    if (hero_steps(hero))
        puff(moment, feet, 1, cpv(-0.3 * hero->player.facing, -0.25), cpv(0.2, 0.1));
}

static void follow_progress(Moment *moment, const Chamber *room, unsigned events) {
    cpVect chest = hero_chest(moment->hero->feet);
    if (events & (EVENT_GEM | EVENT_CHECKPOINT))
        sparkle(moment, cpvadd(chest, cpvmult(moment->hero->velocity, 4)), "wQC");
    if (events & EVENT_DEATH)
        die(moment, room, chest);
    if ((events & EVENT_FINISH) && room->goal)
        burst(moment, chest, (Burst){PARTICLE_CONFETTI, 70, "yQMwGc", 1, 100, {0, -1.5}, {6, 4}});
    if (moment->hero->since_placed == 1)
        sparkle(moment, chest, "wC");
    if (room->age == GATE_TICKS && level_door_side(&room->level, room->level.start) != SIDE_NONE) {
        puff(moment, doors_gate_middle(room), 6, cpvzero, cpv(1.2, 1.2));
        shake(moment, 1);
    }
}

double effects_tick(Effects *effects, const World *world, const Hero *hero, const Camera *camera,
                    unsigned events) {
    const Chamber *room = &world->rooms[0];
    Moment moment = {effects, hero, {THEME_LOOKS[world->theme].dust}, 0};
    particles_tick(&effects->particles, world);
    bodies_tick(&effects->bodies, world, hero, camera->middle);
    follow_moves(&moment, events);
    follow_progress(&moment, room, events);
    int reach_x = camera->size.x / SCENE_CELL / 2 + 2,
        reach_y = camera->size.y / SCENE_CELL / 2 + 2;
    Area near = {world_cell(camera->middle.x) - room->origin.x - reach_x,
                 world_cell(camera->middle.y) - room->origin.y - reach_y, 2 * reach_x + 1,
                 2 * reach_y + 1};
    traps_visit(room, near, visit_trap, &moment);
    return moment.shake;
}
