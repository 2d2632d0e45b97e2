// The app's start, in an order that reports bad input before a window opens, and what it keeps on
// disk: the options and the profile.
#include "game/app.h"
#include "game/label/label.h"
#include "game/screens/screens.h"
#include "game/study/station.h"

void app_apply_settings(App *app) {
    const Settings *settings = &app->settings;
    audio_set_volumes(app->audio, settings->music, settings->sounds);
    scene_set_options(app->scene, (SceneOptions){.no_shake = !settings->shake,
                                                 .no_flash = !settings->flash,
                                                 .high_contrast = settings->high_contrast,
                                                 .no_effects = !settings->effects});
    display_set_fullscreen(&app->display, settings->fullscreen);
}

void app_save_settings(App *app) {
    if (app->launch.study)
        return;
    Error error;
    ArenaMark mark = arena_mark(&app->arena);
    if (!settings_save(&app->settings, settings_path(&app->arena), &error))
        app_complain(app, error.text);
    arena_rewind(&app->arena, mark);
}

void app_save_profile(App *app) {
    Error error;
    if (!profile_save(&app->profile, &error))
        app_complain(app, error.text);
}

bool app_switch_profile(App *app, const char *name, Error *error) {
    Profile profile = {0};
    if (!profile_open(&profile, name, error)) {
        profile_close(&profile);
        return false;
    }
    profile_close(&app->profile);
    app->profile = profile;
    if (profile.set_aside) {
        Error notice;
        error_set(&notice, profile.path, 0, "the save was damaged, and is set aside as %s",
                  profile.set_aside);
        app_complain(app, notice.text);
    }
    return true;
}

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

static bool open_window(App *app, Error *error) {
    if (!display_open(&app->display, app->launch.width, app->launch.height, error))
        return false;
    SDL_Renderer *renderer = app->display.renderer;
    if (!(app->scene = scene_open(renderer, error)))
        return false;
    app->ui = (Ui){renderer, fonts_open(&app->arena, renderer, error), .scene = app->scene};
    if (!app->ui.fonts)
        return false;
    ui_fit(&app->ui);
    app->audio = audio_open(&app->arena);
    app->meter = app->launch.frame_report ? meter_create(&app->arena) : NULL;
    app->settings.fullscreen |= app->launch.fullscreen;
    app_apply_settings(app);
    return true;
}

static bool open_replay(App *app, Error *error) {
    Replay *replay = viewer_load(app->launch.replay, error);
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
    RunSettings settings = session_pattern(app);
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
