// When and where traps kill; gems and checkpoints.
#include "sim/sim.h"
#include "support/check.h"

static Level hall(Fixture *t, const char *rest) {
    return level_of(t, arena_format(&t->arena, "#######\n#.....#\n#S..*E#\n#######\n%s", rest));
}

// The tick on which a player who stands still dies, or 0.
static int death_tick(Fixture *t, const char *trap) {
    Level level = hall(t, arena_format(&t->arena, "[traps]\n%s", trap));
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    while (sim.motion.tick < 600)
        if (sim_step(&sim, &level, 0) & EVENT_DEATH)
            return (int)sim.motion.tick;
    return 0;
}

TEST(period_and_phase_set_the_strike) {
    assert_int_equal(death_tick(t, "spikes x=1 y=2 period=2"), 72);
    assert_int_equal(death_tick(t, "spikes x=1 y=2 period=2 phase=0.5"), 42);
    assert_int_equal(death_tick(t, "squeeze x=1 y=2 period=1"), 36);
    assert_int_equal(death_tick(t, "spikes x=1 y=1 period=2"), 0);  // overhead
    assert_int_equal(death_tick(t, "squeeze x=2 y=2 period=1"), 0); // next door
    assert_int_equal(death_tick(t, "mine x=1 y=2 period=1"), 49);   // lit on tick 1
    assert_int_equal(death_tick(t, "mine x=1 y=2 period=1 phase=0.5"), 19);
    assert_in_range(death_tick(t, "saw x=2 y=2 period=2 phase=1"), 40, 50);
}

TEST(every_hazard_stays_in_its_cells_and_warns_first) {
    for (TrapKind kind = 0; kind < TRAP_KINDS; kind++) {
        for (int period = TRAP_MIN_PERIOD; period < 200; period++) {
            Trap trap = {kind,
                         {3, 3},
                         period,
                         0,
                         period % 2 ? SIDE_LEFT : SIDE_RIGHT,
                         kind == TRAP_SQUEEZE ? 1 + period % 3 : 1};
            TrapStage before = TRAP_RESTS;
            for (int age = 0; age < period; age++) {
                Area own = trap_cells(&trap), used = box_cells(trap_hazard(&trap, age).box);
                assert_true(area_holds(own, (Cell){used.x, used.y}));
                assert_true(
                    area_holds(own, (Cell){used.x + used.width - 1, used.y + used.height - 1}));
                TrapStage stage = trap_pose(&trap, age).stage;
                assert_true(stage != TRAP_STRIKES || before != TRAP_RESTS || kind == TRAP_SAW);
                before = stage;
            }
            assert_int_equal(before, TRAP_STRIKES);
        }
    }
}

TEST(a_saw_crosses_its_three_cells_and_is_round) {
    Trap saw = {TRAP_SAW, {5, 2}, 120, .height = 1};
    Hazard first = trap_hazard(&saw, 0);
    assert_int_equal(first.box.left, 4 * CELL);
    assert_int_equal(trap_hazard(&saw, 60).box.right, 7 * CELL);
    assert_int_equal(trap_hazard(&saw, 30).box.left, trap_hazard(&saw, 90).box.left);
    assert_false(hazard_touches(first, (Box){0, 0, first.box.left + 500, first.box.top + 500}));
    assert_true(hazard_touches(first, (Box){0, 0, first.box.left + 700, first.box.top + 700}));
}

TEST(a_mine_spares_a_runner_and_arms_again) {
    Level level = hall(t, "[traps]\nmine x=2 y=2 period=1");
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    unsigned events = 0;
    for (int tick = 0; tick < 100; tick++)
        events |= sim_step(&sim, &level, tick < 26 ? KEY_RIGHT : 0);
    assert_int_equal(events, EVENT_MINE_LIT | EVENT_MINE_BLAST);
    assert_int_equal(motion_trap_age(&sim.motion, &level, 0), MINE_IDLE);
    events = 0;
    for (int tick = 0; tick < 100; tick++)
        events |= sim_step(&sim, &level, tick < 13 ? KEY_LEFT : 0);
    assert_true(events & EVENT_DEATH);
}

TEST(a_respawn_keeps_the_gem_and_starts_at_the_checkpoint) {
    Level level = hall(t, "[marks]\ncheckpoint x=3 y=2");
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    for (int life = 0; life < 2; life++) {
        unsigned events = 0;
        while (sim.motion.outcome == OUTCOME_RUNNING)
            events |= sim_step(&sim, &level, KEY_RIGHT);
        assert_int_equal(events, EVENT_FINISH | (life ? 0 : EVENT_GEM | EVENT_CHECKPOINT));
        sim_respawn(&sim, &level);
        assert_int_equal(player_cell(&sim.motion.player).x, 3);
        assert_int_equal(sim.gem_count, 1);
    }
}

RUN_CASES(CASE(period_and_phase_set_the_strike),
          CASE(every_hazard_stays_in_its_cells_and_warns_first),
          CASE(a_saw_crosses_its_three_cells_and_is_round),
          CASE(a_mine_spares_a_runner_and_arms_again),
          CASE(a_respawn_keeps_the_gem_and_starts_at_the_checkpoint))
