// Effects are seen, stay inside the room, and never touch the simulation or standard output.
#include "easel.h"
#include "game/scene/bodies.h"

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

enum { WIDTH = 448, HEIGHT = 256 };

static const char BUSY_ROOM[] = "#############\n#...........#\n#.......###E#\n#..*....#####\n#....."
                                "......#\nS....*......#\n#############\n"
                                "[traps]\nmine x=2 y=5 period=0.4\nsaw x=7 y=5 period=2\nsqueeze "
                                "x=10 y=5 period=1\nspikes x=1 y=3 period=1\n";

// First, since Chipmunk prints its banner once in a process.
TEST(chipmunk_prints_nothing) {
    const char *path = scratch_text(t, "out", "");
    fflush(stdout);
    int saved = dup(STDOUT_FILENO), file = open(path, O_WRONLY);
    dup2(file, STDOUT_FILENO);
    printf("before ");
    Space *space = ARENA_NEW(&t->arena, Space, 1);
    space_open(space);
    space_close(space);
    printf("after");
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    close(file);
    assert_string_equal(read_whole(t, path), "before after");
}

typedef struct {
    uint64_t sim, picture; // hashes of every tick and frame
    unsigned events;
} Played;

// Random keys, with a scene or with none.
static Played play(Fixture *t, const SceneOptions *options) {
    Level level = level_of(t, BUSY_ROOM);
    Easel easel = options ? easel_open(t, WIDTH, HEIGHT, *options)
                          : (Easel){.level = level, .sim = sim_begin(&level, RULES_DEFAULT)};
    if (options)
        easel_enter(&easel, level, (SceneRoom){0});
    Rng rng = rng_stream(4, "keys", 0);
    Played played = {0};
    for (int turn = 0; turn < 120; turn++) {
        Keys keys = (Keys)(rng_below(&rng, 16) | (turn % 3 ? KEY_RIGHT : 0));
        if (easel.sim.motion.outcome != OUTCOME_RUNNING)
            sim_respawn(&easel.sim, &level);
        for (int tick = 0; tick < 15; tick++) {
            played.events |=
                options ? easel_play(&easel, keys, 1) : sim_step(&easel.sim, &level, keys);
            played.sim = hash_add(played.sim, sim_hash(&easel.sim));
        }
        const uint32_t *pixels = options && turn % 2 ? easel_draw(&easel, 0.5F) : NULL;
        for (int i = 0; pixels && i < WIDTH * HEIGHT; i++)
            played.picture = played.picture * 31 + pixels[i];
    }
    played.sim = hash_add(played.sim, level_hash(&level));
    if (options)
        easel_close(&easel);
    return played;
}

TEST(every_option_changes_the_picture_and_none_the_hashes) {
    const SceneOptions options[] = {
        {.no_effects = true}, {.no_shake = true}, {.no_flash = true}, {.high_contrast = true}};
    const unsigned wanted = EVENT_DEATH | EVENT_MINE_BLAST | EVENT_GEM | EVENT_LAND;
    Played unseen = play(t, NULL), full = play(t, &(SceneOptions){0});
    assert_int_equal(unseen.events & wanted, wanted);
    assert_int_equal(full.sim, unseen.sim);
    for (int i = 0; i < COUNT_OF(options); i++) {
        Played other = play(t, &options[i]);
        assert_int_equal(other.sim, unseen.sim);
        assert_int_not_equal(other.picture, full.picture);
    }
}

typedef struct {
    World world;
    Bodies bodies;
    Hero hero;
} Yard;

static Yard *yard_open(Fixture *t, const char *map, Cell origin) {
    Yard *yard = ARENA_NEW(&t->arena, Yard, 1);
    Level level = level_of(t, map);
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    world_enter(&yard->world, &(SceneRoom){.level = &level, .origin = origin}, &sim);
    hero_place(&yard->hero, &sim.motion.player,
               chamber_point(yard->world.rooms, sim.motion.player.x, sim.motion.player.y));
    bodies_tick(&yard->bodies, &yard->world, &yard->hero, yard->hero.feet);
    return yard;
}

