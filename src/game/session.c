#include "game/session.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/paths.h"
#include "run/free_play.h"

#include <time.h>

enum { SEED_RANGE = 1000000000, COURSE_NAME_SIZE = 64 }; // a seed short enough to pass on

static const char *const TUTORIAL_NAMES[TUTORIALS] = {"movement", "traps"};
static const char *const ASSIST_NAMES[ASSISTS] = {"speed", "shake", "flash", "high_contrast",
                                                  "effects"};

RunSettings session_pattern(const App *app) {
    RunSettings settings = app->launch.run;
    if (!app->launch.seeded)
        settings.seed =
            hash_add_int(SDL_GetPerformanceCounter(), (int64_t)time(NULL) << 32) % SEED_RANGE;
    if (!settings.director)
        settings.director = director_name(app->settings.director);
    return settings;
}

uint64_t session_daily_seed(void) {
    time_t now = time(NULL);
    struct tm day;
    gmtime_r(&now, &day);
    int date = (day.tm_year + 1900) * 10000 + (day.tm_mon + 1) * 100 + day.tm_mday;
    return (uint64_t)date;
}

static const char *daily_name(uint64_t seed, int level, char name[COURSE_NAME_SIZE]) {
    snprintf(name, COURSE_NAME_SIZE, "maze %llu/%d", (unsigned long long)seed, level);
    return name;
}

bool session_daily_best(const App *app, uint64_t seed, int level, Score *best) {
    char name[COURSE_NAME_SIZE];
    return profile_best(&app->profile, daily_name(seed, level, name), best);
}

Run *session_open_run(App *app, CourseKind course) {
    Arena arena = {0};
    Error error;
    RunSettings settings = course < COURSE_DAILY ? session_pattern(app) : RUN_DEFAULT;
    settings.play.mode =
        course == COURSE_KEPT || course == COURSE_FREE_PLAY ? MODE_ADAPTIVE : MODE_MAZE;
    if (course == COURSE_FREE_PLAY) {
        double difficulty = app->settings.difficulty / 100.0;
        settings.difficulty = arena_format(&arena, "%g", difficulty);
        settings.play.lives = free_play_lives(difficulty, settings.play.segments);
    }
    if (course == COURSE_DAILY)
        settings.seed = session_daily_seed();
    if (course >= COURSE_TUTORIAL) {
        const char *name = TUTORIAL_NAMES[course - COURSE_TUTORIAL];
        settings.play.mode = MODE_LEVEL;
        settings.level =
            paths_shipped(&arena, arena_format(&arena, "levels/tutorials/%s.txt", name));
    }
    Run *run = run_open(&settings, &error);
    if (!run)
        app_complain(app, error.text);
    arena_free(&arena);
    return run;
}

static int64_t elapsed_ms(const Session *session, const App *app) {
    return (int64_t)((app->clock - session->began) * 1000);
}

void session_note(Session *session, const App *app, const char *name, const char *value) {
    run_note(session->run, name, value, elapsed_ms(session, app));
}

const char *session_changed_assist(int noted[ASSISTS], const Settings *settings,
                                   char value[ASSIST_VALUE_SIZE]) {
    const int now[ASSISTS] = {settings->speed, settings->shake, settings->flash,
                              settings->high_contrast, settings->effects};
    for (int i = 0; i < ASSISTS; i++) {
        if (now[i] == noted[i])
            continue;
        noted[i] = now[i];
        if (i == 0)
            snprintf(value, ASSIST_VALUE_SIZE, "%d", now[i]);
        else
            snprintf(value, ASSIST_VALUE_SIZE, "%s", now[i] ? "on" : "off");
        return ASSIST_NAMES[i];
    }
    return NULL;
}

static void note_assists(Session *session, const App *app) {
    char value[ASSIST_VALUE_SIZE];
    for (const char *name;
         (name = session_changed_assist(session->assists, &app->settings, value));)
        session_note(session, app, name, value);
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
    for (int i = 0; i < ASSISTS; i++)
        session->assists[i] = -1;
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
    char name[COURSE_NAME_SIZE];
    keep(session, app);
    if (session->course < COURSE_DAILY)
        return;
    if (session->course == COURSE_DAILY) {
        daily_name(run_settings(session->run)->seed, play->history.level, name);
        session->new_best = !session->slowed && profile_offer_best(profile, name, play->score);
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
    session->slowed |= app->settings.speed < 100;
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
        SDL_utf8strlcpy(text, strrchr(file, '/') ? strrchr(file, '/') + 1 : file, size);
    else
        snprintf(text, size, "%s %d",
                 session->course == COURSE_DAILY    ? "Daily maze"
                 : play->settings.mode == MODE_MAZE ? "Maze"
                                                    : "Level",
                 play->history.level);
    return text;
}
