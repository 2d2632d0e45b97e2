#include "game/input/input.h"

#include "base/maths.h"
#include "run/play.h"

_Static_assert(1 << ACTION_DOWN == KEY_DOWN && 1 << ACTION_RETRY == KEY_GIVE_UP, "key_of");

enum {
    STICK_PRESS = 13000,  // of 32,767
    STICK_RELEASE = 9000, // lower, so that a stick at the threshold does not chatter
    MAX_CHANGES = 4,      // waiting for ticks; more would be felt as lag
};
static const double REPEAT_DELAY = 0.35, REPEAT_PERIOD = 0.09; // seconds

static Keys key_of(Action action) {
    return (Keys)(action < MOVE_ACTIONS ? 1U << action : 0U);
}

static Keys held_among(const Input *input, Device device, const bool *down, int count) {
    Keys held = 0;
    for (int control = 0; control < count; control++)
        if (down[control])
            held |= key_of(bindings_action(input->bindings, device, control));
    return held;
}

static Keys held_now(const Input *input) {
    Keys held = held_among(input, DEVICE_KEYBOARD, input->keys, SDL_NUM_SCANCODES);
    for (const Pad *pad = input->pads; pad < input->pads + INPUT_MAX_PADS; pad++) {
        held |= pad->leaning;
        held |= held_among(input, DEVICE_GAMEPAD, pad->buttons, SDL_CONTROLLER_BUTTON_MAX);
    }
    return held;
}

static void note_changes(Input *input) {
    Keys held = held_now(input);
    input->muted &= held;
    held &= (Keys)~input->muted;
    for (Action action = 0; action < MOVE_ACTIONS; action++)
        if ((held ^ input->held) & key_of(action))
            input->changes[action] += input->changes[action] < MAX_CHANGES ? 1 : -1;
    input->held = held;
}

static Intent intent_of_key(SDL_Scancode key) {
    static const Intent intents[SDL_NUM_SCANCODES] = {
        [KEY(UP)] = INTENT_UP,          [KEY(W)] = INTENT_UP,
        [KEY(DOWN)] = INTENT_DOWN,      [KEY(S)] = INTENT_DOWN,
        [KEY(LEFT)] = INTENT_LEFT,      [KEY(A)] = INTENT_LEFT,
        [KEY(RIGHT)] = INTENT_RIGHT,    [KEY(D)] = INTENT_RIGHT,
        [KEY(PAGEUP)] = INTENT_PAGE_UP, [KEY(PAGEDOWN)] = INTENT_PAGE_DOWN,
        [KEY(RETURN)] = INTENT_CONFIRM, [KEY(KP_ENTER)] = INTENT_CONFIRM,
        [KEY(SPACE)] = INTENT_CONFIRM,  [KEY(ESCAPE)] = INTENT_BACK,
    };
    return intents[key];
}

static Intent intent_of_button(int button) {
    static const Intent intents[SDL_CONTROLLER_BUTTON_MAX] = {
        [PAD(DPAD_UP)] = INTENT_UP,
        [PAD(DPAD_DOWN)] = INTENT_DOWN,
        [PAD(DPAD_LEFT)] = INTENT_LEFT,
        [PAD(DPAD_RIGHT)] = INTENT_RIGHT,
        [PAD(LEFTSHOULDER)] = INTENT_PAGE_UP,
        [PAD(RIGHTSHOULDER)] = INTENT_PAGE_DOWN,
        [PAD(A)] = INTENT_CONFIRM,
        [PAD(B)] = INTENT_BACK,
    };
    return intents[button];
}

static bool is_direction(Intent intent) {
    return intent >= INTENT_UP && intent <= INTENT_PAGE_DOWN;
}

static void hold_direction(Input *input, Intent intent, bool down) {
    if (down && is_direction(intent)) {
        input->repeating = intent;
        input->repeat_in = REPEAT_DELAY;
    } else if (!down && intent == input->repeating) {
        input->repeating = INTENT_NONE;
    }
}

