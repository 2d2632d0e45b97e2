// Play in the whole app: the fixed step, pauses, the gamepad, summaries, reloading and the map.
#include "game/pilot.h"
#include "game/rig.h"

static const char HALL[] = "foothold-level 1\n[map]\n##############\n#............#\n"
                           "#............#\n#S...*......E#\n##############\n";

static App *open_level(Fixture *t, const char *level) {
    return rig_open(t, arena_format(&t->arena, "--level %s --record %s",
                                    scratch_text(t, "level.txt", level),
                                    scratch_path(t, "run.jsonl")));
}

static const char *close_and_verify(Fixture *t, App *app) {
    app_close(app);
    Ran ran = run_lab(t, "verify run.jsonl --json");
    assert_true(ran.status == EXIT_DONE && ran_number(&ran, "complete") == 1);
    return read_whole(t, scratch_path(t, "run.jsonl"));
}

TEST(the_speed_is_the_same_at_any_refresh_rate) {
    const int rates[] = {24, 60, 75, 144};
    App *app = open_level(t, HALL);
    for (int i = 0; i <= COUNT_OF(rates); i++) {
        bool slowed = i == COUNT_OF(rates);
        int before = rig_play(app)->tick, rate = slowed ? 20 : rates[i];
        app->settings.speed = slowed ? 50 : 100;
        for (int frame = 0; frame < rate / 2 + rate % 2; frame++)
            app_frame(app, (frame == rate / 2 ? 0.5 : 1.0) / rate + 1e-9);
        assert_int_equal(rig_play(app)->tick - before, slowed ? 15 : 30);
    }
    int before = rig_play(app)->tick;
    app_frame(app, 5); // a stall is not caught up on
    assert_in_range(rig_play(app)->tick - before, 1, 10);
    app_close(app);
}

static void disturb(App *app, int round) {
    int tick = rig_play(app)->tick;
    if (round % 4 == 0) {
        SDL_SetWindowSize(app->display.window, 480 + 7 * round, 270 + 5 * round);
        rig_tap(app, KEY(G));
        return;
    }
    if (round % 4 == 1)
        rig_window_event(app, SDL_WINDOWEVENT_FOCUS_LOST);
    else
        rig_tap(app, round % 4 == 2 ? KEY(ESCAPE) : KEY(TAB));
    SHOWS(app, round % 4 == 3 ? "Director" : "Paused");
    assert_int_equal(app_frame(app, 3), PACE_IDLE);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_GAINED);
    rig_tap(app, KEY(ESCAPE));
    assert_int_equal(rig_play(app)->tick, tick);
}

// Gives up now and then, so that respawns are part of it.
static uint64_t hash_of_run(Fixture *t, const char *options, bool disturbed) {
    scratch_text(t, "config/foothold/settings.ini", options);
    App *app = rig_open(t, arena_format(&t->arena, "--seed 11 --lives 99 --segments 50 --record %s",
                                        scratch_path(t, "run.jsonl")));
    uint64_t hash = 0;
    for (int round = 0; round < 40; round++) {
        if (disturbed)
            disturb(app, round);
        rig_hold((round % 10 < 7 ? KEY_RIGHT : KEY_LEFT) | (round % 3 ? KEY_JUMP : 0));
        rig_key(KEY(R), round == 30);
        rig_ticks(app, 8);
        rig_hold(round % 10 < 7 ? KEY_RIGHT : KEY_LEFT);
        rig_ticks(app, 4);
        hash = hash_add(hash, play_hash(rig_play(app)));
    }
    assert_true(rig_play(app)->tick == 480 && rig_play(app)->total.deaths > 0);
    close_and_verify(t, app);
    return hash;
}

TEST(hashes_ignore_effects_pause_resize_and_focus) {
    uint64_t plain = hash_of_run(t, "", false);
    assert_int_equal(hash_of_run(t, "[display]\neffects = off\nhigh_contrast = on\n", false),
                     plain);
    assert_int_equal(hash_of_run(t, "", true), plain);
}

