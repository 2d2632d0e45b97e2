// A study's screens, on the test's own clock.
#include "game/rig.h"

#include <sys/resource.h>
#include <unistd.h>

#define HALL "foothold-level 1\n[map]\n######\n#....#\n#S..E#\n######\n"
#define LIKERT "[question fun]\ntype = likert\ntext = Fun?\n"
#define TEXT_FIRST "[question why]\ntype = text\ntext = Why?\nwhen = before\n"

static App *reopen(Fixture *t, const char *options) {
    return rig_open(t, arena_format(&t->arena, "study %s --out %s %s", scratch_path(t, "study.ini"),
                                    scratch_path(t, "out"), options));
}

// `rest` goes on within [study].
static App *open_study(Fixture *t, const char *rest, const char *options) {
    scratch_text(t, "hall.txt", HALL);
    scratch_text(t, "study.ini",
                 arena_format(&t->arena,
                              "[condition hall]\nfiles = hall.txt\n"
                              "[study]\ntitle = Halls\nconsent = May we?\n%s",
                              rest));
    return reopen(t, options);
}

// Each key is a scancode; the list ends with 0.
static void tap_all(App *app, const SDL_Scancode *keys) {
    for (; *keys; keys++)
        rig_tap(app, *keys);
}
#define TAP(app, ...) tap_all(app, (const SDL_Scancode[]){__VA_ARGS__, 0})

static App *join(Fixture *t, const char *rest) {
    App *app = open_study(t, rest, "--participant 7");
    TAP(app, KEY(RIGHT), KEY(RETURN));
    return app;
}

static void run_to_summary(App *app) {
    rig_hold(KEY_RIGHT);
    for (int i = 0; i < 100 && strcmp(app->top->name, "Play") == 0; i++)
        rig_ticks(app, 8);
    rig_hold(0);
    SHOWS(app, "Summary");
}

static const char *data(Fixture *t, const char *file) {
    return read_whole(t, scratch_path(t, arena_format(&t->arena, "out/id-7/%s", file)));
}
#define JOURNAL data(t, "journal.ndjson")
#define EXISTS(name) (access(scratch_path(t, name), F_OK) == 0)

TEST(jump_keys_from_play_answer_nothing) {
    App *app = join(t, LIKERT);
    run_to_summary(app);
    for (int i = 0; i < 10; i++) {
        TAP(app, KEY(SPACE), KEY(RIGHT), KEY(UP));
        app_frame(app, 0.3);
    }
    SHOWS(app, "Summary");
    app_frame(app, 1);
    TAP(app, KEY(SPACE), KEY(RIGHT), KEY(SPACE));
    app_frame(app, 1);
    TAP(app, KEY(UP), KEY(W), KEY(RETURN), KEY(RIGHT), KEY(SPACE));
    SHOWS(app, "Question");
    TAP(app, KEY(RIGHT), KEY(RETURN));
    CHECK_HAS(JOURNAL, "\"value\":\"2\"");
    SHOWS(app, "Finished");
    TAP(app, KEY(RETURN));
    char *copied = SDL_GetClipboardText();
    assert_int_equal(strlen(copied), strlen("7K2M-9QXA-T4WD"));
    CHECK_HAS(JOURNAL, copied);
    SDL_free(copied);
    app_close(app);
}

// Twenty more lines of consent, and then `rest`.
static App *open_long_consent(Fixture *t, const char *rest) {
    for (int i = 0; i < 20; i++)
        rest = arena_format(&t->arena, "    - A point.\n%s", rest);
    return open_study(t, rest, "--participant 7");
}

TEST(a_long_consent_is_read_to_its_end_and_declining_stores_nothing) {
    App *app = open_long_consent(t, "");
    TAP(app, KEY(RIGHT), KEY(RETURN), KEY(RETURN), KEY(RETURN));
    SHOWS(app, "Consent");
    TAP(app, KEY(RIGHT), KEY(RIGHT), KEY(RETURN));
    SHOWS(app, "Declined");
    TAP(app, KEY(RETURN));
    assert_null(app->top);
    app_close(app);
    assert_false(EXISTS("out"));
}

