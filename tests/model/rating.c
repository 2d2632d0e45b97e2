// The level model and the event traces, on levels small enough to work out by hand.
#include "model/rating.h"
#include "bots/bot.h"
#include "model/trace.h"
#include "support/check.h"

#define CORRIDOR "###########\n#S.......E#\n###########\n[traps]\n"
#define SQUEEZE "squeeze x=5 y=1 period=1.5 phase=0\n"
#define MINES "mine x=3 y=1 period=0.9 phase=0\nmine x=4 y=1 period=0.9 phase=0\n"
#define LEDGE "######\n#...E#\n#..###\n#S.###\n######\n[traps]\n"

static const ChallengeModel LINE = {FORM_LINEAR, {0.5, -0.25, -0.05, 0.2}, 1.2, 2};
static const double STEP = 2 / 9.5, NEARLY = 1e-6; // seconds

static Rating rated(Fixture *t, const char *map) {
    Level level = level_of(t, map);
    Nav nav;
    nav_open(&nav);
    Rating rating = rating_of(&t->arena, &nav, &LINE, &level);
    nav_close(&nav);
    return rating;
}

static Challenge only_challenge(Fixture *t, const char *map) {
    Rating rating = rated(t, map);
    CHECK(rating.count == 1, "%d challenges", rating.count);
    return rating.challenges[0].challenge;
}

TEST(a_level_without_traps_is_certain) {
    Rating rating = rated(t, CORRIDOR MINES);
    assert_true(rating.passable && rating.success == 1 && rating.count == 0);
    assert_int_equal(rating.path.count, 9);
    for (int i = 0; i < rating.path.count; i++)
        assert_int_equal(rating.path.nodes[i].cell.x, 1 + i);
}

TEST(mines_and_ledges_add_time_and_jumps) {
    Challenge plain = only_challenge(t, CORRIDOR SQUEEZE);
    assert_true(plain.t_cycle == 1.5 && plain.jumps == 0 && plain.kind == TRAP_SQUEEZE);
    assert_float_equal(plain.t_timing, STEP, NEARLY);
    assert_float_equal(plain.window, (0.6 * 1.5 - (4950 + 2376) / 570.0 / 60), 0.06);
    Challenge mined = only_challenge(t, CORRIDOR SQUEEZE MINES);
    assert_true(mined.mines == 2 && mined.jumps == 0 && mined.from.cell.x == 2);
    assert_float_equal(mined.t_timing, (3 * STEP), NEARLY);
    Challenge ledge = only_challenge(t, LEDGE "spikes x=2 y=2 wall=right period=2 phase=0\n");
    assert_int_equal(ledge.jumps, 2); // up to the ledge, and off it
}

TEST(two_forced_traps_multiply) {
    const char *second = "squeeze x=7 y=1 period=2 phase=0\n";
    double a = rated(t, CORRIDOR SQUEEZE).success;
    double b = rated(t, arena_format(&t->arena, CORRIDOR "%s", second)).success;
    Rating both = rated(t, arena_format(&t->arena, CORRIDOR SQUEEZE "%s", second));
    assert_float_equal(a, (0.5 - 0.25 * STEP + 0.2 * 1.5), 0.005);
    assert_float_equal(both.success, (a * b), 1e-6);
    assert_int_equal(both.met[TRAP_SQUEEZE], 2);
}

TEST(traps_that_touch_are_one_challenge_only_with_one_period) {
    assert_int_equal(rated(t, CORRIDOR SQUEEZE "squeeze x=6 y=1 period=1.5 phase=1.3\n").count, 1);
    assert_int_equal(rated(t, CORRIDOR SQUEEZE "squeeze x=6 y=1 period=3 phase=0\n").count, 2);
}

TEST(the_easiest_path_takes_a_safe_or_an_easier_detour) {
#define LOOP                                                                                       \
    "###########\n#.........#\n#.........#\n#..#####..#\n#S.......E#\n###########\n"               \
    "[traps]\nsqueeze x=5 y=4 period=1.5 phase=0\n"
    Rating safe = rated(t, LOOP);
    assert_true(safe.success == 1 && safe.avoided_count == 1);
    bool over = false;
    for (int i = 0; i < safe.path.count; i++)
        over |= cell_same(safe.path.nodes[i].cell, (Cell){5, 2});
    assert_true(over);
    assert_int_equal(only_challenge(t, LOOP "squeeze x=5 y=2 height=2 period=2 phase=0\n").trap, 1);
    assert_int_equal(only_challenge(t, LOOP "squeeze x=5 y=2 height=2 period=1.2 phase=0\n").trap,
                     0);
}

