#include "support/window.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { REST_MICROSECONDS = 20000 };

// A child also ends with the test, should that crash.
static pid_t spawn(const char *command) {
    pid_t child = fork();
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    return child;
}

static void end(pid_t child, int signal) {
    if (child > 0 && kill(child, signal) == 0)
        waitpid(child, NULL, 0);
}

// Xvfb picks a free display, and writes its number once it is ready.
static bool start_server(Desktop *desktop) {
    int ends[2];
    char number[16] = ":";
    if (pipe(ends) != 0)
        return false;
    desktop->server = spawn(arena_format(
        &desktop->fixture.arena,
        "exec Xvfb -displayfd %d -screen 0 1280x720x24 -nolisten tcp -noreset >/dev/null 2>&1",
        ends[1]));
    close(ends[1]);
    FILE *told = fdopen(ends[0], "r");
    bool ready = told && fscanf(told, "%14s", number + 1) == 1;
    if (told)
        fclose(told);
    return ready && setenv("DISPLAY", number, 1) == 0;
}

// Under X11 SDL loads libdbus, which keeps a block past its end where there is no session bus.
static void tolerate_dbus(Fixture *t) {
    const char *list = scratch_text(t, "leaks.txt", "leak:libdbus-1.so\n");
    setenv("LSAN_OPTIONS", arena_format(&t->arena, "suppressions='%s':print_suppressions=0", list),
           1);
}

int desktop_open(void **state) {
    if (fixture_open(state) != 0)
        return -1;
    Desktop *desktop = calloc(1, sizeof *desktop);
    if (!desktop)
        return -1;
    desktop->fixture = *(Fixture *)*state;
    free(*state);
    *state = desktop;
    unsetenv("WAYLAND_DISPLAY");
    unsetenv("SDL_VIDEODRIVER");
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    setenv("SDL_RENDER_DRIVER", "software", 1);
    tolerate_dbus(&desktop->fixture);
    return start_server(desktop) ? 0 : -1;
}

int desktop_close(void **state) {
    Desktop *desktop = *state;
    end(desktop->game, SIGKILL);
    end(desktop->server, SIGTERM);
    unsetenv("FOOTHOLD_DATA");
    return fixture_close(state);
}

static const char *read_or_empty(Fixture *t, const char *path) {
    return access(path, F_OK) == 0 ? read_whole(t, path) : "";
}

void window_rest(Fixture *t, time_t *since, const char *awaited) {
    *since = *since ? *since : time(NULL);
    CHECK(time(NULL) - *since < WINDOW_PATIENCE, "gave up waiting for %s; the game said: %s",
          awaited, read_or_empty(t, scratch_path(t, "game.err")));
    usleep(REST_MICROSECONDS);
}

const char *window_do(Fixture *t, const char *format, ...) {
    char arguments[512], *printed = ARENA_NEW(&t->arena, char, 256);
    va_list args;
    va_start(args, format);
    vsnprintf(arguments, sizeof arguments, format, args);
    va_end(args);
    FILE *tool = popen(arena_format(&t->arena, "xdotool %s 2>/dev/null", arguments), "r");
    CHECK(tool, "cannot run xdotool");
    if (fgets(printed, 256, tool))
        printed[strcspn(printed, "\n")] = '\0';
    pclose(tool);
    return printed;
}

static void launch(Fixture *t, const char *program, const char *arguments) {
    ((Desktop *)t)->game = spawn(arena_format(
        &t->arena, "cd '%s' && exec '%s' %s >game.out 2>game.err", t->folder, program, arguments));
}

void window_launch(Fixture *t, const char *arguments) {
    launch(t, program_path(t, "foothold"), arguments);
}

void window_start(Fixture *t, const char *arguments) {
    window_start_program(t, program_path(t, "foothold"), arguments);
}

void window_start_program(Fixture *t, const char *program, const char *arguments) {
    Desktop *desktop = (Desktop *)t;
    launch(t, program, arguments);
    for (time_t since = 0; !*(desktop->id = window_do(t, "search --name '^Foothold - '"));)
        window_rest(t, &since, "the window");
}

const char *window_id(Fixture *t) {
    return ((Desktop *)t)->id;
}

Ran window_finish(Fixture *t, int signal) {
    Desktop *desktop = (Desktop *)t;
    int status = 0;
    CHECK(desktop->game > 0, "no game is running");
    kill(desktop->game, signal);
    for (time_t since = 0; waitpid(desktop->game, &status, WNOHANG) == 0;)
        window_rest(t, &since, "the game to end");
    desktop->game = 0;
    Ran ran = {WEXITSTATUS(status), read_whole(t, scratch_path(t, "game.out")),
               read_whole(t, scratch_path(t, "game.err"))};
    CHECK(WIFEXITED(status) && !strstr(ran.err, "Sanitizer") && !strstr(ran.err, "runtime error"),
          "the game crashed:\n%s", ran.err);
    return ran;
}

bool window_shows(Fixture *t, const char *screen) {
    return strcmp(window_do(t, "getwindowname %s", window_id(t)),
                  arena_format(&t->arena, "Foothold - %s", screen)) == 0;
}

void window_await(Fixture *t, const char *screen) {
    for (time_t since = 0; !window_shows(t, screen);)
        window_rest(t, &since, screen);
}

void window_press(Fixture *t, const char *keys, const char *screen) {
    window_do(t, "key %s", keys);
    window_await(t, screen);
}

int count_words(const char *text, const char *words) {
    int count = 0;
    for (; (text = strstr(text, words)); text += strlen(words))
        count++;
    return count;
}

void window_await_file(Fixture *t, const char *path, const char *words, int times) {
    for (time_t since = 0; count_words(read_or_empty(t, path), words) < times;)
        window_rest(t, &since, words);
}
