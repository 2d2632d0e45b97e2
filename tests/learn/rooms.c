// Rooms at a difficulty: recipes, the weights file, retiming, and the shipped weights at work.
#include "lab/audit.h"
#include "lab/learn/oracle.h"
#include "model/difficulty/retime.h"
#include "model/difficulty/tailor.h"
#include "run/generating.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

TEST(every_point_is_a_legal_recipe) {
    Rng rng = rng_stream(1, "points", 0);
    for (int n = 0; n < 2000; n++) {
        Embedding point = embedding_random(&rng);
        for (Dimension d = 0; d < DIMENSIONS && n < 1 << DIMENSIONS; d++)
            point.at[d] = n >> d & 1; // the corners
        Embedding snapped = embedding_snapped(&point);
        Recipe r = embedding_recipe(&point), same = embedding_recipe(&snapped);
        CHECK(memcmp(&r, &same, sizeof r) == 0, "snapping changed recipe %d", n);
        CHECK(r.width >= ROOM_MIN_WIDTH && r.width <= ROOM_MAX_WIDTH &&
                  r.height >= ROOM_MIN_HEIGHT && r.height <= ROOM_MAX_HEIGHT && r.trap_share >= 0 &&
                  r.trap_share <= 100 && r.cycle_min >= RECIPE_MIN_CYCLE &&
                  r.cycle_min <= r.cycle_max && r.cycle_max <= RECIPE_MAX_CYCLE &&
                  r.mines <= RECIPE_MAX_MINES && r.trap_kinds &&
                  !(r.trap_kinds & ~(unsigned)RECIPE_ALL_KINDS),
              "recipe %d", n);
    }
}

// The hash is of every bit of the outputs, so a machine that rounds otherwise fails here.
TEST(inference_gives_the_same_bits_everywhere) {
    Rng rng = rng_stream(1, "bits", 0);
    Network generator = network_create(&t->arena, DIMENSIONS + 1, 32, DIMENSIONS);
    for (int i = 0; i < generator.count; i++)
        generator.weights[i] = (rng_unit(&rng) - 0.5) / 2;
    Embedding seed = embedding_random(&rng), point;
    Activity activity;
    weights_generate(&generator, seed.at, 0.3, point.at, &activity);
    uint64_t hash = 0, bits;
    for (Dimension d = 0; d < DIMENSIONS; d++) {
        memcpy(&bits, &(double){point.at[d] + network_logistic(point.at[d])}, sizeof bits);
        hash = hash_add(hash, bits);
    }
    CHECK(hash == 0x55347e4ae575a5cfU, "%llx", (unsigned long long)hash);
}

static bool load_changed(Fixture *t, const char *text, const char *old, const char *new) {
    const char *at = strstr(text, old);
    CHECK(at, "no %s", old);
    char *changed =
        arena_format(&t->arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
    Weights weights;
    return weights_load(&t->arena, scratch_text(t, "w", changed), &weights, &t->error);
}

TEST(weights_read_back_and_faults_are_named) {
    Weights weights;
    CHECK_OK(weights_load(&t->arena, NULL, &weights, &t->error));
    CHECK_OK(weights_save(&weights, scratch_path(t, "copy"), &t->error));
    char *text = read_whole(t, scratch_path(t, "copy"));
    assert_string_equal(text, read_whole(t, "levels/models/difficulty.weights"));
    CHECK_REFUSED(load_changed(t, text, "weights 1", "weights 2"), "version 2 is newer");
    CHECK_REFUSED(load_changed(t, text, " hardest=", " hardst="), "w:2: trained needs hardest=");
    CHECK_REFUSED(load_changed(t, text, "hidden=", "hidden=9"), "w:4: hidden must be");
    CHECK_REFUSED(load_changed(t, text, " 0.", " nan 0."), "w:5: 'nan' is not a weight");
    CHECK_REFUSED(load_changed(t, text, " 0.", " 1 0."),
                  "w:5: this neuron needs 10 weights, not 11");
    CHECK_REFUSED(load_changed(t, text, strstr(text, "\npredictor"), ""),
                  "ends before its 'predictor'");
}

TEST(retiming_keeps_a_chain_and_the_mines) {
    Level room =
        level_of(t, "#########\n#S.....E#\n#########\n[traps]\n"
                    "squeeze x=3 y=1 period=2 phase=0.1\nsqueeze x=4 y=1 period=2 phase=1.9\n"
                    "mine x=2 y=1 period=0.9\n");
    Level fast = retime_room(&t->arena, &room, 70);
    CHECK(fast.traps[0].period == 84 && fast.traps[1].period == 84, "periods");
    CHECK(int_wrap(fast.traps[0].phase - fast.traps[1].phase, 84) == 12,
          "the second strikes later");
    CHECK(fast.traps[2].period == 54 && room.traps[0].period == 120, "the rest is as it was");
    CHECK(retime_room(&t->arena, &room, 1).traps[0].period == RECIPE_MIN_CYCLE, "the limit");
}

TEST(a_room_that_cannot_be_passed_is_not_proven) {
    const char *map = "###########\n#S.......E#\n###########\n[traps]\n";
    Level slow = level_of(t, arena_format(&t->arena, "%ssqueeze x=5 y=1 period=2 phase=0\n", map));
    Level blur =
        level_of(t, arena_format(&t->arena, "%ssqueeze x=5 y=1 period=0.1 phase=0\n", map));
    Nav nav;
    nav_open(&nav);
    CHECK(retime_proven(&t->arena, &nav, &slow), "a slow squeeze");
    CHECK(!retime_proven(&t->arena, &nav, &blur), "one with no gap");
    nav_close(&nav);
}

// Few rooms and tries, so the bound is loose: it fails where the weights have gone stale.
TEST(shipped_weights_give_sound_rooms_near_the_difficulty) {
    enum { ROOMS = 12, TRIES = 25 };
    Weights weights;
    Generator generator;
    Oracle oracle;
    CHECK_OK(weights_load(&t->arena, NULL, &weights, &t->error));
    CHECK_OK(weights_reach(&weights, 0, &t->error) && weights_reach(&weights, 1, &t->error));
    CHECK_OK(generating_open(&RUN_DEFAULT, &generator, &t->error));
    CHECK_OK(oracle_open(&oracle, weights.oracle, weights.audience, "public", TRIES, &t->error));
    Tailor tailor = tailor_open(&weights, &generator);
    Rig rig = rig_open(&generator.nav, &t->arena);
    double error = 0;
    int retimed = 0;
    for (int n = 0; n < ROOMS; n++) {
        double asked = 0.1 + 0.8 * n / (ROOMS - 1);
        Tailored made = tailor_single(&tailor, &t->arena, asked, (uint64_t)n);
        const Level *room = &made.room.level;
        CHECK(audit_level(&t->arena, &generator.nav, room, 0, false) == 0, "room %d", n);
        error += fabs(oracle_measure(&oracle, &rig, room, 1) - asked) / ROOMS;
        retimed += made.cycle_percent != 100;
    }
    rig_close(&rig);
    tailor_close(&tailor);
    generator_close(&generator);
    CHECK(retimed > 0, "no retimed room was audited");
    CHECK(error < 0.2, "they miss by %f; run `make difficulty-weights`", error);
}

RUN_CASES(CASE(every_point_is_a_legal_recipe), CASE(inference_gives_the_same_bits_everywhere),
          CASE(weights_read_back_and_faults_are_named), CASE(retiming_keeps_a_chain_and_the_mines),
          CASE(a_room_that_cannot_be_passed_is_not_proven),
          CASE(shipped_weights_give_sound_rooms_near_the_difficulty))
