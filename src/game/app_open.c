// The app's start, in an order that reports bad input before a window opens.
#include "game/app.h"
#include "game/label/label.h"
#include "game/screens/screens.h"
#include "game/study/station.h"

static bool load_user(App *app, Error *error) {
    Problems problems;
    app->settings = settings_load(&app->arena, settings_path(&app->arena), &problems);
    for (int i = 0; i < problems.count; i++)
        app_complain(app, problems.texts[i]);
    const Launch *launch = &app->launch;
    if (launch->replay || launch->label || (launch->direct && !launch->profile))
        return true; // these touch no profile
    return app_switch_profile(app, launch->profile ? launch->profile : app->settings.profile,
                              error);
}

bool app_open_canvas(App *app, SDL_Renderer *renderer, Error *error) {
    if (!(app->scene = scene_open(renderer, error)))
        return false;
    app->ui = (Ui){renderer, fonts_open(&app->arena, renderer, error), .scene = app->scene};
    ui_fit(&app->ui);
    return app->ui.fonts != NULL;
}

static bool open_window(App *app, Error *error) {
    if (!display_open(&app->display, app->launch.width, app->launch.height, error) ||
        !app_open_canvas(app, app->display.renderer, error))
        return false;
    app->audio = audio_open(&app->arena);
    app->meter = app->launch.frame_report ? meter_create(&app->arena) : NULL;
    app->settings.fullscreen |= app->launch.fullscreen;
    app_apply_settings(app);
    return true;
}

static bool open_replay(App *app, Error *error) {
    Replay *replay = stage_load(app->launch.replay, error);
    bool sound = replay; // a bad file is reported before a window opens
    replay_close(replay);
    if (!sound || !display_connect(error) || !open_window(app, error))
        return false;
    viewer_open(app, app->launch.replay);
    return true;
}

// The title screen has no use for the run, but opening it checks the files and names given.
static bool open_game(App *app, Error *error) {
    const Launch *launch = &app->launch;
    RunSettings settings = course_pattern(app);
    Run *run = run_open(&settings, error);
    bool opened = run && display_connect(error) &&
                  (!launch->record || run_record_file(run, launch->record, error)) &&
                  open_window(app, error);
    if (opened && launch->direct) {
        playing_open(app, run, launch->profile && !launch->autoplay ? COURSE_KEPT : COURSE_CASUAL);
        return true;
    }
    run_close(run, &(Error){0});
    if (opened)
        title_open(app);
    return opened;
}

// Every participant gets the same game, so a study reads nothing of the station's user.
static bool open_study(App *app, Error *error) {
    app->settings = settings_default();
    if (!station_open(app, error) || !display_connect(error) || !open_window(app, error))
        return false;
    station_show(app);
    return true;
}

bool app_open(App *app, const Launch *launch, Error *error) {
    *app = (App){.launch = *launch};
    input_open(&app->input, &app->settings.bindings);
    if (launch->study)
        return open_study(app, error);
    if (launch->label)
        return load_user(app, error) && display_connect(error) && label_open(app, error) &&
               open_window(app, error);
    return load_user(app, error) && (launch->replay ? open_replay : open_game)(app, error);
}
