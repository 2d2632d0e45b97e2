// The menus of the whole app: title, mouse, rebinding, profiles and replays.
#include "game/rig.h"

#include <unistd.h>

static void taps(App *app, SDL_Scancode key, int times) {
    while (times-- > 0)
        rig_tap(app, key);
}

// Picks a row of the title's menu, counted up from Quit.
enum { PROFILE = 1, OPTIONS, REPLAYS, TUTORIAL_LIST, DAILY, MAZE, FREE_PLAY, ADAPTIVE };
static void choose(App *app, int row) {
    SHOWS(app, "Title");
    rig_tap(app, KEY(ESCAPE));
    taps(app, KEY(UP), row);
    rig_tap(app, KEY(RETURN));
}

static App *open_title(Fixture *t, const char *arguments) {
    App *app = rig_open(t, arguments);
    SHOWS(app, "Welcome");
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RETURN));
    return app;
}

static void leave_play(App *app) {
    const SDL_Scancode keys[] = {KEY(ESCAPE), KEY(UP), KEY(UP), KEY(RETURN)};
    for (int i = 0; i < COUNT_OF(keys); i++)
        rig_tap(app, keys[i]);
}

TEST(the_title_replay_is_the_solvers_and_still_verifies) {
    const char *path = arena_format(&t->arena, "%s/assets/title.jsonl",
                                    getcwd(ARENA_NEW(&t->arena, char, 4096), 4096));
    Ran ran = run_lab(t, "verify '%s' --json", path);
    CHECK(ran.status == EXIT_DONE && ran_number(&ran, "complete") == 1,
          "remake it as docs/art.md says: %s", ran.err);
    CHECK_HAS(read_whole(t, path), "\"bot\":\"solver\"");
}

TEST(the_title_replay_rests_when_unfocused_or_left_alone) {
    App *app = open_title(t, "");
    rig_ticks(app, 8);
    assert_int_equal(rig_play(app)->tick, 8);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_LOST);
    assert_int_equal(app_frame(app, 1), PACE_IDLE);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_GAINED);
    assert_int_equal(app_frame(app, 0), PACE_CALM);
    assert_int_equal(app_frame(app, 60), PACE_IDLE);
    assert_int_equal(rig_play(app)->tick, 8);
    rig_tap(app, KEY(DOWN));
    assert_int_equal(app_frame(app, 0), PACE_CALM);
    app_close(app);
}

TEST(the_mouse_works_menus) {
    App *app = open_title(t, "");
    choose(app, OPTIONS);
    rig_click(app, 20, 20, SDL_BUTTON_LEFT);
    rig_click(app, 804, 162, SDL_BUTTON_LEFT);
    assert_int_equal(app->settings.music, 30);
    rig_click(app, 400, 288, SDL_BUTTON_LEFT);
    assert_false(app->settings.shake);
    rig_click(app, 400, 540, SDL_BUTTON_LEFT);
    SHOWS(app, "Controls");
    rig_click(app, 0, 0, SDL_BUTTON_RIGHT);
    SHOWS(app, "Options");
    app_close(app);
    CHECK_HAS(read_whole(t, settings_path(&t->arena)), "shake = off");
}

TEST(a_rebound_key_plays_after_a_restart) {
    App *app = open_title(t, "");
    choose(app, OPTIONS);
    rig_tap(app, KEY(UP));
    rig_tap(app, KEY(RETURN));
    taps(app, KEY(DOWN), 1 + ACTION_JUMP);
    const SDL_Scancode keys[] = {KEY(RETURN), KEY(ESCAPE), KEY(RETURN), KEY(SEMICOLON)};
    for (int i = 0; i < COUNT_OF(keys); i++)
        rig_tap(app, keys[i]);
    SHOWS(app, "Controls");
    app_close(app);
    app = rig_open(t, "--seed 1");
    rig_tap(app, KEY(SEMICOLON));
    rig_ticks(app, 1);
    assert_int_equal(rig_play(app)->keys, KEY_JUMP);
    app_close(app);
}

TEST(profiles_keep_their_runs_apart) {
    App *app = open_title(t, "");
    choose(app, ADAPTIVE);
    leave_play(app);
    choose(app, PROFILE);
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RETURN));
    rig_type(app, "../Zoëëë");
    rig_tap(app, KEY(BACKSPACE));
    rig_tap(app, KEY(LEFT));
    rig_tap(app, KEY(DELETE));
    rig_tap(app, KEY(RETURN));
    SHOWS(app, "Welcome");
    app_close(app);

    app = open_title(t, "");
    assert_string_equal(app->profile.name, "../Zoë");
    assert_int_equal(profile_level(&app->profile), 0);
    choose(app, PROFILE);
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RETURN));
    assert_string_equal(app->profile.name, "Player");
    assert_int_equal(profile_level(&app->profile), 1);
    choose(app, ADAPTIVE);
    SHOWS(app, "New run");
    const char *path = arena_string(&t->arena, app->profile.path);
    app_close(app);

    const char *save = read_whole(t, path);
    app_close(rig_open(t, "--seed 5")); // a run from the command line leaves it alone
    assert_string_equal(read_whole(t, path), save);
    assert_int_equal(truncate(path, 20), 0);
    app = rig_open(t, "");
    CHECK_HAS(app->notice.text, "set aside");
    app_close(app);
}

TEST(the_daily_maze_is_the_same_each_time_and_can_be_replayed) {
    App *app = open_title(t, "");
    uint64_t hashes[2], day = course_daily_seed();
    for (int i = 0; i < 2; i++) {
        choose(app, DAILY);
        rig_hold(KEY_RIGHT | KEY_JUMP);
        rig_ticks(app, 30);
        rig_hold(0);
        hashes[i] = play_hash(rig_play(app));
        leave_play(app);
    }
    assert_true(hashes[0] == hashes[1] || day != course_daily_seed());
    scratch_text(t, "data/foothold/recordings/zz.jsonl", "not a recording\n");
    choose(app, REPLAYS);
    rig_tap(app, KEY(RETURN));
    CHECK_HAS(app->notice.text, "zz.jsonl:1:");
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RETURN));
    rig_ticks(app, 30);
    SHOWS(app, "Replay");
    assert_true(play_hash(rig_play(app)) == hashes[0] || play_hash(rig_play(app)) == hashes[1]);
    rig_ticks(app, 2 * TICKS_PER_SECOND);
    SHOWS(app, "Replays");
    app_close(app);
}

RUN_CASES(CASE(the_title_replay_is_the_solvers_and_still_verifies),
          CASE(the_title_replay_rests_when_unfocused_or_left_alone), CASE(the_mouse_works_menus),
          CASE(a_rebound_key_plays_after_a_restart), CASE(profiles_keep_their_runs_apart),
          CASE(the_daily_maze_is_the_same_each_time_and_can_be_replayed))