TEST(text_is_edited_by_characters_and_outlasts_the_menu) {
    App *app = join(t, TEXT_FIRST);
    rig_type(app, " Zoë 日本語 one");
    rig_key(KEY(LCTRL), true);
    SDL_SetClipboardText("a\tb\r\n\xff\x01");
    TAP(app, KEY(BACKSPACE), KEY(V));
    rig_key(KEY(LCTRL), false);
    TAP(app, KEY(UP), KEY(RIGHT), KEY(RIGHT), KEY(DELETE), KEY(ESCAPE), KEY(ESCAPE));
    rig_type(app, "é");
    TAP(app, KEY(RIGHT), KEY(RIGHT), KEY(RIGHT), KEY(BACKSPACE), KEY(RETURN));
    SHOWS(app, "Text question");
    TAP(app, KEY(TAB), KEY(RETURN));
    CHECK_HAS(JOURNAL, "\"value\":\"Zoé 日\\n語 a b\"");
    app_close(app);
}

TEST(a_mouse_alone_reads_on_agrees_and_picks_from_a_long_list) {
    App *app = open_long_consent(t, "[question q]\ntype = choice\nwhen = before\ntext = Which?\n"
                                    "choices = a|b|c|d|e|f|g|h|i|j|k|l\n");
    for (int i = 0; i < 3; i++)
        rig_click(app, 770, 595, SDL_BUTTON_LEFT);
    SHOWS(app, "Consent");
    app_frame(app, 2);
    rig_click(app, 770, 595, SDL_BUTTON_LEFT);
    SHOWS(app, "Question");
    rig_click(app, 980, 605, SDL_BUTTON_LEFT); // nothing is marked yet
    for (int i = 0; i < 9; i++) {
        SDL_PushEvent(&(SDL_Event){.wheel = {SDL_MOUSEWHEEL, .y = -1}});
        app_frame(app, 0);
    }
    rig_click(app, 400, 538, SDL_BUTTON_LEFT);
    rig_click(app, 980, 605, SDL_BUTTON_LEFT);
    CHECK_HAS(JOURNAL, "\"value\":\"l\"");
    app_close(app);
}

TEST(a_gamepad_alone_gets_through) {
    App *app = open_study(t, LIKERT, "");
    rig_plug_in(app);
    for (int i = 0; i < 6; i++)
        rig_push(app, SDL_CONTROLLER_BUTTON_DPAD_RIGHT);
    rig_push(app, SDL_CONTROLLER_BUTTON_A);
    rig_push(app, SDL_CONTROLLER_BUTTON_DPAD_UP);
    rig_push(app, SDL_CONTROLLER_BUTTON_DPAD_RIGHT);
    for (int i = 0; i < 3; i++)
        rig_push(app, SDL_CONTROLLER_BUTTON_A);
    SHOWS(app, "Consent");
    rig_push(app, SDL_CONTROLLER_BUTTON_DPAD_LEFT);
    rig_push(app, SDL_CONTROLLER_BUTTON_A);
    rig_push(app, SDL_CONTROLLER_BUTTON_B); // lets go of a ledge, and must not pause
    run_to_summary(app);
    for (int i = 0; i < 4; i++) {
        app_frame(app, 1);
        rig_push(app, SDL_CONTROLLER_BUTTON_A);
    }
    SHOWS(app, "Question");
    rig_push(app, SDL_CONTROLLER_BUTTON_DPAD_RIGHT);
    rig_push(app, SDL_CONTROLLER_BUTTON_A);
    CHECK_HAS(JOURNAL, "\"value\":\"1\"");
    app_close(app);
}

