// The kinds of run that the game offers, and the settings with which each is opened.
#pragma once

#include "game/app.h"

typedef enum {
    COURSE_CASUAL,    // a maze, or a run from the command line; leaves the profile alone
    COURSE_KEPT,      // the adaptive run that Continue takes up
    COURSE_FREE_PLAY, // at the options' difficulty; leaves the profile alone too
    COURSE_DAILY,     // the day's maze; the profile keeps the best time
    COURSE_TUTORIAL,  // the first tutorial; the others follow it in number
} CourseKind;

enum { TUTORIALS = 2 };
extern const char *const TUTORIAL_NAMES[TUTORIALS];

// The command line's run settings, with a fresh seed and the options' director where it has none.
RunSettings course_pattern(const App *app);

// Today's seed, such as 20260314, by UTC so that it is the same everywhere.
uint64_t course_daily_seed(void);
bool course_daily_best(const App *app, uint64_t seed, int level, Score *best);
bool course_offer_daily_best(App *app, uint64_t seed, int level, Score score); // true for a new one

// Opens the run of a course; a COURSE_CASUAL one is a maze. Complains and returns NULL on failure.
Run *course_open_run(App *app, CourseKind course);
