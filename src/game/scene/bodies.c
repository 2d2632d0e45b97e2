#include "game/scene/bodies.h"

#include "base/maths.h"
#include "game/scene/light.h"
#include "game/scene/particles.h"

enum {
    KEPT_FREE = 24, // slots that furniture leaves for ragdolls and rubble
    RAGDOLL_TICKS = 240,
    RUBBLE_TICKS = 150,
    FADE_TICKS = 30,
    LINK_PITCH = 6, // pixels
    PURPOSE_FURNITURE = 40,
};
// Percent of the bare cells that could hold each. What lies on a floor and is no crate is a stone.
enum { LOOSE_SHARE = 26, CRATE_SHARE = 13, LAMP_SHARE = 85, CHAIN_SHARE = 16 };
static const double MAX_SPEED = 9 * TICKS_PER_SECOND; // pixels a second: no wall is skipped

static void remove_thing(Bodies *bodies, Thing *thing) {
    cpSpace *space = bodies->space.chipmunk;
    for (int i = thing->count - 1; i >= 0; i--) {
        ThingPiece *piece = &thing->pieces[i];
        cpConstraint *joints[] = {piece->pivot, piece->limit};
        for (int n = 0; n < 2 && joints[n]; n++) {
            cpSpaceRemoveConstraint(space, joints[n]);
            cpConstraintFree(joints[n]);
        }
        cpSpaceRemoveShape(space, piece->shape);
        cpSpaceRemoveBody(space, piece->body);
        cpShapeFree(piece->shape);
        cpBodyFree(piece->body);
    }
    *thing = (Thing){0};
}

void bodies_clear(Bodies *bodies) {
    if (!bodies->space.chipmunk)
        return;
    for (int i = 0; i < BODIES_MAX_THINGS; i++)
        remove_thing(bodies, &bodies->things[i]);
    space_close(&bodies->space);
}

static Thing *new_furniture(Bodies *bodies, Cell home) {
    for (Thing *thing = bodies->things + KEPT_FREE; thing < bodies->things + BODIES_MAX_THINGS;
         thing++) {
        if (!thing->count) {
            thing->home = home;
            return thing;
        }
    }
    return NULL;
}

// Takes the place of the one with the least time left.
static Thing *new_passing(Bodies *bodies, int life) {
    Thing *oldest = bodies->things;
    for (Thing *thing = bodies->things; thing < bodies->things + KEPT_FREE; thing++)
        if (thing->life < oldest->life)
            oldest = thing;
    remove_thing(bodies, oldest);
    oldest->life = life;
    return oldest;
}

// A box with rounded corners, the size of the sprite within its outline.
static ThingPiece *add_piece(Bodies *bodies, Thing *thing, Sprite sprite, int frame, cpVect at) {
    bool round = sprite == SPRITE_PEBBLE || sprite == SPRITE_HERO_HEAD;
    double width = int_max(SPRITE_SHAPES[sprite].width - 2, 2),
           height = SPRITE_SHAPES[sprite].height - 2;
    double mass = 0.4 + width * height / 80, corner = round ? height * 0.35 : 0.5;
    cpSpace *space = bodies->space.chipmunk;
    cpBody *body = cpSpaceAddBody(space, cpBodyNew(mass, 2 * cpMomentForBox(mass, width, height)));
    cpBodySetPosition(body, at);
    cpShape *shape = cpBoxShapeNew(body, width - 2 * corner, height - 2 * corner, corner);
    cpShapeSetFriction(shape, 0.7);
    cpShapeSetElasticity(shape, round ? 0.4 : 0.2);
    cpShapeSetFilter(shape, cpShapeFilterNew((cpGroup)thing, CP_ALL_CATEGORIES, CP_ALL_CATEGORIES));
    cpSpaceAddShape(space, shape);
    thing->pieces[thing->count] = (ThingPiece){
        .body = body, .shape = shape, .sprite = sprite, .frame = frame, .at_before = at};
    return &thing->pieces[thing->count++];
}

// `swing` is the most that the piece may turn either way, in radians; 0 for no limit.
static void hinge(Bodies *bodies, ThingPiece *piece, cpBody *parent, cpVect at, double swing) {
    cpSpace *space = bodies->space.chipmunk;
    piece->pivot = cpSpaceAddConstraint(space, cpPivotJointNew(parent, piece->body, at));
    if (swing > 0)
        piece->limit =
            cpSpaceAddConstraint(space, cpRotaryLimitJointNew(parent, piece->body, -swing, swing));
}

static void hang_chain(Bodies *bodies, Thing *thing, cpVect top, int links, bool has_lamp) {
    cpBody *parent = cpSpaceGetStaticBody(bodies->space.chipmunk);
    for (int i = 0; i < links + has_lamp; i++) {
        Sprite sprite = i < links ? SPRITE_LINK : SPRITE_LAMP;
        cpVect joint = cpvadd(top, cpv(0, i * LINK_PITCH));
        ThingPiece *piece =
            add_piece(bodies, thing, sprite, 0,
                      cpvadd(joint, cpv(0, SPRITE_SHAPES[sprite].height / 2.0 - 1)));
        cpShapeSetSensor(piece->shape, i == 0); // it touches the ceiling
        hinge(bodies, piece, parent, joint, 0);
        parent = piece->body;
    }
}

