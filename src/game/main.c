// foothold: the game.
#include "game/app.h"

static volatile sig_atomic_t stop_asked;

static void ask_to_stop(int number) {
    stop_asked = number;
}

static void catch_signals(void) {
    struct sigaction action = {.sa_handler = ask_to_stop, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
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
    catch_signals();
    App app;
    if (app_open(&app, &launch, &error))
        app_run(&app, &stop_asked);
    else
        app.status = refuse(&error);
    if (app.meter)
        meter_report(app.meter, &app.display, stdout);
    app_close(&app);
    return app.status;
}
