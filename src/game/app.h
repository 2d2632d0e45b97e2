// The running game: the window, input, sound, options and profile that all screens share, the
// stack of screens, and the loop. Time comes in through app_frame, so a test can supply its own.
#pragma once

#include "game/audio/audio.h"
#include "game/display.h"
#include "game/launch.h"
#include "game/meter.h"
#include "game/screen.h"
#include "game/settings.h"
#include "game/ui/ui.h"

struct App {
    Arena arena;
    Launch launch;
    Settings settings;
    Profile profile;
    Display display;
    Input input;
    Ui ui;
    Scene *scene;
    Audio *audio;
    Meter *meter;               // NULL without --frame-report
    const struct Stage *staged; // the stage that the scene showed last, only to compare

    Screen *top;     // NULL ends the program
    Screen *closed;  // freed at the end of the frame, so that a screen may close itself
    Screen *current; // the top one, as far as it has been told
    bool dirty;      // the next frame must be drawn
    bool away;       // the window has lost focus; false for one that never had it
    double clock;    // seconds since the start
    double last_press;
    Error notice; // shown over any screen for a while
    double notice_until;
    int status; // the program's exit status
};

// Reads all that the launch names, opens the window and enters the first screen. Call app_close
// whether or not it succeeds. The app must stay at its address.
bool app_open(App *app, const Launch *launch, Error *error);
void app_close(App *app);

// Gives the app its scene and fonts. The renderer may be one that draws in memory.
bool app_open_canvas(App *app, SDL_Renderer *renderer, Error *error);

// Takes the waiting events, lets `seconds` pass, and draws if there is need.
Pace app_frame(App *app, double seconds);

// Runs frames in real time until no screen is left or a signal asks to stop (stop.h).
void app_run(App *app);

// Opens a screen over the others; returns its zeroed state. `app->top->arena` is then its own.
void *app_push(App *app, const ScreenKind *kind);
void app_pop(App *app);
void app_pop_to(App *app, const ScreenKind *kind); // closes all, where there is no such screen

// Tells the player of a fault, on screen and on standard error. The game goes on.
void app_complain(App *app, const char *text);

SceneOptions app_scene_options(const App *app);
void app_apply_settings(App *app);
void app_save_settings(App *app);
void app_save_profile(App *app);
bool app_switch_profile(App *app, const char *name, Error *error);