static bool press_control(Input *input, Device device, int control, Intent intent, Press *press) {
    input->device = press->device = device;
    press->control = control;
    press->action = bindings_action(input->bindings, device, control);
    press->intent = intent;
    return true;
}

static bool on_key(Input *input, const SDL_KeyboardEvent *event, Press *press) {
    SDL_Scancode key = event->keysym.scancode;
    if (key >= SDL_NUM_SCANCODES)
        return false;
    input->keys[key] = event->state == SDL_PRESSED;
    if (!input->keys[key])
        return false;
    press_control(input, DEVICE_KEYBOARD, (int)key, intent_of_key(key), press);
    press->repeat = event->repeat;
    if (press->repeat) {
        press->action = ACTION_NONE;
        press->intent = is_direction(press->intent) ? press->intent : INTENT_NONE;
    }
    return true;
}

static Pad *pad_with(Input *input, SDL_JoystickID id) {
    for (Pad *pad = input->pads; pad < input->pads + INPUT_MAX_PADS; pad++)
        if (pad->controller && pad->id == id)
            return pad;
    return NULL;
}

static void plug(Input *input, int index) {
    SDL_JoystickID id = SDL_JoystickGetDeviceInstanceID(index);
    for (Pad *pad = input->pads; pad < input->pads + INPUT_MAX_PADS; pad++)
        if (!pad->controller && !pad_with(input, id))
            *pad = (Pad){.controller = SDL_GameControllerOpen(index), .id = id};
}

static void unplug(Input *input, Pad *pad) {
    if (!pad || !pad->controller)
        return;
    SDL_GameControllerClose(pad->controller);
    *pad = (Pad){0};
    input->repeating = INTENT_NONE;
    if (input_pad_count(input) == 0)
        input->device = DEVICE_KEYBOARD;
}

static bool on_button(Input *input, const SDL_ControllerButtonEvent *event, Press *press) {
    Pad *pad = pad_with(input, event->which);
    if (!pad || event->button >= SDL_CONTROLLER_BUTTON_MAX)
        return false;
    bool down = pad->buttons[event->button] = event->state == SDL_PRESSED;
    Intent intent = intent_of_button(event->button);
    hold_direction(input, intent, down);
    return down && press_control(input, DEVICE_GAMEPAD, event->button, intent, press);
}

static bool leans(int value, bool already) {
    return value > (already ? STICK_RELEASE : STICK_PRESS);
}

static Intent stick_direction(const Pad *pad) {
    if (!leans(int_max(abs(pad->x), abs(pad->y)), pad->stick != INTENT_NONE))
        return INTENT_NONE;
    if (abs(pad->x) >= abs(pad->y))
        return pad->x < 0 ? INTENT_LEFT : INTENT_RIGHT;
    return pad->y < 0 ? INTENT_UP : INTENT_DOWN;
}

// Down counts only where the stick points mostly down: a sloppy Right must not let go of a ledge.
static bool on_axis(Input *input, const SDL_ControllerAxisEvent *event, Press *press) {
    Pad *pad = pad_with(input, event->which);
    if (!pad || event->axis > SDL_CONTROLLER_AXIS_LEFTY)
        return false;
    *(event->axis == SDL_CONTROLLER_AXIS_LEFTX ? &pad->x : &pad->y) = event->value;
    Intent before = pad->stick;
    pad->stick = stick_direction(pad);
    pad->leaning = (Keys)((leans(-pad->x, pad->leaning & KEY_LEFT) ? KEY_LEFT : 0) |
                          (leans(pad->x, pad->leaning & KEY_RIGHT) ? KEY_RIGHT : 0) |
                          (pad->stick == INTENT_DOWN ? KEY_DOWN : 0));
    if (pad->stick == before)
        return false;
    hold_direction(input, before, false);
    hold_direction(input, pad->stick, true);
    return pad->stick != INTENT_NONE && press_control(input, DEVICE_GAMEPAD, -1, pad->stick, press);
}

