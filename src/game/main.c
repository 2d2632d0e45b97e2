// foothold: the game.
#include "base/paths.h"
#include "game/app.h"
#include "game/stop.h"
#include "game/viewer/film.h"

// Xlib exits on its own when the window is destroyed or the display goes away.
static void close_screens(int status, void *app) {
    (void)status;
    app_pop_to(app, NULL);
}

static int refuse(const Error *error) {
    fprintf(stderr, "foothold: %s\n", error->text);
    return EXIT_BAD_INPUT;
}

int main(int argc, char **argv) {
    int status;
    if (launch_answer(argc - 1, argv + 1, &status))
        return status;
    Launch launch;
    Error error;
    if (!launch_parse(argc - 1, argv + 1, &launch, &error))
        return refuse(&error);
    if (launch.manual) {
        args_help(launch.manual, stdout);
        return EXIT_DONE;
    }
    if (launch.frames || launch.video)
        return film_export(&launch);
    Arena arena = {0};
    if (launch.study)
        launch.study = paths_sample(&arena, launch.study);
    stop_catch_signals();
    App app;
    on_exit(close_screens, &app);
    if (app_open(&app, &launch, &error))
        app_run(&app);
    else
        app.status = refuse(&error);
    if (app.meter)
        meter_report(app.meter, &app.display, stdout);
    app_close(&app);
    arena_free(&arena);
    exit(app.status); // rather than return, which would end `app` before close_screens reads it
}
