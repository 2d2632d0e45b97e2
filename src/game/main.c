// foothold: the game.
#include "game/app.h"
#include "game/viewer/film.h"

static volatile sig_atomic_t stop_asked;

static void ask_to_stop(int number) {
    stop_asked = number;
}

static void catch_signals(void) {
    struct sigaction action = {.sa_handler = ask_to_stop, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
    signal(SIGPIPE, SIG_IGN); // a recording into a closed pipe fails like any other
}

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
    catch_signals();
    App app;
    on_exit(close_screens, &app);
    if (app_open(&app, &launch, &error))
        app_run(&app, &stop_asked);
    else
        app.status = refuse(&error);
    if (app.meter)
        meter_report(app.meter, &app.display, stdout);
    app_close(&app);
    exit(app.status); // rather than return, which would end `app` before close_screens reads it
}