static bool is_bare(const World *world, Cell cell) {
    unsigned beside = world_tile(world, cell.x - 1, cell.y) | world_tile(world, cell.x + 1, cell.y);
    return !world_tile(world, cell.x, cell.y) && !(beside & (TILE_TRAP | TILE_DOOR));
}

static void furnish(void *context, const World *world, Cell cell) {
    Bodies *bodies = context;
    uint32_t hash = world_hash(cell.x, cell.y, PURPOSE_FURNITURE);
    int chance = (int)(hash % 100), variety = (int)(hash >> 16);
    bool on_floor = world_solid(world, cell.x, cell.y + 1);
    bool hangs = !on_floor && world_solid(world, cell.x, cell.y - 1) &&
                 is_bare(world, (Cell){cell.x, cell.y + 1});
    bool has_lamp = int_wrap(cell.x + 2 * cell.y, 4) == 0; // never side by side
    int share = on_floor ? LOOSE_SHARE : !hangs ? 0 : has_lamp ? LAMP_SHARE : CHAIN_SHARE;
    if (!is_bare(world, cell) || chance >= share)
        return;
    Thing *thing = new_furniture(bodies, cell);
    if (!thing)
        return;
    cpVect top =
        cpv((double)cell.x * SCENE_CELL + 8 + (hash >> 8 & 15U) + 0.5, (double)cell.y * SCENE_CELL);
    Sprite loose = chance < CRATE_SHARE ? SPRITE_CRATE : SPRITE_PEBBLE;
    if (hangs)
        hang_chain(bodies, thing, top, has_lamp ? 2 + variety % 3 : 5 + variety % 3, has_lamp);
    else
        add_piece(bodies, thing, loose, variety,
                  cpvadd(top, cpv(0, SCENE_CELL + 1 - SPRITE_SHAPES[loose].height / 2.0)));
}

// The player sweeps things along, and kicks loose ones up, but can never crush one into a wall.
static void feel_player(const ThingPiece *piece, const Hero *hero, bool loose) {
    cpVect feet = hero->feet, pace = cpvmult(cpvsub(feet, hero->feet_before), TICKS_PER_SECOND);
    cpBB body = cpBBNew(feet.x - 5, feet.y - HERO_HEIGHT, feet.x + 5, feet.y);
    if (cpvlength(pace) < 30 || !cpBBIntersects(body, cpShapeGetBB(piece->shape)))
        return;
    cpVect velocity = cpBodyGetVelocity(piece->body);
    double aside = cpBodyGetPosition(piece->body).x < feet.x ? -1 : 1;
    cpVect swept =
        cpv(pace.x * 0.55 + aside * fabs(pace.y) * 0.25, loose ? velocity.y : pace.y * 0.2);
    if (loose && cpvlength(velocity) < 20) {
        cpBodySetVelocity(piece->body, cpv(swept.x, -130 / sqrt(cpBodyGetMass(piece->body))));
        cpBodySetAngularVelocity(piece->body, swept.x * 0.09);
    } else if (!loose) {
        cpBodySetVelocity(piece->body, cpvlerp(velocity, swept, 0.35));
    }
}

static bool is_lost(const Bodies *bodies, const Thing *thing) {
    cpVect at = cpBodyGetPosition(thing->pieces[0].body);
    return !area_holds(bodies->space.window, (Cell){world_cell(at.x), world_cell(at.y)}) ||
           (!thing->life && !space_is_open(&bodies->space, thing->home));
}

void bodies_tick(Bodies *bodies, const World *world, const Hero *hero, cpVect camera) {
    if (!bodies->space.chipmunk)
        space_open(&bodies->space);
    space_follow(&bodies->space, world, camera, furnish, bodies);
    for (Thing *thing = bodies->things; thing < bodies->things + BODIES_MAX_THINGS; thing++) {
        if (thing->count && (is_lost(bodies, thing) || (thing->life && --thing->life == 0)))
            remove_thing(bodies, thing);
        for (ThingPiece *piece = thing->pieces; piece < thing->pieces + thing->count; piece++) {
            piece->at_before = cpBodyGetPosition(piece->body);
            piece->angle_before = cpBodyGetAngle(piece->body);
            if (hero->player.stance != STANCE_DEAD)
                feel_player(piece, hero, thing->count == 1);
            if (cpvlength(cpBodyGetVelocity(piece->body)) > MAX_SPEED)
                cpBodySetVelocity(piece->body, cpvclamp(cpBodyGetVelocity(piece->body), MAX_SPEED));
        }
    }
    cpSpaceStep(bodies->space.chipmunk, 1.0 / TICKS_PER_SECOND);
}

static void throw_piece(const ThingPiece *piece, Rng *rng, cpVect velocity, double scatter) {
    cpVect own = cpvmult(cpvforangle(random_swing(rng) * M_PI), scatter);
    cpBodySetVelocity(piece->body, cpvmult(cpvadd(velocity, own), TICKS_PER_SECOND));
    cpBodySetAngularVelocity(piece->body, random_swing(rng) * 16);
}

