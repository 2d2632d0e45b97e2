// Study files: what they say, as people type them, and what `study check` finds.
#include "run/study/check.h"
#include "run/study/course.h"
#include "support/sitter.h"

#include <string.h>

#define HEAD "[study]\ntitle = T\nconsent = C\n"
#define HALL "[condition a]\nfiles = hall.txt\n"

TEST(prose_survives_whole) {
    const char *long_line = arena_format(&t->arena, "%05000d", 7);
    const char *name = "a-condition-whose-name-is-longer-than-inih-would-keep";
    const Study *study = sitter_study(
        t, arena_format(&t->arena,
                        "# comment\r\n[Study] ; comment\r\nTitle: Café #1 ; or = 2\r\n"
                        "consent = %s\r\n  a ; b\r\n  # c = d\r\n\r\n\r\n\t; Zoë: [e]\r\n"
                        "; a comment\r\n  - one\r\n  2. two\r\n\r\nskip = Yes  ; comment\r\n"
                        "[condition %s]\r\n  files = hall.txt # comment\r\n  levels = 1\r\n",
                        long_line, name));
    assert_string_equal(study->title, "Café #1 ; or = 2");
    assert_string_equal(
        study->consent,
        arena_format(&t->arena, "%s a ; b # c = d\n\n; Zoë: [e]\n- one\n2. two", long_line));
    assert_string_equal(study->conditions[0].name, name);
    assert_true(study->may_skip);
}

TEST(quotes_are_dropped_and_a_guessed_code_page_is_told) {
    const Study *study = sitter_study(
        t, "[study]\ntitle = \"Caf\xe9\"\nconsent = \"a\" or \"b\"\ntutorials = \"movement, "
           "traps\"\n[condition a]\nfiles = \"hall.txt\", \"short.txt\"\n");
    assert_string_equal(study->title, "Café");
    assert_string_equal(study->consent, "\"a\" or \"b\"");
    assert_true(study->tutorial_count == 2 && study->conditions->course_count == 2);
    CHECK_HAS(run_lab(t, "study check study.ini").err, "read as Windows-1252");
    sitter_study(t, HEAD "debrief = Café\n" HALL);
    assert_string_equal(run_lab(t, "study check study.ini").err, "");
}

TEST(questions_get_their_options) {
    const Question *q =
        sitter_study(t, HEAD HALL
                     "[question a]\ntype = likert\ntext = A\npoints = 7\nlabels = No | Yes\n"
                     "[question b]\ntype = likert\ntext = B\nlabels = x | y | z\n"
                     "[question c]\ntype = choice\ntext = C\nrequired = no\n"
                     "choices =\n  Yes, often ; daily\n  # 2\n")
            ->questions;
    assert_true(q[0].option_count == 7 && q[1].option_count == 3 && q[2].option_count == 2);
    assert_string_equal(q[0].options[6], "7");
    assert_string_equal(q[0].labels[6], "Yes");
    assert_string_equal(q[0].labels[3], "");
    assert_string_equal(q[1].labels[1], "y");
    assert_string_equal(q[2].options[0], "Yes, often ; daily");
    assert_true(q[0].required && !q[2].required && q[2].when == ASK_AFTER);
}

TEST(the_thesis_ramps_its_cycles_over_five_of_ten_levels) {
    Study study;
    CHECK_OK(study_load(&t->arena, "levels/studies/thesis.ini", &study, &t->error));
    const Condition *condition = study.conditions;
    assert_true(study.tutorial_count == 2 && condition->max_levels == 10 && study.may_skip);
    for (int level = 1; level <= 10; level++) {
        Course course = course_pick(condition, 1, level);
        assert_int_equal(course.recipe.cycle_min, int_max(132 - 12 * level, 72));
        assert_true(course.recipe.cycle_max == 120 && course.shape.linear);
        assert_true(course.seed != course_pick(condition, 2, level).seed);
    }
}

TEST(a_seed_gives_the_level_that_generate_gives) {
    const Study *study = sitter_study(t, HEAD "[condition a]\nseeds = 5,7\nrooms = 2x1\n"
                                              "traps = 0,2; 0,6\nkinds = saw\n");
    Course course = course_pick(study->conditions, 99, 2);
    CHECK_OK(course_build(&t->arena, &RUN_DEFAULT, &course, &t->error));
    Ran ran = run_lab(t, "generate --seed 7 --layout linear --rooms 2x1 --traps 0.6 --kinds saw "
                         "-o out.txt --json");
    assert_string_equal(
        ran_text(t, &ran, "hash"),
        arena_format(&t->arena, "%016llx", (unsigned long long)level_hash(&course.level)));
}

TEST(shuffling_gives_each_participant_all_levels_in_an_order_of_their_own) {
    const Study *study = sitter_study(t, HEAD "[condition a]\nseeds = 0 1 2 3\norder = shuffled\n");
    int firsts[4] = {0};
    for (uint64_t seed = 0; seed < 200; seed++) {
        unsigned seen = 0;
        for (int level = 1; level <= 4; level++)
            seen |= 1U << course_pick(study->conditions, seed, level).seed;
        assert_int_equal(seen, 15);
        firsts[course_pick(study->conditions, seed, 1).seed]++;
    }
    for (int i = 0; i < COUNT_OF(firsts); i++)
        assert_in_range(firsts[i], 30, 70);
}

