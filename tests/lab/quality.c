// sample, ask, forest and quality, as a designer runs them, and the shipped forest.
#include "base/paths.h"
#include "support/check.h"

#include <string.h>

#define HALL                                                                                       \
    "foothold-level 1|[map]|#########|#.......#|#.......#|#.......#|#.......#|S.......E|#########"

TEST(the_shipped_forest_is_what_the_shipped_labels_give) {
    Ran ran = run_lab(t, "forest %s -o again.forest --json",
                      paths_shipped(&t->arena, "levels/models/quality-labels.csv"));
    assert_int_equal(ran_number(&ran, "waiting"), 0);
    CHECK(strcmp(read_whole(t, scratch_path(t, "again.forest")),
                 read_whole(t, "levels/models/quality.forest")) == 0,
          "run make quality-forest");
}

// Writes a label into each waiting row of the first round, good and bad in turn.
static void fill_in(Fixture *t) {
    char *text = read_whole(t, scratch_path(t, "labels.csv")), *gap;
    for (int i = 0; (gap = strstr(text, ",0,,")); i++)
        text = arena_format(&t->arena, "%.*s,0,%s,%s", (int)(gap - text), text,
                            i % 2 ? "good" : "bad", gap + strlen(",0,,"));
    scratch_text(t, "labels.csv", text);
}

TEST(sheets_lead_to_a_forest_that_the_generator_loads) {
    Ran pool = run_lab(t, "sample --rooms 30 -o pool.csv --json");
    assert_true(ran_number(&pool, "rooms") == 30 && ran_number(&pool, "sample_size") > 1000);
    run_lab(t, "ask labels.csv --pool pool.csv --set validation --rooms 8");
    Ran asked =
        run_lab(t, "ask labels.csv --pool pool.csv --set random --rooms 13 --mix --sheets s");
    CHECK_HAS(asked.out, "[\"s/1.png\", \"s/21.png\"]");
    CHECK_HAS(run_lab(t, "forest labels.csv").err, "needs a good room and a bad one");
    fill_in(t);
    Ran query = run_lab(t, "ask labels.csv --pool pool.csv --set query --json");
    assert_true(ran_number(&query, "asked") == 9 && ran_number(&query, "round") == 1);
    Ran trained = run_lab(t, "forest labels.csv -o mine.forest --plot curve.svg --json");
    assert_int_equal(ran_number(&trained, "training_labels"), 13);
    CHECK_HAS(read_whole(t, scratch_path(t, "curve.svg")), "random sampling");
    assert_int_equal(run_lab(t, "generate --forest mine.forest -o room.txt").status, EXIT_DONE);
}

TEST(a_forest_that_passes_all_changes_nothing_and_the_shipped_one_does) {
    scratch_text(t, "all.forest", "foothold-forest 1\ncost 10\n[tree]\n1000\n[end]\n");
    const char *command = "range --rooms 12 --traps 0 --json";
    const char *unfiltered = run_lab(t, "%s --forest none", command).out;
    CHECK_HAS(unfiltered, "\"quality\": 0}");
    assert_string_equal(run_lab(t, "%s --forest all.forest", command).out, unfiltered);
    assert_string_not_equal(run_lab(t, "%s", command).out, unfiltered);
    Ran ran = run_lab(t, "quality --rooms 12 --sheet sheet.png --json");
    CHECK_HAS(ran.out, "\"playability\": {\"accepted\": 1.0, \"rejected\": 1.0,");
    CHECK_HAS(read_whole(t, scratch_path(t, "sheet.png")), "PNG");
}

TEST(bad_labels_are_refused_with_their_line) {
    static const char *const cases[][2] = {
        {"label,room\ngod," HALL "\n", "l.csv:2: unknown label 'god'; did you mean 'good'?"},
        {"version,label,room\n2,good," HALL "\n", "l.csv:2: labels or pool version 2 is newer"},
        {"label,room\ngood,foothold-level 1|[map]|S.E\n", "l.csv:2: a room must be 7x5 to 24x14"},
        {"label,room\ngood," HALL "\n", "l.csv: -o would overwrite"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        scratch_text(t, "l.csv", cases[i][0]);
        Ran ran = run_lab(t, "forest l.csv -o %s", i == 3 ? "./l.csv" : "a.forest");
        assert_int_equal(ran.status, EXIT_BAD_INPUT);
        CHECK_HAS(ran.err, cases[i][1]);
    }
}

RUN_CASES(CASE(the_shipped_forest_is_what_the_shipped_labels_give),
          CASE(sheets_lead_to_a_forest_that_the_generator_loads),
          CASE(a_forest_that_passes_all_changes_nothing_and_the_shipped_one_does),
          CASE(bad_labels_are_refused_with_their_line))
