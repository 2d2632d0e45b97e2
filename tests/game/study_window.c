// A participant in the real window, worked from outside, and then the researcher's export.
#include "support/window.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SMALL " --window 640x360"
#define RUN_STUDY "study own/study.ini --participant 007 --out out" SMALL

static void write_study(Fixture *t, const char *questions) {
    scratch_text(t, "hall.txt", "foothold-level 1\n[map]\n#######\n#.....#\n#S...E#\n#######\n");
    scratch_text(t, "own/study.ini",
                 arena_format(&t->arena,
                              "[study]\ntitle = Halls\nconsent = May we?\n"
                              "[condition hall]\nfiles = ../hall.txt\n%s",
                              questions));
}

static void consent(Fixture *t) {
    window_await(t, "Consent");
    window_press(t, "Right Return", "Play");
}

static void run_to_the_exit(Fixture *t, const char *next) {
    window_do(t, "keydown Right");
    window_await(t, "Summary");
    window_do(t, "keyup Right");
    window_press(t, "Return", next);
}

// Returns the code that was printed.
static const char *close_finished(Fixture *t) {
    window_await(t, "Finished");
    window_do(t, "key Tab Return");
    Ran ran = window_finish(t, 0);
    CHECK(ran.status == EXIT_DONE && !*ran.err, "%d: %s", ran.status, ran.err);
    CHECK_HAS(ran.out, "Completion code: ");
    return strtok(strchr(ran.out, ':') + 2, "\n");
}

static void export_one(Fixture *t, const char *folder) {
    Ran ran = run_lab(t, "export %s -o tables --json", folder);
    CHECK(ran.status == EXIT_DONE && ran_number(&ran, "participants") == 1 && !*ran.err, "%s%s",
          ran.out, ran.err);
}

static const char *table(Fixture *t, const char *name) {
    return read_whole(t, scratch_path(t, arena_format(&t->arena, "tables/%s.csv", name)));
}

TEST(from_consent_to_the_code_and_the_export) {
    write_study(t, "[question fun]\ntype = likert\ntext = Fun?\nlabels = No | Some | Lots\n"
                   "[question why]\ntype = text\ntext = Why?\n");
    window_start(t, RUN_STUDY);
    window_await(t, "Consent");
    window_press(t, "space Up Return Escape", "Paused");
    assert_int_not_equal(access(scratch_path(t, "out"), F_OK), 0);
    window_press(t, "Escape", "Consent");
    consent(t);
    window_do(t, "key space");
    window_await_file(t, scratch_path(t, "out/id-007/001.jsonl"), "\"keys\":\"J\"", 1);
    run_to_the_exit(t, "Question");
    window_press(t, "3 Left Return", "Text question");
    window_do(t, "type '=1+1, wads xq'");
    window_press(t, "BackSpace Escape", "Paused");
    window_press(t, "Escape", "Text question");
    window_do(t, "key Tab Return");
    const char *code = close_finished(t);

    export_one(t, "out");
    CHECK_HAS(table(t, "answers"), "\"Some\"");
    CHECK_HAS(table(t, "answers"), "\"'=1+1, wads x\"");
    CHECK_HAS(table(t, "participants"), code);
    CHECK_HAS(table(t, "keys"), "\"J\"");
    CHECK_HAS(table(t, "keys"), "\"R\"");
    assert_null(strstr(table(t, "keys"), "\"L\"")); // Left and A were pressed only in answers
    assert_int_not_equal(access(scratch_path(t, "data/foothold"), F_OK), 0);
}

TEST(quitting_in_a_level_and_resuming) {
    const char *recording = scratch_path(t, "out/id-007/001.jsonl");
    write_study(t, "");
    window_start(t, RUN_STUDY);
    consent(t);
    window_do(t, "key Left");
    window_await_file(t, recording, "\"keys\":\"L\"", 1);
    window_press(t, "Escape", "Paused");
    window_press(t, "Up Up Return", "Stop");
    window_do(t, "key Right Return");
    assert_int_equal(window_finish(t, 0).status, EXIT_DONE);

    window_start(t, RUN_STUDY);
    window_await(t, "Welcome back");
    window_press(t, "Return", "Play");
    run_to_the_exit(t, "Finished");
    close_finished(t);
    export_one(t, "out");
    assert_int_equal(count_words(table(t, "recordings"), "\"007\""), 1);
    CHECK_HAS(table(t, "keys"), "\"L\"");
    CHECK_HAS(table(t, "levels"), "\"won\"");
    CHECK_HAS(table(t, "events"), "\"quit\"");
    CHECK_HAS(table(t, "events"), "\"resume\"");
    CHECK_HAS(table(t, "events"), "\"pause\"");
}

TEST(a_pack_runs_elsewhere_and_leaves_one_file) {
    write_study(t, "");
    Ran ran = run_lab(t, "study pack own/study.ini -o 'my pack: 1'");
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    CHECK_HAS(run_lab(t, "study pack own/study.ini -o own").err, "not there yet");
    assert_int_equal(unlink(scratch_path(t, "hall.txt")), 0);
    window_start_program(t, "my pack: 1/start.sh", SMALL);
    window_await(t, "Participant");
    const char *maps = arena_format(&t->arena, "grep -q 'pack: 1/lib/libSDL2-' /proc/%d/maps",
                                    (int)((Desktop *)t)->game);
    assert_int_equal(system(maps), 0);
    window_do(t, "type p12");
    window_do(t, "key Return");
    consent(t);
    run_to_the_exit(t, "Finished");
    const char *code = close_finished(t);
    scratch_text(t, "mail/sent.foothold",
                 read_whole(t, scratch_path(t, "my pack: 1/id-p12.foothold")));
    export_one(t, "mail");
    CHECK_HAS(table(t, "participants"), code);
    CHECK_HAS(table(t, "keys"), "\"p12\"");
}

TEST(a_study_that_names_an_absolute_path_is_not_packed) {
    write_study(t, arena_format(&t->arena, "[condition far]\nfiles = %s\n",
                                scratch_text(t, "own/far.txt",
                                             "foothold-level 1\n[map]\n#####\n#S.E#\n#####\n")));
    Ran ran = run_lab(t, "study pack '%s' -o pack", scratch_path(t, "own/study.ini"));
    assert_int_equal(ran.status, EXIT_BAD_INPUT);
    CHECK_HAS(ran.err, "far.txt: a participant will not have this path");
    assert_int_not_equal(access(scratch_path(t, "pack"), F_OK), 0);
}

RUN_CASES(WINDOW_CASE(from_consent_to_the_code_and_the_export),
          WINDOW_CASE(quitting_in_a_level_and_resuming),
          WINDOW_CASE(a_pack_runs_elsewhere_and_leaves_one_file),
          CASE(a_study_that_names_an_absolute_path_is_not_packed))