TEST(a_study_lists_the_files_that_it_needs) {
    const Study *study = sitter_study(t, HEAD "tutorials = movement, hall.txt\n[condition a]\n"
                                              "director = pi\nlevels = 1\nstates = states.csv\n"
                                              "edges = edges.csv\n");
    const char *names[] = {"study.ini", "hall.txt", "states.csv", "edges.csv", "short.txt"};
    assert_int_equal(study->file_count, COUNT_OF(names));
    for (int i = 0; i < COUNT_OF(names); i++)
        assert_string_equal(study->files[i], scratch_path(t, names[i]));
}

TEST(check_names_every_mistake_with_its_line) {
    static const char *const LINES[][2] = {
        {"stray = 1", "before any section"},
        {"[study]", "needs 'consent'"},
        {"title = T", NULL},
        {"concent = C", "did you mean 'consent'"},
        {"and more text", "indent a line"},
        {"title = U", "already set on line 3"},
        {"format = 2", "format 2 is newer"},
        {"tutorials = gone.txt", "gone.txt: cannot open"},
        {"[condition a]", "never end"},
        {"director = greddy", "did you mean 'greedy'"},
        {"lives = 2.5", "whole number from 1 to 99"},
        {"traps = 0.5", "no meaning with a director"},
        {"[condition A]", "already on line 9"},
        {"files = wall.txt", "wall.txt: impossible: there is no way to the exit"},
        {"levels = 2", "'files' lists 1"},
        {"[condition c]", NULL},
        {"seeds = 1, x", "not 'x'"},
        {"cycle_min = 3", "above cycle_max"},
        {"cycle_max = 2", NULL},
        {"traps = 0, 0.1, 0.2", "3 values for 2 levels"},
        {"[condition d]", "say what is played"},
        {"minutes = 1", NULL},
        {"[condition e]", NULL},
        {"files = pit.txt", "pit.txt: pit: no way to the exit"},
        {"[qestion q]", "did you mean 'question'"},
        {"[question q]", "needs 'type'"},
        {"text = Fun?", "makes it part of 'text'"},
        {"  type = likert", NULL},
        {"labels = one", "give 2 labels"},
        {"[question q]", "already on line 26"},
        {"type = choice", NULL},
        {"text =", "has no value"},
        {"choices = a | a", "twice"},
    };
    scratch_text(t, "wall.txt", "foothold-level 1\n[map]\n#####\n#S#E#\n#####\n");
    scratch_text(t, "pit.txt",
                 "foothold-level 1\n[map]\n#######\n#.....#\n#.....#\n#S...E#\n"
                 "###.###\n###.###\n###.###\n###.###\n###.###\n###.###\n#######\n");
    Buffer text = {.arena = &t->arena};
    for (int i = 0; i < COUNT_OF(LINES); i++)
        buffer_format(&text, "%s\n", LINES[i][0]);
    Study study;
    Sheet sheet;
    const char *path = scratch_text(t, "bad.ini", text.bytes);
    CHECK_OK(study_check(&t->arena, path, &study, &sheet, &t->error));
    int found = 0;
    for (int i = 0; i < COUNT_OF(LINES); i++) {
        if (!LINES[i][1])
            continue;
        CHECK(found < sheet.mistake_count, "not found: %s", LINES[i][1]);
        CHECK_HAS(sheet.mistakes[found].text, arena_format(&t->arena, "bad.ini:%d: ", i + 1));
        CHECK_HAS(sheet.mistakes[found++].text, LINES[i][1]);
    }
    assert_int_equal(sheet.mistake_count, found);
    CHECK_REFUSED(study_load(&t->arena, path, &study, &t->error), "bad.ini:1: ");
    Ran ran = run_lab(t, "study check bad.ini");
    assert_int_equal(ran.status, 2);
    CHECK_HAS(ran.err, "bad.ini:33: ");
}

TEST(the_shipped_studies_pass_from_any_folder) {
    const char *names[] = {"thesis", "directors"}, *designs[] = {"between", "within"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        scratch_text(t, "copy.ini",
                     read_whole(t, arena_format(&t->arena, "levels/studies/%s.ini", names[i])));
        Ran ran = run_lab(t, "study check copy.ini --json");
        CHECK(ran.status == 0, "%s", ran.err);
        assert_string_equal(ran_text(t, &ran, "design"), designs[i]);
    }
}

TEST(a_file_cut_anywhere_is_read_or_refused) {
    const char *text = sitter_full_study(t)->source;
    int refused = 0;
    for (size_t size = 0; size < strlen(text); size += 2) {
        Arena arena = {0};
        Study study;
        remove(scratch_path(t, "cut.ini"));
        if (!study_load(&arena, scratch_bytes(t, "cut.ini", text, size), &study, &t->error)) {
            CHECK_HAS(t->error.text, "cut.ini:");
            refused++;
        }
        arena_free(&arena);
    }
    assert_in_range(refused, 1, strlen(text) - 1);
}

RUN_CASES(CASE(prose_survives_whole), CASE(quotes_are_dropped_and_a_guessed_code_page_is_told),
          CASE(questions_get_their_options),
          CASE(the_thesis_ramps_its_cycles_over_five_of_ten_levels),
          CASE(a_seed_gives_the_level_that_generate_gives),
          CASE(shuffling_gives_each_participant_all_levels_in_an_order_of_their_own),
          CASE(a_study_lists_the_files_that_it_needs),
          CASE(check_names_every_mistake_with_its_line),
          CASE(the_shipped_studies_pass_from_any_folder),
          CASE(a_file_cut_anywhere_is_read_or_refused))
