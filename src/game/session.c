#include "game/session.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/paths.h"

static int64_t elapsed_ms(const Session *session, const App *app) {
    return (int64_t)((app->clock - session->began) * 1000);
}

void session_note(Session *session, const App *app, const char *name, const char *value) {
    run_note(session->run, name, value, elapsed_ms(session, app));
}

static void note_assists(Session *session, const App *app) {
    for (Remark remark; remarks_next_assist(&session->assists, &app->settings, &remark);)
        session_note(session, app, remark.name, remark.value);
}

// Only a recording that was asked for by name makes the exit status tell of its loss.
static void lose_recording(App *app, const Error *cause) {
    Error error;
    error_set(&error, NULL, 0, "%s; this run is not being recorded", cause->text);
    app_complain(app, error.text);
    if (app->launch.record)
        app->status = EXIT_BAD_INPUT;
}

static void keep(const Session *session, App *app) {
    if (session->course != COURSE_KEPT)
        return;
    run_keep(session->run, &app->profile);
    app_save_profile(app);
}

void session_open(Session *session, App *app, Run *run, CourseKind course) {
    *session = (Session){.run = run, .play = run_play(run), .course = course, .began = app->clock};
    Error error;
    if (!run_record_path(run) && !run_record_file(run, NULL, &error))
        lose_recording(app, &error);
    stage_open(&session->stage, app, session->play, false);
    keep(session, app);
}

void session_close(Session *session, App *app) {
    Error error;
    keep(session, app);
    audio_pause(app->audio, false);
    stage_close(&session->stage);
    if (!run_close(session->run, &error))
        lose_recording(app, &error);
}

static void end_level(Session *session, App *app) {
    const Play *play = session->play;
    Profile *profile = &app->profile;
    keep(session, app);
    if (session->course < COURSE_DAILY)
        return;
    if (session->course == COURSE_DAILY) {
        session->new_best =
            !session->slowed && course_offer_daily_best(app, run_settings(session->run)->seed,
                                                        play->history.level, play->score);
    } else {
        int done = (int)session->course - COURSE_TUTORIAL + 1;
        profile->tutorials_done = int_max(profile->tutorials_done, done);
    }
    app_save_profile(app);
}

void session_step(Session *session, App *app, Keys keys) {
    Error error;
    note_assists(session, app);
    if (!run_step(session->run, keys, elapsed_ms(session, app), &error))
        lose_recording(app, &error);
    session->slowed |= app->settings.speed < SETTINGS_FULL_SPEED;
    stage_tick(&session->stage, app);
    if (play_level_over(session->play))
        end_level(session, app);
}

void session_next_level(Session *session, App *app) {
    run_next_level(session->run);
    session->slowed = session->new_best = false;
    stage_sync(&session->stage, app);
}

void session_pause(Session *session, App *app, bool paused) {
    session_note(session, app, "pause", paused ? "on" : "off");
    audio_pause(app->audio, paused);
    if (paused)
        keep(session, app);
}

const char *session_heading(const Session *session, char *text, size_t size) {
    const Play *play = session->play;
    const char *file = run_settings(session->run)->level;
    const char *asked = run_settings(session->run)->difficulty;
    double difficulty;
    if (asked && number_real(asked, &difficulty))
        snprintf(text, size, "Difficulty %.0f%% · level %d", 100 * difficulty, play->history.level);
    else if (session->course >= COURSE_TUTORIAL)
        snprintf(text, size, "Tutorial: %s", TUTORIAL_NAMES[session->course - COURSE_TUTORIAL]);
    else if (play->settings.mode == MODE_LEVEL)
        SDL_utf8strlcpy(text, paths_name(file), size);
    else
        snprintf(text, size, "%s %d",
                 session->course == COURSE_DAILY    ? "Daily maze"
                 : play->settings.mode == MODE_MAZE ? "Maze"
                                                    : "Level",
                 play->history.level);
    return text;
}
