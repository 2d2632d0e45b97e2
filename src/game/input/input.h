// Turns SDL's events into two things: the keys of each tick, and presses for the screens.
// Every press and release reaches the simulation, one change a tick, so a tap shorter than a frame
// still counts. Gamepads may come and go at any time, and all of them steer the one player.
#pragma once

#include "game/input/bindings.h"
#include "sim/keys.h"

enum { INPUT_MAX_PADS = 8 };

// What a press means in a menu. The last three come from the mouse, and have a place.
typedef enum {
    INTENT_NONE,
    INTENT_UP,
    INTENT_DOWN,
    INTENT_LEFT,
    INTENT_RIGHT,
    INTENT_PAGE_UP,
    INTENT_PAGE_DOWN,
    INTENT_CONFIRM,
    INTENT_BACK,
    INTENT_POINT,
    INTENT_CLICK,
    INTENT_DRAG,
} Intent;

typedef struct {
    Intent intent;
    Action action; // what it means in play
    Device device;
    int control;      // -1 for the mouse, a stick or typed text
    bool repeat;      // the control is being held
    SDL_FPoint at;    // the mouse: window coordinates here, canvas units once it reaches a screen
    const char *text; // typed text; lives as long as the event
} Press;

typedef struct {
    SDL_GameController *controller; // NULL for a free slot
    SDL_JoystickID id;
    bool buttons[SDL_CONTROLLER_BUTTON_MAX];
    int x, y;     // the left stick
    Intent stick; // where it leans most, or INTENT_NONE
    Keys leaning;
} Pad;

typedef struct {
    const Bindings *bindings;
    Device device; // the one used last
    bool keys[SDL_NUM_SCANCODES];
    Pad pads[INPUT_MAX_PADS];
    Keys held, given;          // right now, and in the last tick
    Keys muted;                // held since a menu; they count once pressed anew
    int changes[MOVE_ACTIONS]; // presses and releases that no tick has had yet
    Intent repeating;          // the direction held on a gamepad
    double repeat_in;          // seconds
} Input;

void input_open(Input *input, const Bindings *bindings);
void input_close(Input *input);

// Takes in any event; true where it makes a press.
bool input_event(Input *input, const SDL_Event *event, Press *press);

// Lets time pass; true where a direction held on a gamepad repeats.
bool input_repeat(Input *input, double seconds, Press *press);

// The keys of the next tick.
Keys input_tick(Input *input);

// For coming back from a menu: forgets its presses, and keeps a jump key that confirmed it from
// jumping. Directions that are held stay held.
void input_settle(Input *input);

// Lets go of everything, as when the window loses focus.
void input_release(Input *input);

bool input_ctrl_held(const Input *input); // either Ctrl key
int input_pad_count(const Input *input);
