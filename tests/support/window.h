// Drives the real game from outside, as a player would: an Xvfb of the test's own, the `foothold`
// program in it, and keys through xdotool. Every wait is on a condition, and fails the test after
// WINDOW_PATIENCE seconds. List such a test with WINDOW_CASE, which ends what it started.
#pragma once

#include "support/check.h"

#include <sys/types.h>

enum { WINDOW_PATIENCE = 60 };

typedef struct {
    Fixture fixture;
    pid_t server, game; // 0 while there is none
    const char *id;     // of the game's window
} Desktop;

int desktop_open(void **state);
int desktop_close(void **state);
#define WINDOW_CASE(name) cmocka_unit_test_setup_teardown(name, desktop_open, desktop_close)

// Starts the game in the scratch folder; the shell reads the arguments.
void window_launch(Fixture *t, const char *arguments);
void window_start(Fixture *t, const char *arguments); // and waits for its window

// The same for another command that becomes the game, such as a packed study's start script.
void window_start_program(Fixture *t, const char *program, const char *arguments);

// Waits for the game to end, after sending it `signal` unless that is 0.
Ran window_finish(Fixture *t, int signal);

// Runs xdotool, such as "keydown Right" or "key Down Return". Returns what it printed.
const char *window_do(Fixture *t, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *window_id(Fixture *t);

bool window_shows(Fixture *t, const char *screen); // by the window's title
void window_await(Fixture *t, const char *screen);
void window_press(Fixture *t, const char *keys, const char *screen); // and awaits the screen

// Waits until the file holds the words at least so many times.
void window_await_file(Fixture *t, const char *path, const char *words, int times);

// For a loop that waits on something else: rests a moment, and fails once patience has run out.
// `since` starts at 0.
void window_rest(Fixture *t, time_t *since, const char *awaited);

int count_words(const char *text, const char *words);
