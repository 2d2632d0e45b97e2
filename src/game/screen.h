// The interface between the app and its screens, one file each under screens/. Screens form a
// stack. The top one gets presses and time, and is drawn over the nearest backdrop below it, so a
// menu opened from play shows the paused world behind it. Any callback may be NULL.
#pragma once

#include "base/arena.h"
#include "game/input/input.h"

typedef struct App App;

// How often a screen needs drawing. Any screen is drawn after a press or a change of the window.
typedef enum { PACE_IDLE, PACE_CALM, PACE_FULL } Pace;

typedef enum { ALERT_FOCUS_LOST, ALERT_FOCUS_BACK, ALERT_PAD_LOST } Alert;

typedef struct {
    const char *name; // shown in the window's title
    size_t size;      // of its state, which each callback gets as `self`
    bool pointer;     // stays in view at full pace too
    void (*press)(App *app, void *self, const Press *press);
    Pace (*update)(App *app, void *self, double seconds);
    void (*poll)(App *app, void *self); // a few times a second at least, even while covered
    void (*backdrop)(App *app, void *self);
    void (*draw)(App *app, void *self);
    void (*resume)(App *app, void *self);             // it is the top one again
    void (*alert)(App *app, void *self, Alert alert); // goes to every screen of the stack
    void (*close)(App *app, void *self);
} ScreenKind;

typedef struct Screen {
    const ScreenKind *kind;
    const char *name; // its kind's, unless it sets another
    void *self;
    Arena arena; // holds the screen, and whatever else should last as long
    struct Screen *below;
} Screen;
