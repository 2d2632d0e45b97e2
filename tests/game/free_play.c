// Free play in the whole app: the slider by keys, gamepad and mouse, and the run that it starts.
#include "game/rig.h"

static App *open_slider(Fixture *t) {
    App *app = rig_open(t, "");
    if (strcmp(app->top->kind->name, "Welcome") == 0) {
        rig_tap(app, KEY(DOWN));
        rig_tap(app, KEY(RETURN));
    }
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RETURN));
    SHOWS(app, "Free play");
    return app;
}

static void push_right_then_a(App *app) {
    int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                          SDL_CONTROLLER_BUTTON_MAX, 0);
    SDL_Joystick *pad = SDL_JoystickOpen(index);
    const int buttons[] = {SDL_CONTROLLER_BUTTON_DPAD_RIGHT, SDL_CONTROLLER_BUTTON_A};
    app_frame(app, 0);
    for (int i = 0; i < 2 * COUNT_OF(buttons); i++) {
        SDL_JoystickSetVirtualButton(pad, buttons[i / 2], i % 2 == 0);
        app_frame(app, 0);
    }
    SDL_JoystickClose(pad);
}

TEST(the_slider_sets_the_rooms_and_is_remembered) {
    App *app = open_slider(t);
    SDL_PushEvent(&(SDL_Event){.button = {.type = SDL_MOUSEBUTTONDOWN,
                                          .button = SDL_BUTTON_LEFT,
                                          .x = (int)(824 * app->ui.scale),
                                          .y = (int)(330 * app->ui.scale)}});
    app_frame(app, 0);
    assert_int_equal(app->settings.difficulty, 50);
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RIGHT));
    push_right_then_a(app);
    assert_int_equal(app->settings.difficulty, 60);
    SHOWS(app, "Play");
    const Play *play = rig_play(app);
    CHECK(abs(play->room->difficulty - 600) < 300, "a room at %d", play->room->difficulty);
    CHECK(play->lives > PLAY_DEFAULT.lives, "%d lives", play->lives);
    assert_int_equal(profile_level(&app->profile), 0);
    app_close(app);
    app = open_slider(t);
    assert_int_equal(app->settings.difficulty, 60);
    app_close(app);
}

RUN_CASES(CASE(the_slider_sets_the_rooms_and_is_remembered))
