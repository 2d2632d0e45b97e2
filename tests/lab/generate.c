// generate, solve, survey and range, as a designer runs them.
#include "base/table.h"
#include "support/check.h"

#include <string.h>
#include <unistd.h>

// A change to the generator shows here. Where it is meant, copy in the hashes that this prints.
TEST(the_catalogue_of_seeds_still_holds) {
    static const char *const columns[] = {"options", "hash", NULL};
    Table table;
    CHECK_OK(table_load(&t->arena, "tests/lab/catalogue.csv", columns, &table, &t->error));
    int changed = 0;
    for (int row = 0; row < table.row_count; row++) {
        Ran ran = run_lab(t, "generate %s -o level.txt --json", table_text(&table, row, 0));
        const char *hash = ran_text(t, &ran, "hash");
        if (strcmp(hash, table_text(&table, row, 1)) != 0)
            changed++, print_message("now: %s,%s\n", table_text(&table, row, 0), hash);
    }
    assert_true(table.row_count > 0);
    assert_int_equal(changed, 0);
}

TEST(solved_keys_finish_each_layout_both_ways) {
    const char *const layouts[] = {"room", "linear --rooms 3x1", "maze --rooms 3x2"};
    for (int n = 0; n < 6; n++) {
        const char *reverse = n % 2 ? "--reverse" : "";
        Ran made = run_lab(t, "generate --seed 5 --layout %s -o level.txt --json", layouts[n / 2]);
        assert_int_equal(ran_number(&made, "rooms"), n < 2 ? 1 : n < 4 ? 3 : 6);
        Ran solved = run_lab(t, "solve level.txt %s -o keys.csv --json", reverse);
        Ran ran = run_lab(t, "run level.txt %s --keys keys.csv --json", reverse);
        assert_string_equal(ran_text(t, &ran, "outcome"), "finished");
        assert_int_equal(ran_number(&ran, "ticks"), ran_number(&solved, "ticks"));
    }
}

TEST(an_impossible_level_exits_1_and_writes_no_keys) {
    scratch_text(t, "level.txt", "foothold-level 1\n[map]\nS..#E\n");
    Ran ran = run_lab(t, "solve level.txt -o keys.csv --json");
    assert_true(ran.status == 1 && ran_number(&ran, "solved") == 0);
    CHECK_HAS(ran.err, "impossible; the farthest place reached is x=2 y=0");
    assert_int_not_equal(access(scratch_path(t, "keys.csv"), F_OK), 0);
}

TEST(bad_options_exit_2_with_the_cause) {
    static const char *const cases[][2] = {
        {"--traps 1.5", "--traps must be a number from 0 to 1"},
        {"--rooms 0x3", "--rooms must be a size from 1x1 to 64x64"},
        {"--rooms 64x64 --size 24x14", "the limit is"},
        {"--layout maez", "did you mean 'maze'?"},
        {"--seed -1", "--seed must be a whole number"},
        {"--cycle-min 3 --cycle-max 2", "--cycle-min must be"},
        {"--pieces none.txt", "none.txt: cannot open"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Ran ran = run_lab(t, "generate -o level.txt %s", cases[i][0]);
        assert_true(ran.status == 2 && !*ran.out);
        CHECK_HAS(ran.err, cases[i][1]);
    }
}

TEST(a_share_of_the_survey_finds_no_fault_at_any_thread_count) {
    Ran one = run_lab(t, "survey --one-in 997 --seed 3 --threads 1 --json");
    assert_int_equal(one.status, 0);
    CHECK_HAS(one.out, "{\"rooms\": {\"built\": 100,");
    assert_string_equal(run_lab(t, "survey --one-in 997 --seed 3 --threads 3 --json").out, one.out);
}

TEST(range_counts_duplicates_where_there_are_some) {
    Ran varied = run_lab(t, "range --rooms 60 --traps 0 -o range.png --sheet sheet.png --json");
    assert_int_equal(ran_number(&varied, "duplicates"), 0);
    CHECK_HAS(read_whole(t, scratch_path(t, "range.png")), "PNG");
    scratch_text(t, "flat.txt", "foothold-pieces 1\n[walk]\nCC\n##\n");
    Ran halls = run_lab(t, "range --rooms 60 --size 7x5 --pieces flat.txt --json");
    assert_true(ran_number(&halls, "duplicates") > 0);
}

RUN_CASES(CASE(the_catalogue_of_seeds_still_holds), CASE(solved_keys_finish_each_layout_both_ways),
          CASE(an_impossible_level_exits_1_and_writes_no_keys),
          CASE(bad_options_exit_2_with_the_cause),
          CASE(a_share_of_the_survey_finds_no_fault_at_any_thread_count),
          CASE(range_counts_duplicates_where_there_are_some))
