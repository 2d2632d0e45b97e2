// A live run in the game, with what it means for the player's profile. It sees to the recording,
// and to noting in it the assists, pauses and losses of focus.
#pragma once

#include "game/course.h"
#include "game/remarks.h"
#include "game/stage.h"

typedef struct {
    Run *run;
    const Play *play;
    CourseKind course;
    Stage stage;
    double began; // by the app's clock
    Assists assists;
    bool slowed;   // some of this level ran below full speed, so its time is no record
    bool new_best; // of the level that has just ended
} Session;

// Takes over the run, and records it unless that has begun.
void session_open(Session *session, App *app, Run *run, CourseKind course);
void session_close(Session *session, App *app);

void session_step(Session *session, App *app, Keys keys);
void session_next_level(Session *session, App *app);

void session_note(Session *session, const App *app, const char *name, const char *value);
void session_pause(Session *session, App *app, bool paused);

// Such as "Level 3", "Maze 1" or "Tutorial: traps".
const char *session_heading(const Session *session, char *text, size_t size);