TEST(losing_focus_pauses_and_releases_the_keys) {
    App *app = open_level(t, HALL);
    rig_hold(KEY_RIGHT);
    rig_ticks(app, 5);
    assert_int_equal(rig_play(app)->keys, KEY_RIGHT);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_LOST);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_GAINED);
    SHOWS(app, "Paused");
    rig_tap(app, KEY(P));
    rig_click(app, 0, 0, SDL_BUTTON_RIGHT);
    SHOWS(app, "Paused");
    rig_tap(app, KEY(P));
    rig_ticks(app, 1);
    assert_true(rig_play(app)->tick == 6 && rig_play(app)->keys == 0);
    CHECK_HAS(close_and_verify(t, app), "\"name\":\"focus\",\"value\":\"lost\"");
}

TEST(assists_are_noted_in_the_recording) {
    scratch_text(t, "config/foothold/settings.ini", "[display]\nhigh_contrast = on\n");
    App *app = open_level(t, HALL);
    const SDL_Scancode keys[] = {KEY(ESCAPE), KEY(DOWN), KEY(RETURN), KEY(UP),     KEY(UP),
                                 KEY(UP),     KEY(LEFT), KEY(LEFT),   KEY(ESCAPE), KEY(ESCAPE)};
    for (int i = 0; i < COUNT_OF(keys); i++)
        rig_tap(app, keys[i]);
    rig_ticks(app, 20);
    assert_int_equal(rig_play(app)->tick, 18);
    const char *recording = close_and_verify(t, app);
    CHECK_HAS(recording, "\"name\":\"high_contrast\",\"value\":\"on\"");
    CHECK_HAS(recording, "\"name\":\"speed\",\"value\":\"90\"");
}

TEST(a_jump_passes_the_summary_and_held_arrows_stay_held) {
    App *app = open_level(t, HALL);
    rig_hold(KEY_RIGHT);
    rig_ticks(app, 200);
    SHOWS(app, "Summary");
    assert_int_equal(app_frame(app, 1), PACE_IDLE);
    rig_tap(app, KEY(UP));
    rig_ticks(app, 1);
    SHOWS(app, "Play");
    assert_true(rig_play(app)->history.level == 2 && rig_play(app)->keys == KEY_RIGHT);
    close_and_verify(t, app);
}

static void unplug(App *app, SDL_Joystick *pad) {
    for (int index = 0; index < SDL_NumJoysticks(); index++)
        if (SDL_JoystickGetDeviceInstanceID(index) == SDL_JoystickInstanceID(pad))
            SDL_JoystickDetachVirtual(index);
    app_frame(app, 0);
}

static Keys lean(App *app, SDL_Joystick *pad, Sint16 x, Sint16 y) {
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTX, x);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTY, y);
    rig_ticks(app, 3);
    return rig_play(app)->keys;
}

TEST(a_gamepad_plays_unplugged_and_replugged) {
    App *app = open_level(t, HALL);
    SDL_Joystick *pad = rig_plug_in(app);
    assert_int_equal(lean(app, pad, 5000, -5000), 0);
    assert_int_equal(lean(app, pad, 0, 30000), KEY_DOWN);
    assert_int_equal(lean(app, pad, 25000, 18000), KEY_RIGHT);
    rig_push(app, SDL_CONTROLLER_BUTTON_A);
    rig_ticks(app, 1);
    assert_int_equal(rig_play(app)->sim.motion.player.stance, STANCE_AIR);

    unplug(app, pad);
    SHOWS(app, "Paused");
    pad = rig_plug_in(app);
    rig_push(app, SDL_CONTROLLER_BUTTON_DPAD_DOWN);
    rig_push(app, SDL_CONTROLLER_BUTTON_A);
    SHOWS(app, "Options");
    rig_push(app, SDL_CONTROLLER_BUTTON_B);
    rig_push(app, SDL_CONTROLLER_BUTTON_START);
    rig_ticks(app, 1);
    SHOWS(app, "Play");
    assert_int_equal(rig_play(app)->keys, 0);
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_DPAD_RIGHT, 1);
    rig_ticks(app, 200);
    SHOWS(app, "Summary");
    rig_push(app, SDL_CONTROLLER_BUTTON_A);
    SHOWS(app, "Play");
    unplug(app, pad);
    close_and_verify(t, app);
}

