// The player's physics as `run --trace` shows them, against the thesis's figures.
#include "base/table.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

#define LEVEL "foothold-level 1\n[map]\n"
static const char HALL[] = LEVEL "###########\n#.........#\n#.........#\n#.........#\n"
                                 "#S.......E#\n###########\n";
static const char HOPS[] = "0,RJ\n30,R\n40,RJ\n70,R\n80,RJ\n110,R\n";

typedef struct {
    Ran ran;
    double top_speed, rise;
    bool hung;
} Traced;

static Traced traced(Fixture *t, const char *level, const char *keys) {
    static const char *const columns[] = {"tick", "x", "y", "vx", "vy", "state", NULL};
    scratch_text(t, "level.txt", level);
    scratch_text(t, "keys.csv", arena_format(&t->arena, "tick,keys\n%s", keys));
    Traced result = {
        .ran = run_lab(t, "run level.txt --keys keys.csv --ticks 300 --trace trace.csv --json")};
    Table table;
    CHECK_OK(table_load(&t->arena, scratch_path(t, "trace.csv"), columns, &table, &t->error));
    assert_int_equal(table.row_count, ran_number(&result.ran, "ticks"));
    for (int row = 0; row < table.row_count; row++) {
        double y, vx;
        CHECK_OK(table_real(&table, row, 2, 0, 99, &y, &t->error));
        CHECK_OK(table_real(&table, row, 3, -99, 99, &vx, &t->error));
        result.top_speed = fmax(result.top_speed, vx);
        result.rise = fmax(result.rise, y - 2);
        result.hung |= strcmp(table_text(&table, row, 5), "hang") == 0;
    }
    return result;
}

TEST(runs_at_the_thesis_speed) {
    Traced run = traced(t, HALL, "0,R\n");
    assert_float_equal(run.top_speed, 9.5, 1e-6);
    assert_string_equal(ran_text(t, &run.ran, "outcome"), "finished");
    assert_int_equal(ran_number(&run.ran, "ticks"), 95); // 15 m at 9.5 m/s
}

TEST(jumps_3_2_metres_or_less_on_release) {
    assert_float_equal(traced(t, HALL, "0,J\n").rise, 3.2, 1e-4);
    assert_float_equal(traced(t, HALL, "0,J\n6,-\n").rise, 1.4, 1e-4); // 16 t - 20 t² at 0.1 s
}

TEST(climbs_two_cells_by_hanging_but_not_three) {
    Traced two = traced(t, LEVEL "......\n......\n.....E\n...###\nS..###\n######\n", HOPS);
    assert_true(two.hung);
    assert_string_equal(ran_text(t, &two.ran, "outcome"), "finished");
    Traced three = traced(t, LEVEL "......\n.....E\n...###\n...###\nS..###\n######\n", HOPS);
    assert_false(three.hung);
    assert_string_equal(ran_text(t, &three.ran, "outcome"), "running");
}

TEST(stops_at_the_first_death) {
    const char *level = arena_format(&t->arena, "%s[traps]\nsaw x=5 y=4 period=2.0 phase=0", HALL);
    Traced run = traced(t, level, "0,R\n");
    assert_int_equal(run.ran.status, 0);
    assert_string_equal(ran_text(t, &run.ran, "outcome"), "dead");
    assert_string_equal(ran_text(t, &run.ran, "killer"), "saw");
}

TEST(reverse_swaps_start_and_exit) {
    traced(t, HALL, "0,L\n");
    Ran ran = run_lab(t, "run level.txt --keys keys.csv --reverse --json");
    assert_string_equal(ran_text(t, &ran, "outcome"), "finished");
}

TEST(bad_input_names_file_line_and_cause) {
    scratch_text(t, "level.txt", HALL);
    scratch_text(t, "keys.csv", "tick,keys\n0,R\n5,X\n");
    Ran ran = run_lab(t, "run level.txt --keys keys.csv");
    assert_int_equal(ran.status, 2);
    CHECK_HAS(ran.err, "keys.csv:3: keys must be letters of LRJD");
    CHECK_HAS(run_lab(t, "run level.txt --key keys.csv").err, "did you mean '--keys'?");
    scratch_text(t, "keys.csv", "tick,keys\n0,R\n");
    CHECK_HAS(run_lab(t, "run level.txt --keys keys.csv --trace ./keys.csv").err, "overwrite");
    assert_string_equal(read_whole(t, scratch_path(t, "keys.csv")), "tick,keys\n0,R\n");
}

RUN_CASES(CASE(runs_at_the_thesis_speed), CASE(jumps_3_2_metres_or_less_on_release),
          CASE(climbs_two_cells_by_hanging_but_not_three), CASE(stops_at_the_first_death),
          CASE(reverse_swaps_start_and_exit), CASE(bad_input_names_file_line_and_cause))