TEST(a_jump_over_a_trap_is_a_challenge_too) {
    const char *open = "###########\n#.........#\n#.........#\n#S.......E#\n###########\n"
                       "[traps]\nsaw x=5 y=3 period=2 phase=0\n";
    assert_float_equal(only_challenge(t, open).t_timing, STEP, NEARLY);
    const char *no_node = "#####\n#S..#\n##.##\n##.##\n##.##\n##.##\n#E..#\n#####\n"
                          "[traps]\nspikes x=2 y=4 wall=left period=2 phase=0\n";
    assert_int_equal(only_challenge(t, no_node).kind, TRAP_SPIKES);
}

TEST(where_the_graph_ends_the_solver_decides) {
    Rating sealed = rated(t, "#######\n#S.#.E#\n#######\n");
    assert_true(!sealed.passable && sealed.success == 0);
    Rating leap = rated(t, "############\n#..........#\n#..........#\n#S........E#\n"
                           "#####....###\n#####....###\n#####....###\n#####....###\n############\n"
                           "[traps]\nsqueeze x=3 y=3 height=3 period=2 phase=0\n");
    assert_true(leap.passable && leap.count == 1);
}

static Tracer tracer_of(Fixture *t, const Level *level) {
    Moves *moves = ARENA_NEW(&t->arena, Moves, 1);
    *moves = *moves_table();
    return tracer_begin(&t->arena, ground_build(&t->arena, moves, level));
}

static void hold(Tracer *tracer, Sim *sim, Keys keys, int ticks) {
    for (int i = 0; i < ticks; i++) {
        sim_step(sim, &tracer->ground->terrain.level, keys);
        tracer_watch(tracer, sim);
    }
}

TEST(a_run_through_a_trap_leaves_one_trace) {
    Level level = level_of(t, CORRIDOR SQUEEZE MINES);
    Tracer tracer = tracer_of(t, &level);
    for (int late = 0; late < 2; late++) { // the squeeze is open for ticks 90 to 143
        Sim sim = sim_begin(&level, RULES_DEFAULT);
        hold(&tracer, &sim, 0, late ? 110 : 65);
        hold(&tracer, &sim, KEY_RIGHT, 200);
        assert_int_equal(tracer.count, late + 1);
        assert_int_equal(tracer.traces[late].success, !late);
        assert_float_equal(tracer.traces[late].challenge.t_timing, (3 * STEP), NEARLY);
    }
}

TEST(stepping_back_or_dying_on_a_mine_leaves_none) {
    Level level = level_of(t, CORRIDOR "squeeze x=2 y=1 period=9 phase=0\n");
    Tracer tracer = tracer_of(t, &level);
    Sim sim = sim_begin(&level, RULES_DEFAULT);
    hold(&tracer, &sim, KEY_RIGHT, 10);
    assert_int_equal(tracer.total, 1);
    hold(&tracer, &sim, KEY_LEFT, 20);
    assert_int_equal(tracer.total, 0);
    level = level_of(t, CORRIDOR SQUEEZE MINES);
    tracer = tracer_of(t, &level);
    sim = sim_begin(&level, RULES_DEFAULT);
    hold(&tracer, &sim, KEY_RIGHT, 25);
    hold(&tracer, &sim, 0, 60);
    assert_true(sim.motion.outcome == OUTCOME_DEAD && tracer.total == 0);
}

// The bots leap this saw from afar, and each of their lives is one trace that ends as the life
// does.
TEST(a_long_jump_counts_as_the_shortest_way_in) {
    Level level = level_of(t, "###########\n#.........#\n#S.......E#\n###########\n"
                              "[traps]\nsaw x=5 y=2 period=1.2 phase=0\n");
    Tracer tracer = tracer_of(t, &level);
    Bot *bot = bot_open(traits_of_skill(0), 1);
    int passed = 0, lives = 60;
    for (int life = 0; life < lives; life++) {
        Sim sim = sim_begin(&level, RULES_DEFAULT);
        bot_enter(bot, &level);
        while (sim.motion.outcome == OUTCOME_RUNNING)
            hold(&tracer, &sim, bot_keys(bot, &sim), 1);
        assert_int_equal(tracer.count, life + 1);
        assert_int_equal(tracer.traces[life].success, sim.motion.outcome == OUTCOME_FINISHED);
        assert_int_equal(tracer.traces[life].challenge.jumps, 0);
        passed += tracer.traces[life].success;
    }
    assert_in_range(passed, 1, lives - 1);
    bot_close(bot);
}

RUN_CASES(CASE(a_level_without_traps_is_certain), CASE(mines_and_ledges_add_time_and_jumps),
          CASE(two_forced_traps_multiply),
          CASE(traps_that_touch_are_one_challenge_only_with_one_period),
          CASE(the_easiest_path_takes_a_safe_or_an_easier_detour),
          CASE(a_jump_over_a_trap_is_a_challenge_too),
          CASE(where_the_graph_ends_the_solver_decides),
          CASE(a_run_through_a_trap_leaves_one_trace),
          CASE(stepping_back_or_dying_on_a_mine_leaves_none),
          CASE(a_long_jump_counts_as_the_shortest_way_in))
