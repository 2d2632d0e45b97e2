// The player against the tiles. tests/lab/run.c has the thesis's headline figures.
#include "base/rng.h"
#include "sim/sim.h"
#include "support/check.h"

static const char CLIFF[] = "........\n........\n........\nS.......\n##......\n##......\n##......\n"
                            "##......\n##.....E\n";

static unsigned hold(Sim *sim, const Level *level, Keys keys, int ticks) {
    unsigned events = 0;
    while (ticks-- > 0)
        events |= sim_step(sim, level, keys);
    return events;
}

static void hold_until(Sim *sim, const Level *level, Keys keys, Stance stance) {
    for (int tick = 0; sim->motion.player.stance != stance; tick++) {
        CHECK(tick < 600, "never came to %s", STANCE_NAMES[stance]);
        sim_step(sim, level, keys);
    }
}

TEST(drag_takes_a_fifth_in_the_air_and_four_fifths_on_the_ground) {
    Level level = level_of(t, CLIFF);
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    hold(&sim, &level, KEY_RIGHT, 2);
    Sim air = sim;
    hold(&sim, &level, 0, 1);
    assert_int_equal(sim.motion.player.vx, 114);
    hold(&air, &level, KEY_JUMP, 1);
    assert_int_equal(air.motion.player.vx, 456);
}

static bool jumps_late(const Level *level, int coyote, int late) {
    Sim sim = sim_begin(level, (Rules){.coyote_ticks = coyote});
    hold_until(&sim, level, KEY_RIGHT, STANCE_AIR);
    hold(&sim, level, KEY_RIGHT, late - 1);
    return hold(&sim, level, KEY_JUMP, 1) & EVENT_JUMP;
}

TEST(coyote_time_lasts_its_ticks) {
    Level level = level_of(t, CLIFF);
    assert_true(jumps_late(&level, 6, 6));
    assert_false(jumps_late(&level, 6, 7));
    assert_false(jumps_late(&level, 0, 1));
}

// A full jump is 48 ticks in the air, so tick 48 is the first on which the next can start.
static bool jumps_early(const Level *level, int buffer, int early) {
    Sim sim = sim_begin(level, (Rules){.buffer_ticks = buffer});
    hold(&sim, level, KEY_JUMP, 30);
    hold(&sim, level, 0, 18 - early);
    return hold(&sim, level, KEY_JUMP, 20) & EVENT_JUMP;
}

TEST(the_jump_buffer_lasts_its_ticks) {
    Level level = level_of(t, CLIFF);
    assert_true(jumps_early(&level, 6, 6) && jumps_early(&level, 0, 0));
    assert_false(jumps_early(&level, 6, 7) || jumps_early(&level, 0, 1));
}

TEST(a_held_jump_key_jumps_once) {
    Level level = level_of(t, CLIFF);
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    hold(&sim, &level, KEY_JUMP, 1);
    assert_false(hold(&sim, &level, KEY_JUMP, 200) & EVENT_JUMP);
}

TEST(the_head_slips_past_a_corner_but_not_a_ceiling) {
    Level level = level_of(t, "...\n...\n.#.\nS.E\n");
    Sim grazing = sim_begin(&level, RULES_DEFAULT), under = grazing;
    grazing.motion.player.x = CELL - 1;
    assert_false(hold(&grazing, &level, KEY_JUMP, 20) & EVENT_BUMP);
    assert_int_equal(player_body(&grazing.motion.player).right, CELL);
    under.motion.player.x = CELL + 1;
    assert_true(hold(&under, &level, KEY_JUMP, 20) & EVENT_BUMP);
}

TEST(a_ledge_is_caught_held_let_go_and_climbed) {
    Level level = level_of(t, "...\n..E\n.##\nS##\n");
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    hold(&sim, &level, KEY_JUMP | KEY_RIGHT, 10);
    hold_until(&sim, &level, KEY_JUMP, STANCE_HANG); // no arrow is needed
    hold(&sim, &level, 0, 100);
    assert_int_equal(sim.motion.player.stance, STANCE_HANG);
    assert_int_equal(player_body(&sim.motion.player).top, 2 * CELL);
    Sim climbing = sim;
    assert_true(hold(&sim, &level, KEY_DOWN, 1) & EVENT_LET_GO);
    assert_int_equal(hold(&sim, &level, 0, 60), EVENT_LAND);
    assert_true(hold(&climbing, &level, KEY_JUMP | KEY_RIGHT, 60) & EVENT_FINISH);
}

TEST(a_door_counts_only_with_the_whole_body_in_it) {
    Level level = level_of(t, "####\n#S.E\n####\n");
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    assert_true(hold(&sim, &level, KEY_RIGHT, 60) & EVENT_FINISH);
    assert_in_range(player_body(&sim.motion.player).left, 3 * CELL, 3 * CELL + RUN_SPEED);
}

static Level rubble(Fixture *t, Rng *rng) {
    Level level = level_create(&t->arena, 12, 30);
    for (int n = 0; n < 12 * 30; n++)
        level_set(&level, n % 12, n / 12, n > 0 && rng_percent(rng, 25) ? TILE_SOLID : 0);
    level.exit = (Cell){-1, -1};
    level_index(&t->arena, &level);
    return level;
}

TEST(random_keys_never_put_the_body_in_rock_and_a_copy_runs_alike) {
    unsigned events = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        Rng rng = rng_stream(seed, "test", 0);
        Level level = rubble(t, &rng);
        Sim sim = sim_begin(&level, RULES_DEFAULT);
        for (int press = 0; press < 200; press++) {
            Keys keys = (Keys)rng_below(&rng, 16);
            int ticks = rng_between(&rng, 1, 25);
            Sim copy = sim;
            for (int tick = 0; tick < ticks; tick++) {
                events |= sim_step(&sim, &level, keys);
                Area cells = box_cells(player_body(&sim.motion.player));
                for (int n = 0; n < cells.width * cells.height; n++)
                    CHECK(
                        !level_solid(&level, cells.x + n % cells.width, cells.y + n / cells.width),
                        "in rock, seed %d", (int)seed);
            }
            hold(&copy, &level, keys, ticks);
            assert_true(sim_hash(&copy) == sim_hash(&sim));
        }
    }
    assert_int_equal(events, EVENT_JUMP | EVENT_LAND | EVENT_GRAB | EVENT_LET_GO | EVENT_BUMP);
}

RUN_CASES(CASE(drag_takes_a_fifth_in_the_air_and_four_fifths_on_the_ground),
          CASE(coyote_time_lasts_its_ticks), CASE(the_jump_buffer_lasts_its_ticks),
          CASE(a_held_jump_key_jumps_once), CASE(the_head_slips_past_a_corner_but_not_a_ceiling),
          CASE(a_ledge_is_caught_held_let_go_and_climbed),
          CASE(a_door_counts_only_with_the_whole_body_in_it),
          CASE(random_keys_never_put_the_body_in_rock_and_a_copy_runs_alike))