static void yard_close(Yard *yard) {
    bodies_clear(&yard->bodies);
    world_free(&yard->world);
}

// Returns the number of pieces.
static int check_inside(const Yard *yard) {
    int pieces = 0;
    for (const Thing *thing = yard->bodies.things; thing < yard->bodies.things + BODIES_MAX_THINGS;
         thing++) {
        for (int i = 0; i < thing->count; i++, pieces++) {
            cpVect at = cpBodyGetPosition(thing->pieces[i].body);
            bool near_air = false; // a blow may sink a piece into rock for a moment
            for (int turn = 0; turn < 8; turn++) {
                cpVect probe = cpvadd(at, cpvmult(cpvforangle(turn * M_PI / 4), 10));
                near_air |= !world_solid(&yard->world, world_cell(probe.x), world_cell(probe.y));
            }
            CHECK(near_air, "a piece is in the rock at %.0f,%.0f", at.x, at.y);
            CHECK(cpvnear(at, cpBodyGetPosition(thing->pieces[0].body), thing->life ? 24 : 56),
                  "a joint has come apart");
        }
    }
    return pieces;
}

TEST(ragdolls_and_rubble_stay_in_the_room_and_then_go) {
    for (int seed = 0; seed < 6; seed++) {
        Yard *yard = yard_open(t, BUSY_ROOM, (Cell){-7 * seed, 5 - 3 * seed});
        Rng rng = rng_stream(1, "throws", (uint64_t)seed);
        int furniture = check_inside(yard);
        cpVect chest = cpvadd(yard->hero.feet, cpv(0, -12));
        bodies_add_ragdoll(&yard->bodies, &rng, &yard->hero, cpv(seed - 3, -4));
        bodies_add_rubble(&yard->bodies, &rng, chest);
        bodies_blast(&yard->bodies, chest);
        for (int tick = 0; tick < 5 * TICKS_PER_SECOND; tick++) {
            bodies_tick(&yard->bodies, &yard->world, &yard->hero, chest);
            int pieces = check_inside(yard);
            assert_true(tick > TICKS_PER_SECOND || pieces > furniture + 6);
        }
        assert_int_equal(check_inside(yard), furniture);
        yard_close(yard);
    }
}

TEST(a_lamp_swings_when_the_player_passes_and_comes_to_rest) {
    Yard *yard = yard_open(t,
                           "################\n#..............#\n#..............#\nS.............."
                           "E\n################\n",
                           (Cell){0, 0});
    const ThingPiece *lamp = NULL;
    for (const Thing *thing = yard->bodies.things; thing < yard->bodies.things + BODIES_MAX_THINGS;
         thing++)
        if (thing->count && thing->pieces[thing->count - 1].sprite == SPRITE_LAMP)
            lamp = &thing->pieces[thing->count - 1];
    CHECK(lamp, "the hall has no lamp");
    cpVect rest = cpBodyGetPosition(lamp->body);
    double furthest = 0;
    for (int tick = 0; tick < 30 * TICKS_PER_SECOND; tick++) {
        yard->hero.feet_before = yard->hero.feet;
        yard->hero.feet = cpvadd(rest, cpv(2.5 * int_min(tick, 40) - 30, 20));
        bodies_tick(&yard->bodies, &yard->world, &yard->hero, rest);
        furthest = fmax(furthest, cpBodyGetPosition(lamp->body).x - rest.x);
    }
    assert_true(furthest > 5);
    assert_true(cpvnear(cpBodyGetPosition(lamp->body), rest, 2));
    yard_close(yard);
}

RUN_CASES(CASE(chipmunk_prints_nothing), CASE(every_option_changes_the_picture_and_none_the_hashes),
          CASE(ragdolls_and_rubble_stay_in_the_room_and_then_go),
          CASE(a_lamp_swings_when_the_player_passes_and_comes_to_rest))
