// Which keys and gamepad buttons do what. Keys are scancodes, so WASD keeps its shape on any
// layout. A control is a scancode or an SDL_GameControllerButton, by its device. Menus are not
// rebound, and Escape always pauses, so no choice here can lock a player out.
#pragma once

#include "base/error.h"

#include <SDL.h>

#define KEY(name) SDL_SCANCODE_##name
#define PAD(name) SDL_CONTROLLER_BUTTON_##name

// The first five are the keys of a tick, in the order of their bits.
typedef enum {
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_JUMP,
    ACTION_DOWN,
    ACTION_RETRY,
    ACTION_PAUSE,
    ACTION_MAP,
    ACTION_DIRECTOR,
    ACTION_OVERLAY,
    ACTIONS,
    ACTION_NONE = ACTIONS,
    MOVE_ACTIONS = ACTION_PAUSE,
} Action;
extern const char *const ACTION_NAMES[ACTIONS];

typedef enum { DEVICE_KEYBOARD, DEVICE_GAMEPAD, DEVICES } Device;

enum { BINDING_MAX_CONTROLS = 3, BINDING_TEXT_SIZE = 128 };

typedef struct {
    int controls[BINDING_MAX_CONTROLS];
    int count;
} Binding;

typedef struct {
    Binding of[DEVICES][ACTIONS];
} Bindings;

extern const Bindings BINDINGS_DEFAULT;

// The first action that has the control, or ACTION_NONE.
Action bindings_action(const Bindings *bindings, Device device, int control);

// False for the controls that the game keeps for itself, and for keys with no name to store.
bool bindings_allowed(Device device, int control);

// Makes the control the action's first, dropping its last if it is full, and takes it from any
// other action. An action left with nothing gets one of this one's controls in exchange.
void bindings_assign(Bindings *bindings, Device device, Action action, int control);

// As the settings file holds them: "Up, W, Space". The error names no file.
bool binding_parse(const char *text, Device device, Binding *binding, Error *error);
const char *binding_format(const Binding *binding, Device device, char text[BINDING_TEXT_SIZE]);

// As the player's own keyboard or gamepad is marked: "Z", good until the next call; "Up / Z".
const char *bindings_label(Device device, int control);
const char *binding_label(const Binding *binding, Device device, char text[BINDING_TEXT_SIZE]);
