// The real program in a real window, with no window manager, worked from outside.
#include "support/window.h"

#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SMALL " --window 640x360"
#define HALL "foothold-level 1\n[map]\n########\n#......#\n#S.*..E#\n########\n"

static void check_complete(Fixture *t, const char *recording) {
    Ran ran = run_lab(t, "verify %s --json", recording);
    CHECK(ran.status == EXIT_DONE && ran_number(&ran, "complete") == 1, "%s%s", ran.out, ran.err);
}

static void check_quiet_end(Fixture *t, int signal) {
    Ran ran = window_finish(t, signal);
    CHECK(ran.status == EXIT_DONE && !*ran.out && !*ran.err, "%d: %s%s", ran.status, ran.out,
          ran.err);
}

TEST(keys_are_recorded_and_verify_with_no_display) {
    const char *recording = scratch_path(t, "run.jsonl");
    window_start(t, "--seed 7 --record run.jsonl" SMALL);
    window_do(t, "keydown Right");
    window_await_file(t, recording, "\"keys\":\"R\"", 1);
    window_do(t, "key --delay 0 space");
    window_await_file(t, recording, "\"keys\":\"RJ\"", 1);
    window_do(t, "windowsize %s 801 533 keyup Right keydown a", window_id(t));
    window_await_file(t, recording, "\"keys\":\"L\"", 1);
    window_do(t, "keyup a");
    window_press(t, "Escape", "Paused");
    window_press(t, "Escape", "Play");
    window_await_file(t, recording, "\"type\":\"hash\"", 1);
    check_quiet_end(t, SIGTERM);
    check_complete(t, "run.jsonl");

    window_launch(t, "replay run.jsonl" SMALL);
    check_quiet_end(t, 0);
}

TEST(losing_focus_pauses_and_an_interrupt_ends_the_recording) {
    scratch_text(t, "hall.txt", HALL);
    window_start(t, "--level hall.txt --record run.jsonl" SMALL);
    window_do(t, "windowfocus --sync %s", window_id(t));
    window_press(t, "Escape", "Paused"); // by now the game has seen that it has focus
    window_press(t, "Escape", "Play");
    window_do(t, "mousemove 0 0 windowfocus %s", window_do(t, "search --maxdepth 0 --name ''"));
    window_await(t, "Paused");
    scratch_text(t, "hall.txt", HALL "[traps]\nsaww x=3 y=2\n");
    window_do(t, "windowfocus --sync %s", window_id(t));
    window_press(t, "Escape", "Play");
    window_await_file(t, scratch_path(t, "game.err"), "hall.txt:8: unknown", 1);
    assert_int_equal(window_finish(t, SIGINT).status, EXIT_DONE);
    check_complete(t, "run.jsonl");
}

TEST(a_window_destroyed_from_outside_ends_the_recording) {
    window_start(t, "--seed 7 --record run.jsonl" SMALL);
    window_do(t, "windowclose %s", window_id(t));
    window_finish(t, 0);
    check_complete(t, "run.jsonl");
}

// The game's own data, but with tutorials that holding Right passes at any timing.
static void use_plain_tutorials(Fixture *t) {
    static const char *const shared[] = {"assets", "levels/segments", "levels/models",
                                         "levels/pieces.txt", "levels/traps.txt"};
    const char *tutorial = HALL "[marks]\nsign x=2 y=2 text=\"Hold {right}\"\n";
    scratch_text(t, "shipped/levels/tutorials/movement.txt", tutorial);
    scratch_text(t, "shipped/levels/tutorials/traps.txt", tutorial);
    char *root = getcwd(ARENA_NEW(&t->arena, char, 4096), 4096);
    for (int i = 0; i < COUNT_OF(shared); i++)
        assert_int_equal(symlink(arena_format(&t->arena, "%s/%s", root, shared[i]),
                                 arena_format(&t->arena, "%s/shipped/%s", t->folder, shared[i])),
                         0);
    setenv("FOOTHOLD_DATA", scratch_path(t, "shipped"), 1);
}

