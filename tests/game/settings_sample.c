// The settings among tests/formats/samples; they need the game's code.
#include "game/settings.h"
#include "support/check.h"

TEST(the_sample_opens_and_a_newer_version_is_refused_by_name) {
    Problems problems = {0};
    Settings settings = settings_load(&t->arena, "tests/formats/samples/settings.ini", &problems);
    assert_int_equal(problems.count, 0);
    assert_true(settings.music == 35 && settings.fullscreen && settings.speed == 80);
    assert_string_equal(settings_directors(&t->arena)[settings.director], "thompson");
    assert_string_equal(settings.profile, "Zoë;2");
    assert_string_equal(binding_format(&settings.bindings.of[DEVICE_KEYBOARD][ACTION_JUMP],
                                       DEVICE_KEYBOARD, (char[BINDING_TEXT_SIZE]){0}),
                        "Z, Space");
    const char *newer = scratch_text(t, "newer.ini", "[foothold]\nversion = 9\n");
    CHECK_REFUSED(settings_save(&settings, newer, &t->error), "settings version 9");
}

TEST(values_may_have_quotes_and_comments_but_a_name_is_as_typed) {
    const char *path = scratch_text(t, "s.ini",
                                    "[play]\nspeed = 70  # slow\ndirector = \"pi\"\n"
                                    "profile = No # 1\n[keyboard]\njump = \"Z, Keypad #\"\n");
    Problems problems = {0};
    Settings settings = settings_load(&t->arena, path, &problems);
    assert_true(problems.count == 0 && settings.speed == 70);
    assert_string_equal(settings_directors(&t->arena)[settings.director], "pi");
    assert_string_equal(settings.profile, "No # 1");
    assert_int_equal(settings.bindings.of[DEVICE_KEYBOARD][ACTION_JUMP].count, 2);
}

RUN_CASES(CASE(values_may_have_quotes_and_comments_but_a_name_is_as_typed),
          CASE(the_sample_opens_and_a_newer_version_is_refused_by_name))