void bodies_add_ragdoll(Bodies *bodies, Rng *rng, const Hero *hero, cpVect velocity) {
    // From the feet, facing right. The torso comes first, and the rest hang from it.
    static const struct {
        Sprite sprite;
        cpVect middle, joint;
        double swing;
    } parts[] = {
        {SPRITE_DOLL_TORSO, {0, -9}, {0, 0}, 0},       {SPRITE_DOLL_ARM, {3, -9}, {3, -12}, 2.8},
        {SPRITE_DOLL_LEG, {2, -3}, {2, -6}, 1.3},      {SPRITE_DOLL_LEG, {-2, -3}, {-2, -6}, 1.3},
        {SPRITE_HERO_HEAD, {0, -18.5}, {0, -13}, 0.6}, {SPRITE_DOLL_ARM, {-2, -9}, {-2, -12}, 2.8},
    };
    Thing *doll = new_passing(bodies, RAGDOLL_TICKS);
    doll->mirrored = hero->player.facing < 0;
    cpTransform place = cpTransformNew(hero->player.facing, 0, 0, 1, hero->feet.x, hero->feet.y);
    for (int i = 0; i < COUNT_OF(parts); i++) {
        ThingPiece *piece = add_piece(bodies, doll, parts[i].sprite, HEAD_OUT,
                                      cpTransformPoint(place, parts[i].middle));
        if (i > 0)
            hinge(bodies, piece, doll->pieces[0].body, cpTransformPoint(place, parts[i].joint),
                  parts[i].swing);
        throw_piece(piece, rng, cpv(velocity.x * (0.4 - parts[i].middle.y / 15), velocity.y), 1.2);
    }
}

void bodies_add_rubble(Bodies *bodies, Rng *rng, cpVect at) {
    enum { STONES = 7 };
    for (int i = 0; i < STONES; i++) {
        double side = i - (STONES - 1) / 2.0;
        ThingPiece *piece = add_piece(bodies, new_passing(bodies, RUBBLE_TICKS + 6 * i),
                                      SPRITE_PEBBLE, i, cpvadd(at, cpv(side * 4, i % 2 * 6)));
        throw_piece(piece, rng, cpv(side * 0.7, -3.6), 1.3);
    }
}

void bodies_blast(Bodies *bodies, cpVect at) {
    const double reach = 3 * SCENE_CELL, speed = 300; // pixels, and pixels a second
    for (Thing *thing = bodies->things; thing < bodies->things + BODIES_MAX_THINGS; thing++) {
        for (ThingPiece *piece = thing->pieces; piece < thing->pieces + thing->count; piece++) {
            cpVect away = cpvsub(cpBodyGetPosition(piece->body), cpvadd(at, cpv(0, SCENE_CELL)));
            double force = 1 - cpvlength(away) / reach;
            if (force > 0)
                cpBodySetVelocity(piece->body, cpvadd(cpBodyGetVelocity(piece->body),
                                                      cpvmult(cpvnormalize(away), force * speed)));
        }
    }
}

static void draw_piece(const Frame *frame, const Thing *thing, const ThingPiece *piece) {
    const double notch = M_PI / 12; // angles snap, so that a thing at rest has whole pixels
    cpVect at = cpvlerp(piece->at_before, cpBodyGetPosition(piece->body), frame->fraction);
    double angle =
        round(cpflerp(piece->angle_before, cpBodyGetAngle(piece->body), frame->fraction) / notch) *
        notch;
    SpriteStyle style = {
        .faded = thing->life ? FULL * int_max(FADE_TICKS - thing->life, 0) / FADE_TICKS : 0};
    if (piece->sprite == SPRITE_LAMP) {
        char colour = THEME_LOOKS[world_theme(frame->world, thing->home.x, thing->home.y)].lamp;
        light_glow(frame, at, 68, colour, 236 + (int)(14 * sin(frame->time * 0.11 + at.x)));
        light_glow(frame, at, 14, 'Y', FULL);
    }
    // A ragdoll greys once the player is back, so that the two are never confused.
    if (thing->life && thing->count > 1) {
        style.tint = frame_colour(frame, 'N', FULL);
        style.tinted = int_clamp((RAGDOLL_TICKS - thing->life - FADE_TICKS) * 5, 0, 140);
    }
    Image sprite = atlas_frame(frame->atlas, piece->sprite, piece->frame);
    double across = thing->mirrored ? -1 : 1;
    cpTransform centre =
        cpTransformNew(across, 0, 0, 1, -across * sprite.place.w / 2, -sprite.place.h / 2.0);
    image_warp(frame->canvas, sprite, cpTransformMult(cpTransformRigid(at, angle), centre), style);
}

void bodies_draw(const Frame *frame, const Bodies *bodies) {
    for (int i = (frame->options.high_contrast ? KEPT_FREE : BODIES_MAX_THINGS) - 1; i >= 0; i--)
        for (int n = 0; n < bodies->things[i].count; n++)
            draw_piece(frame, &bodies->things[i], &bodies->things[i].pieces[n]);
}
