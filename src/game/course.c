#include "game/course.h"

#include "base/maths.h"
#include "base/paths.h"
#include "run/free_play.h"

#include <time.h>

enum { SEED_RANGE = 1000000000 }; // so that a seed is short enough to pass on
enum { COURSE_NAME_SIZE = 64 };

const char *const TUTORIAL_NAMES[TUTORIALS] = {"movement", "traps"};

RunSettings course_pattern(const App *app) {
    RunSettings settings = app->launch.run;
    if (!app->launch.seeded)
        settings.seed =
            hash_add_int(SDL_GetPerformanceCounter(), (int64_t)time(NULL) << 32) % SEED_RANGE;
    if (!settings.director)
        settings.director = director_name(app->settings.director);
    return settings;
}

uint64_t course_daily_seed(void) {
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

bool course_daily_best(const App *app, uint64_t seed, int level, Score *best) {
    char name[COURSE_NAME_SIZE];
    return profile_best(&app->profile, daily_name(seed, level, name), best);
}

bool course_offer_daily_best(App *app, uint64_t seed, int level, Score score) {
    char name[COURSE_NAME_SIZE];
    return profile_offer_best(&app->profile, daily_name(seed, level, name), score);
}

Run *course_open_run(App *app, CourseKind course) {
    Arena arena = {0};
    Error error;
    RunSettings settings = course < COURSE_DAILY ? course_pattern(app) : RUN_DEFAULT;
    settings.play.mode =
        course == COURSE_KEPT || course == COURSE_FREE_PLAY ? MODE_ADAPTIVE : MODE_MAZE;
    if (course == COURSE_FREE_PLAY) {
        double difficulty = app->settings.difficulty / 100.0;
        settings.difficulty = arena_format(&arena, "%g", difficulty);
        settings.play.lives = free_play_lives(difficulty, settings.play.segments);
    }
    if (course == COURSE_DAILY)
        settings.seed = course_daily_seed();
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
