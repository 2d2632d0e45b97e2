// The whole app inside the test's own process, on SDL's dummy drivers and the test's own clock, so
// that a key lands on an exact tick however busy the machine is.
#pragma once

#include "game/screens/screens.h"
#include "support/check.h"

// A little over a tick, so that rounding never drops one.
#define RIG_TICK (1.0 / TICKS_PER_SECOND + 1e-9)

#define SHOWS(app, screen) assert_string_equal((app)->top->name, screen)

// The arguments are split at spaces.
static inline App *rig_open(Fixture *t, const char *arguments) {
    char *words[32], *rest = arena_format(&t->arena, "%s --window 480x270", arguments);
    int count = 0;
    while ((words[count] = strtok_r(NULL, " ", &rest)))
        count++;
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    Launch launch;
    App *app = ARENA_NEW(&t->arena, App, 1);
    CHECK_OK(launch_parse(count, words, &launch, &t->error) && app_open(app, &launch, &t->error));
    app_frame(app, 0);
    return app;
}

static inline void rig_ticks(App *app, int ticks) {
    for (int step; (step = int_min(ticks, 8)) > 0; ticks -= step)
        app_frame(app, step * RIG_TICK);
}

static inline void rig_key(SDL_Scancode key, bool down) {
    SDL_PushEvent(&(SDL_Event){
        .key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP, .state = down, .keysym.scancode = key}});
}

static inline void rig_tap(App *app, SDL_Scancode key) {
    rig_key(key, true);
    rig_key(key, false);
    app_frame(app, 0);
}

// Holds the default keys that give these, and no others.
static inline void rig_hold(Keys keys) {
    const SDL_Scancode codes[] = {KEY(LEFT), KEY(RIGHT), KEY(UP), KEY(DOWN)};
    for (int i = 0; i < COUNT_OF(codes); i++)
        rig_key(codes[i], keys >> i & 1);
}

static inline void rig_type(App *app, const char *text) {
    SDL_Event event = {.type = SDL_TEXTINPUT};
    SDL_strlcpy(event.text.text, text, sizeof event.text.text);
    SDL_PushEvent(&event);
    app_frame(app, 0);
}

// At a point of the canvas.
static inline void rig_click(App *app, float x, float y, Uint8 button) {
    SDL_PushEvent(&(SDL_Event){.button = {.type = SDL_MOUSEBUTTONDOWN,
                                          .button = button,
                                          .x = (int)(x * app->ui.scale),
                                          .y = (int)(y * app->ui.scale)}});
    app_frame(app, 0);
}

// Presses and releases a button of the first gamepad.
static inline void rig_push(App *app, SDL_GameControllerButton button) {
    for (int down = 1; down >= 0; down--) {
        SDL_JoystickSetVirtualButton(SDL_JoystickFromInstanceID(app->input.pads[0].id), button,
                                     (Uint8)down);
        app_frame(app, 0);
    }
}

static inline SDL_Joystick *rig_plug_in(App *app) {
    int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                          SDL_CONTROLLER_BUTTON_DPAD_RIGHT + 1, 0);
    CHECK(index >= 0, "%s", SDL_GetError());
    app_frame(app, 0);
    return SDL_JoystickFromInstanceID(SDL_JoystickGetDeviceInstanceID(index));
}

static inline void rig_window_event(App *app, SDL_WindowEventID what) {
    SDL_PushEvent(&(SDL_Event){.window = {.type = SDL_WINDOWEVENT,
                                          .windowID = SDL_GetWindowID(app->display.window),
                                          .event = (Uint8)what}});
    app_frame(app, 0);
}

static inline const Play *rig_play(const App *app) {
    return app->staged->play;
}