TEST(play_is_noted_and_owes_nothing_to_the_stations_user) {
    const char *own = "[play]\nspeed = 50\n[keyboard]\nright = L\n";
    const char *path = scratch_text(t, "config/foothold/settings.ini", own);
    App *app = join(t, "skip = yes\nskip_after = 1\n");
    TAP(app, KEY(TAB), KEY(G), KEY(F11));
    SHOWS(app, "Play");
    rig_ticks(app, 1);
    app_frame(app, 6 * RIG_TICK);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_LOST);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_GAINED);
    TAP(app, KEY(DOWN), KEY(RETURN), KEY(ESCAPE)); // too early to skip
    rig_ticks(app, 53);
    assert_int_equal(rig_play(app)->tick, 60);
    TAP(app, KEY(ESCAPE), KEY(DOWN), KEY(RETURN));
    SHOWS(app, "Finished");
    app_close(app);
    CHECK_HAS(JOURNAL, "\"value\":\"skipped\"");
    CHECK_HAS(data(t, "001.jsonl"), "\"name\":\"frames_dropped\",\"value\":\"5\"");
    CHECK_HAS(data(t, "001.jsonl"), "\"name\":\"focus\",\"value\":\"lost\"");
    CHECK_HAS(data(t, "001.jsonl"), "\"name\":\"pause\",\"value\":\"off\"");
    assert_string_equal(read_whole(t, path), own);
    assert_false(EXISTS("data/foothold"));
}

TEST(a_resumed_level_waits_and_withdrawing_deletes) {
    App *app = join(t, "");
    rig_ticks(app, 20);
    app_close(app);
    app = reopen(t, arena_format(&t->arena, "--participant 7 --bundles %s", t->folder));
    TAP(app, KEY(RETURN));
    app_frame(app, 1.5);
    assert_int_equal(rig_play(app)->tick, 20);
    app_frame(app, 1);
    rig_ticks(app, 1);
    assert_int_equal(rig_play(app)->tick, 21);
    TAP(app, KEY(ESCAPE), KEY(UP), KEY(RETURN), KEY(RETURN));
    SHOWS(app, "Paused");
    TAP(app, KEY(RETURN), KEY(RIGHT), KEY(RIGHT), KEY(RETURN));
    SHOWS(app, "Withdrawn");
    app_close(app);
    assert_false(EXISTS("out/id-7") || EXISTS("id-7.foothold"));
}

// A limit on file size stands in for the disk.
static void tap_with_no_room(App *app, SDL_Scancode key) {
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){0, usual.rlim_max});
    rig_tap(app, key);
    setrlimit(RLIMIT_FSIZE, &usual);
}

TEST(a_full_disk_stops_the_study_until_there_is_room) {
    App *app = join(t, TEXT_FIRST);
    rig_type(app, "at length");
    TAP(app, KEY(TAB));
    tap_with_no_room(app, KEY(RETURN));
    SHOWS(app, "Stopped");
    assert_int_equal(app->status, EXIT_BAD_INPUT);
    TAP(app, KEY(TAB), KEY(RETURN), KEY(RETURN), KEY(TAB), KEY(RETURN));
    CHECK_HAS(JOURNAL, "at length");
    rig_ticks(app, 5);
    tap_with_no_room(app, KEY(ESCAPE));
    SHOWS(app, "Stopped");
    TAP(app, KEY(TAB), KEY(RETURN), KEY(RETURN));
    run_to_summary(app);
    assert_int_equal(app->status, EXIT_DONE);
    app_close(app);
}

RUN_CASES(CASE(jump_keys_from_play_answer_nothing),
          CASE(a_long_consent_is_read_to_its_end_and_declining_stores_nothing),
          CASE(text_is_edited_by_characters_and_outlasts_the_menu),
          CASE(a_mouse_alone_reads_on_agrees_and_picks_from_a_long_list),
          CASE(a_gamepad_alone_gets_through),
          CASE(play_is_noted_and_owes_nothing_to_the_stations_user),
          CASE(a_resumed_level_waits_and_withdrawing_deletes),
          CASE(a_full_disk_stops_the_study_until_there_is_room))