TEST(a_level_file_reloads_and_a_broken_save_does_not) {
    App *app = open_level(t, HALL);
    scratch_text(t, "level.txt", "foothold-level 1\n[map]\n#####\n#S?E#\n#####\n");
    rig_ticks(app, 16);
    app_frame(app, 60);
    CHECK_HAS(app->notice.text, "level.txt:4: unknown tile");
    assert_true(rig_play(app)->room->level.width == 14 && rig_play(app)->tick > 16);
    rig_window_event(app, SDL_WINDOWEVENT_FOCUS_LOST); // the designer is in their editor
    scratch_text(t, "level.txt", "foothold-level 1\n[map]\n######\n#S..E#\n######\n");
    rig_ticks(app, 16);
    assert_int_equal(rig_play(app)->room->level.width, 6);
    assert_string_equal(app->notice.text, "");
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT}); // as when the window is closed
    app_frame(app, 0);
    assert_null(app->top);
    close_and_verify(t, app);
}

// Presses the solver's keys until the level is over and its summary shows.
static void play_through(App *app) {
    Pilot pilot;
    pilot_open(&pilot, NULL, 0);
    for (const Play *play = rig_play(app); !play_level_over(play);) {
        Keys keys;
        assert_true(pilot_keys(&pilot, play, &keys) && play->total.deaths == 0);
        int ticks = 1, cursor = pilot.cursor, now = (int)play->sim.motion.tick;
        while (ticks < 8 && script_keys(&pilot.plan.keys, now + ticks, &cursor) == keys)
            ticks++;
        rig_hold(keys);
        rig_ticks(app, ticks);
    }
    pilot_close(&pilot);
    rig_hold(0);
    rig_ticks(app, TICKS_PER_SECOND);
    SHOWS(app, "Summary");
}

TEST(the_shipped_tutorials_lead_into_a_run) {
    App *app = rig_open(t, "");
    for (int done = 0; done < TUTORIALS; done++) {
        assert_int_equal(app->profile.tutorials_done, done);
        rig_tap(app, KEY(RETURN));
        play_through(app);
    }
    rig_tap(app, KEY(RETURN));
    assert_int_equal(rig_play(app)->settings.mode, MODE_ADAPTIVE);
    app_close(app);
}

TEST(a_maze_maps_the_rooms_seen) {
    App *app = rig_open(t, "--mode maze --seed 3");
    assert_true(app->staged->rooms > 1 && app->staged->rooms_seen == 1);
    rig_tap(app, KEY(M));
    SHOWS(app, "Map");
    rig_tap(app, KEY(M));
    play_through(app);
    assert_in_range(app->staged->rooms_seen, 2, app->staged->rooms);
    rig_tap(app, KEY(RETURN));
    assert_int_equal(app->staged->rooms_seen, 1);
    app_close(app);
}

RUN_CASES(CASE(the_speed_is_the_same_at_any_refresh_rate),
          CASE(hashes_ignore_effects_pause_resize_and_focus),
          CASE(losing_focus_pauses_and_releases_the_keys), CASE(assists_are_noted_in_the_recording),
          CASE(a_jump_passes_the_summary_and_held_arrows_stay_held),
          CASE(a_gamepad_plays_unplugged_and_replugged),
          CASE(a_level_file_reloads_and_a_broken_save_does_not),
          CASE(the_shipped_tutorials_lead_into_a_run), CASE(a_maze_maps_the_rooms_seen))
