// `foothold study`: takes a participant through a study's flow (run/study/flow.h) in the window.
// The station is the lowest screen. Whenever it is uncovered it opens the screen of the flow's
// step, so each of those only makes its call to the flow and passes the result to station_proceed.
#pragma once

#include "game/app.h"
#include "run/study/flow.h"

typedef struct {
    Arena *arena;
    Study study;
    const char *id;     // NULL until it is known
    const char *bundle; // the file to send back, or NULL
    Flow *flow;         // NULL until then, and where it could not be opened again
    const FlowView *view;
    Error error;                     // for the calls to the flow
    bool returning;                  // the participant has begun before, and has yet to be greeted
    bool erased;                     // they withdrew and had their data deleted
    double wary_until;               // by the app's clock
    char draft[FLOW_MAX_ANSWER + 1]; // the answer being typed; it outlasts a full disk
} Station;

// Reads the study and the participant's data, which needs no window; station_show needs one.
bool station_open(App *app, Error *error);
void station_show(App *app);

// Opens the flow of an id, in place of any other.
bool station_begin(App *app, Station *station, const char *id);
void station_forget(Station *station); // closes the flow, to ask for an id again

// Goes to the flow's next step, or says why the call was refused.
void station_proceed(App *app, Station *station, bool done);

// False where the note could not be written; the screens over the station are then closed.
bool station_note(App *app, Station *station, const char *name, const char *value);

// After play, the game's controls do nothing until they have been left alone for a moment.
void station_beware(const App *app, Station *station);
bool station_ignores(const App *app, Station *station, const Press *press);

// "Tutorial 1 of 2" or "Round 2 · Level 3": where the participant is, but never in what condition.
const char *station_whereabouts(Arena *arena, const Station *station);

// The screens of the steps.
void notice_open_step(App *app, Station *station); // consent, instructions and the four endings
void notice_open_welcome(App *app, Station *station);
void picking_open(App *app, Station *station);
void typing_open_answer(App *app, Station *station);
void typing_open_id(App *app, Station *station);
void round_open(App *app, Station *station);

// What Escape opens, with the map where `stage` has one, and the two ways out that it offers.
void recess_open(App *app, Station *station, const struct Stage *stage, const char *why);
void notice_open_stop(App *app, Station *station);
void notice_open_withdraw(App *app, Station *station);

void round_interrupt(App *app, const char *why); // pauses play, if that is the top screen