TEST(first_start_to_continue) {
    use_plain_tutorials(t);
    window_start(t, "--lives 1" SMALL);
    window_await(t, "Welcome");
    for (int tutorial = 0; tutorial < 2; tutorial++) {
        window_press(t, "Return", "Play");
        window_do(t, "keydown Right");
        window_await(t, "Summary");
        window_do(t, "keyup Right");
    }
    window_press(t, "space", "Play");
    window_press(t, "r", "Summary"); // gives up the only life of level 1
    window_press(t, "Up", "Play");
    window_press(t, "Escape", "Paused");
    window_press(t, "Down Down Return", "Options");
    window_press(t, "Left Left Escape", "Paused");
    window_press(t, "Down Return", "Title");
    window_do(t, "key Escape Return");
    check_quiet_end(t, 0);
    CHECK_HAS(read_whole(t, scratch_path(t, "config/foothold/settings.ini")), "music = 50\n");

    window_start(t, SMALL);
    window_await(t, "Title");
    window_press(t, "Return", "Play");
    window_press(t, "r", "Summary");
    check_quiet_end(t, SIGTERM);
    glob_t found;
    int levels = 0;
    assert_int_equal(glob(scratch_path(t, "data/foothold/recordings/*"), 0, NULL, &found), 0);
    assert_int_equal(found.gl_pathc, 4); // two tutorials, the run, and its continuation
    for (size_t i = 0; i < found.gl_pathc; i++) {
        check_complete(t, found.gl_pathv[i]);
        levels += count_words(read_whole(t, found.gl_pathv[i]), "\"number\":2,\"won\":false");
    }
    globfree(&found);
    assert_int_equal(levels, 1);
}

TEST(autoplay_reports_frames_and_marks_its_recording) {
    window_launch(t, "--seed 2 --autoplay 12 --hurry 60 --frame-report --record run.jsonl" SMALL);
    Ran ran = window_finish(t, 0);
    assert_int_equal(ran.status, EXIT_DONE);
    assert_true(ran_number(&ran, "rooms") >= 12 && ran_number(&ran, "frames") > 12);
    CHECK_HAS(ran.out, "\"ours_ms\": {\"median\": ");
    check_complete(t, "run.jsonl");
    const char *recording = read_whole(t, scratch_path(t, "run.jsonl"));
    CHECK_HAS(recording, "\"bot\":\"solver\"");
    assert_int_equal(count_words(recording, "\"type\":\"clear\""), 12);
}

TEST(bad_input_is_refused_before_a_display_is_needed) {
    static const char *const cases[][2] = {
        {"--seed 1 --record kept.jsonl", "no display"},
        {"", "no display"},
        {"--sed 1", "did you mean '--seed'"},
        {"--director apy", "did you mean 'api'"},
        {"--level bad.txt", "bad.txt:3:"},
        {"--level bad.txt --mode maze", "not both"},
        {"--states bad.txt", "needs both"},
        {"--lives 0", "from 1 to 99"},
        {"--window 10x10", "480x270"},
        {"replay bad.txt", "bad.txt:1:"},
        {"replay", "too few arguments"},
    };
    unsetenv("DISPLAY");
    scratch_text(t, "bad.txt", "foothold-level 1\n[map]\n#S?E#\n");
    const char *kept = scratch_text(t, "kept.jsonl", "an earlier run");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        window_launch(t, cases[i][0]);
        Ran ran = window_finish(t, 0);
        assert_true(ran.status == EXIT_BAD_INPUT && !*ran.out);
        CHECK_HAS(ran.err, cases[i][1]);
    }
    assert_string_equal(read_whole(t, kept), "an earlier run");
    window_launch(t, "--help");
    Ran help = window_finish(t, 0);
    assert_int_equal(help.status, EXIT_DONE);
    CHECK_HAS(help.out, "Example:");
}

RUN_CASES(WINDOW_CASE(keys_are_recorded_and_verify_with_no_display),
          WINDOW_CASE(losing_focus_pauses_and_an_interrupt_ends_the_recording),
          WINDOW_CASE(a_window_destroyed_from_outside_ends_the_recording),
          WINDOW_CASE(first_start_to_continue),
          WINDOW_CASE(autoplay_reports_frames_and_marks_its_recording),
          WINDOW_CASE(bad_input_is_refused_before_a_display_is_needed))
