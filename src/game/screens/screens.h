// The ways into each screen. Each opens its screen over the present one (see game/screen.h).
#pragma once

#include "game/session.h"
#include "game/ui/menu.h"

void title_open(App *app);
void title_return(App *app); // closes all above the title; with no title, that ends the program

// Asks a question with two answers; `then` runs after either, but not on going back.
typedef struct {
    const char *name; // of the screen
    const char *heading, *text;
    const char *answers[2]; // the first is selected
    void (*then)(App *app, int answer);
} Dialog;
void question_open(App *app, const Dialog *question);

void difficulty_open(App *app); // and from there, free play
void tutorials_open(App *app);
void tutorials_offer(App *app); // to a profile that has never been saved
void options_open(App *app);
void options_add_comforts(App *app, Menu *menu, int id); // the rows that a study offers too
void controls_open(App *app);
void profiles_open(App *app);
void profiles_choose(App *app, const char *name); // and goes back to the title
void naming_open(App *app);
void replays_open(App *app);

// Opens the viewer over the present screen. Complains where the file has no room to show.
void viewer_open(App *app, const char *path);

void playing_open(App *app, Run *run, CourseKind course); // takes over the run; NULL does nothing
void playing_start(App *app, CourseKind course);

// The time, deaths and gems of a level, across the top of `body`.
enum { SUMMARY_WIDTH = 720, SUMMARY_CARD_HEIGHT = 92 };
void summary_draw_score(const Ui *ui, SDL_FRect body, Score score);

// These lie over the session's play.
void pause_open(App *app, Session *session, const char *why); // `why` may be NULL
void summary_open(App *app, Session *session);
void maze_map_open(App *app, const Stage *stage);
void director_view_open(App *app, const Director *director); // not between levels