static bool press_mouse(Intent intent, int x, int y, Press *press) {
    press->intent = intent;
    press->at = (SDL_FPoint){(float)x, (float)y};
    return true;
}

static bool translate(Input *input, const SDL_Event *event, Press *press) {
    switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        return on_key(input, &event->key, press);
    case SDL_TEXTINPUT:
        press->text = event->text.text;
        return true;
    case SDL_CONTROLLERDEVICEADDED:
        plug(input, event->cdevice.which);
        return false;
    case SDL_CONTROLLERDEVICEREMOVED:
        unplug(input, pad_with(input, event->cdevice.which));
        return false;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        return on_button(input, &event->cbutton, press);
    case SDL_CONTROLLERAXISMOTION:
        return on_axis(input, &event->caxis, press);
    case SDL_MOUSEMOTION:
        // A window that opens under a resting pointer gets a motion of no length.
        return (event->motion.xrel || event->motion.yrel) &&
               press_mouse(event->motion.state & SDL_BUTTON_LMASK ? INTENT_DRAG : INTENT_POINT,
                           event->motion.x, event->motion.y, press);
    case SDL_MOUSEBUTTONDOWN:
        return event->button.button != SDL_BUTTON_MIDDLE &&
               press_mouse(event->button.button == SDL_BUTTON_LEFT ? INTENT_CLICK : INTENT_BACK,
                           event->button.x, event->button.y, press);
    case SDL_MOUSEWHEEL:
        press->intent = event->wheel.y > 0 ? INTENT_UP : INTENT_DOWN;
        press->repeat = true;
        return event->wheel.y != 0;
    default:
        return false;
    }
}

void input_open(Input *input, const Bindings *bindings) {
    *input = (Input){.bindings = bindings};
}

void input_close(Input *input) {
    for (int i = 0; i < INPUT_MAX_PADS; i++)
        unplug(input, &input->pads[i]);
}

bool input_event(Input *input, const SDL_Event *event, Press *press) {
    *press = (Press){.action = ACTION_NONE, .control = -1};
    bool pressed = translate(input, event, press);
    note_changes(input);
    return pressed;
}

bool input_repeat(Input *input, double seconds, Press *press) {
    if (input->repeating == INTENT_NONE || (input->repeat_in -= seconds) > 0)
        return false;
    input->repeat_in = REPEAT_PERIOD;
    *press = (Press){.repeat = true};
    return press_control(input, DEVICE_GAMEPAD, -1, input->repeating, press);
}

Keys input_tick(Input *input) {
    for (Action action = 0; action < MOVE_ACTIONS; action++)
        if (input->changes[action] > 0) {
            input->changes[action]--;
            input->given ^= key_of(action);
        }
    return input->given;
}

void input_settle(Input *input) {
    Keys held = held_now(input);
    input->muted = held & (KEY_JUMP | KEY_GIVE_UP) & (Keys)~input->given;
    input->given = input->held = held & (Keys)~input->muted;
    memset(input->changes, 0, sizeof input->changes);
}

void input_release(Input *input) {
    memset(input->keys, 0, sizeof input->keys);
    for (Pad *pad = input->pads; pad < input->pads + INPUT_MAX_PADS; pad++)
        *pad = (Pad){.controller = pad->controller, .id = pad->id};
    input->repeating = INTENT_NONE;
    input_settle(input);
}

bool input_ctrl_held(const Input *input) {
    return input->keys[KEY(LCTRL)] || input->keys[KEY(RCTRL)];
}

int input_pad_count(const Input *input) {
    int count = 0;
    for (int i = 0; i < INPUT_MAX_PADS; i++)
        count += input->pads[i].controller != NULL;
    return count;
}
