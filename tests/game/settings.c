// The options file: what it reads, what it reports, and that saving loses nothing.
#include "game/settings.h"
#include "director/director.h"
#include "support/check.h"

static Settings load(Fixture *t, const char *text, Problems *problems) {
    return settings_load(&t->arena, scratch_text(t, "settings.ini", text), problems);
}

TEST(saved_settings_come_back) {
    Problems problems;
    const char *path = settings_path(&t->arena);
    Settings settings = settings_load(&t->arena, path, &problems);
    assert_int_equal(problems.count, 0);
    settings.music = 30, settings.speed = 55, settings.shake = false, settings.director = 2;
    SDL_strlcpy(settings.profile, "Zoë ; =\\:#[x]", sizeof settings.profile);
    bindings_assign(&settings.bindings, DEVICE_GAMEPAD, ACTION_JUMP, SDL_CONTROLLER_BUTTON_X);
    CHECK_OK(settings_save(&settings, path, &t->error));
    Settings again = settings_load(&t->arena, path, &problems);
    assert_int_equal(problems.count, 0);
    assert_true(again.music == 30 && again.speed == 55 && !again.shake && again.director == 2);
    assert_string_equal(again.profile, settings.profile);
    assert_memory_equal(&again.bindings, &settings.bindings, sizeof(Bindings));
}

TEST(every_key_that_can_be_bound_is_stored) {
    Problems problems;
    const char *path = scratch_path(t, "settings.ini");
    int bound = 0;
    for (int key = 0; key < SDL_NUM_SCANCODES; key++) {
        if (!bindings_allowed(DEVICE_KEYBOARD, key))
            continue;
        char text[BINDING_TEXT_SIZE];
        Binding binding = {{SDL_SCANCODE_Z, key, SDL_SCANCODE_X}, 3};
        FILE *file = fopen(path, "w");
        CHECK(file, "cannot write %s", path);
        fprintf(file, "[keyboard]\njump = %s\n", binding_format(&binding, DEVICE_KEYBOARD, text));
        fclose(file);
        Settings read = settings_load(&t->arena, path, &problems);
        assert_memory_equal(&read.bindings.of[DEVICE_KEYBOARD][ACTION_JUMP], &binding,
                            sizeof binding);
        bound++;
    }
    assert_true(bound > 200);
}

TEST(reads_what_people_type) {
    Problems problems;
    Settings settings = load(t,
                             "\xef\xbb\xbf# mine\r\n[ Sound ]\r\n  MUSIC=40 %  ; quiet\r\n"
                             "  sounds: 50.0\r\n[display] ; eyes\r\nHigh Contrast = Yes\r\n"
                             "[keyboard]\r\njump = z,left shift",
                             &problems);
    assert_int_equal(problems.count, 0);
    assert_true(settings.music == 40 && settings.sounds == 50 && settings.high_contrast);
    assert_int_equal(bindings_action(&settings.bindings, DEVICE_KEYBOARD, SDL_SCANCODE_LSHIFT),
                     ACTION_JUMP);
    static const char wide[] = "\xff\xfe[\0p\0l\0a\0y\0]\0\n\0s\0p\0e\0e\0d\0=\0"
                               "6\0"
                               "0\0";
    const char *path = scratch_bytes(t, "wide.ini", wide, sizeof wide - 1);
    assert_int_equal(settings_load(&t->arena, path, &problems).speed, 60);
}

TEST(bad_lines_are_named_and_outlive_a_save) {
    Problems problems;
    const char *lines = "; my notes\n[sound]\nmusic = 20 ; evenings\nsouds = 10\nwhat\n[play]\n"
                        "speed = 20\ndirector = greedy\n[keyboard]\njump = Spase\n[oops\n";
    Settings settings = load(t, lines, &problems);
    assert_true(settings.music == 20 && settings.speed == 100);
    assert_string_equal(director_name(settings.director), "greedy");
    assert_int_equal(problems.count, 5);
    CHECK_HAS(problems.texts[0], "settings.ini:4: unknown setting 'souds'; did you mean 'sounds'?");
    CHECK_HAS(problems.texts[1], "settings.ini:5: expected 'name = value'");
    CHECK_HAS(problems.texts[2], "settings.ini:7: speed must be a whole number from 50 to 100");
    CHECK_HAS(problems.texts[3], "settings.ini:10: unknown key 'Spase'");
    CHECK_HAS(problems.texts[4], "settings.ini:11: expected");

    const char *path = scratch_path(t, "settings.ini");
    settings.music = 90, settings.flash = false;
    CHECK_OK(settings_save(&settings, path, &t->error));
    CHECK_HAS(read_whole(t, path), "; my notes\n[sound]\nmusic = 90 ; evenings\nsouds = 10\nwhat\n"
                                   "[play]\nspeed = 20\ndirector = greedy\n[keyboard]\n"
                                   "jump = Spase\n[oops\n");
    assert_false(settings_load(&t->arena, path, &problems).flash);
    assert_int_equal(problems.count, 5);
}

TEST(a_changed_line_keeps_its_comment) {
    Problems problems;
    Settings settings = load(
        t, "[play]\nspeed = 70  # slow\nprofile = No # 1\n[keyboard]\nmap = Keypad # , N\t# mine\n",
        &problems);
    assert_int_equal(problems.count, 0);
    settings.speed = 80;
    settings.profile[0] = 'X';
    settings.bindings = BINDINGS_DEFAULT;
    const char *path = scratch_path(t, "settings.ini");
    CHECK_OK(settings_save(&settings, path, &t->error));
    CHECK_HAS(read_whole(t, path),
              "speed = 80  # slow\nprofile = Xo # 1\n[keyboard]\nmap = M\t# mine\n");
}

TEST(a_key_bound_twice_is_reported) {
    Problems problems;
    Settings settings = load(t, "[keyboard]\n\njump = R\n", &problems);
    assert_int_equal(problems.count, 1);
    CHECK_HAS(problems.texts[0], "settings.ini:3: 'R' is bound to jump, so not to retry");
    assert_int_equal(bindings_action(&settings.bindings, DEVICE_KEYBOARD, SDL_SCANCODE_R),
                     ACTION_JUMP);
}

TEST(a_newer_file_is_refused_and_left_alone) {
    Problems problems;
    const char *lines = "[sound]\nmusic = 20\n[foothold]\nversion = 2\n";
    Settings settings = load(t, lines, &problems);
    assert_int_not_equal(settings.music, 20);
    assert_int_equal(problems.count, 1);
    CHECK_HAS(problems.texts[0], "settings.ini:4: settings version 2 is newer");
    CHECK_REFUSED(settings_save(&settings, scratch_path(t, "settings.ini"), &t->error), "newer");
    assert_string_equal(read_whole(t, scratch_path(t, "settings.ini")), lines);
}

RUN_CASES(CASE(saved_settings_come_back), CASE(every_key_that_can_be_bound_is_stored),
          CASE(reads_what_people_type), CASE(bad_lines_are_named_and_outlive_a_save),
          CASE(a_changed_line_keeps_its_comment), CASE(a_key_bound_twice_is_reported),
          CASE(a_newer_file_is_refused_and_left_alone))
