// A live run in the game, with what it means for the player's profile. It sees to the recording,
// and to noting in it the assists, pauses and losses of focus.
#pragma once

#include "game/stage.h"

typedef enum {
    COURSE_CASUAL,    // leaves the profile alone
    COURSE_KEPT,      // the adaptive run that Continue takes up
    COURSE_FREE_PLAY, // free play at the options' difficulty; leaves the profile alone too
    COURSE_DAILY,     // the day's maze; the profile keeps the best time
    COURSE_TUTORIAL,  // the first tutorial; the others follow it in number
} CourseKind;

enum { TUTORIALS = 2, ASSISTS = 5, ASSIST_VALUE_SIZE = 16 };

typedef struct {
    Run *run;
    const Play *play;
    CourseKind course;
    Stage stage;
    double began;         // by the app's clock
    int assists[ASSISTS]; // as last noted
    bool slowed;          // some of this level ran below full speed, so its time is no record
    bool new_best;        // of the level that has just ended
} Session;

// The command line's run settings, with a fresh seed and the options' director where it has none.
RunSettings session_pattern(const App *app);

// Today's seed, such as 20260314, by UTC so that it is the same everywhere.
uint64_t session_daily_seed(void);
bool session_daily_best(const App *app, uint64_t seed, int level, Score *best);

// Opens the run of a course; a COURSE_CASUAL one is a maze. Complains and returns NULL on failure.
Run *session_open_run(App *app, CourseKind course);

// Takes over the run, and records it unless that has begun.
void session_open(Session *session, App *app, Run *run, CourseKind course);
void session_close(Session *session, App *app);

void session_step(Session *session, App *app, Keys keys);
void session_next_level(Session *session, App *app);

// The name and value of an assist that is not as `noted`, which then has it; NULL once all are.
const char *session_changed_assist(int noted[ASSISTS], const Settings *settings,
                                   char value[ASSIST_VALUE_SIZE]);

void session_note(Session *session, const App *app, const char *name, const char *value);
void session_pause(Session *session, App *app, bool paused);

// Such as "Level 3", "Maze 1" or "Tutorial: traps".
const char *session_heading(const Session *session, char *text, size_t size);
