// Free play in the whole app: the slider by keys, gamepad and mouse, and the run that it starts.
#include "game/rig.h"

static App *open_slider(Fixture *t) {
    App *app = rig_open(t, "");
    if (strcmp(app->top->name, "Welcome") == 0) {
        rig_tap(app, KEY(DOWN));
        rig_tap(app, KEY(RETURN));
    }
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RETURN));
    SHOWS(app, "Free play");
    return app;
}

TEST(the_slider_sets_the_rooms_and_is_remembered) {
    App *app = open_slider(t);
    rig_click(app, 824, 330, SDL_BUTTON_LEFT);
    assert_int_equal(app->settings.difficulty, 50);
    rig_tap(app, KEY(DOWN));
    rig_tap(app, KEY(RIGHT));
    rig_plug_in(app);
    rig_push(app, PAD(DPAD_RIGHT));
    rig_push(app, PAD(A));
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
