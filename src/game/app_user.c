// What the app keeps for its user: the options and the profile.
#include "game/app.h"

SceneOptions app_scene_options(const App *app) {
    const Settings *settings = &app->settings;
    return (SceneOptions){.no_shake = !settings->shake,
                          .no_flash = !settings->flash,
                          .high_contrast = settings->high_contrast,
                          .no_effects = !settings->effects};
}

void app_apply_settings(App *app) {
    const Settings *settings = &app->settings;
    audio_set_volumes(app->audio, settings->music, settings->sounds);
    scene_set_options(app->scene, app_scene_options(app));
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
