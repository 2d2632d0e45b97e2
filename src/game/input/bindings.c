#include "game/input/bindings.h"

#include "base/maths.h"
#include "base/text.h"

const char *const ACTION_NAMES[ACTIONS] = {"left",  "right", "jump",     "down",   "retry",
                                           "pause", "map",   "director", "overlay"};

const Bindings BINDINGS_DEFAULT = {{
    [DEVICE_KEYBOARD] =
        {
            [ACTION_LEFT] = {{KEY(LEFT), KEY(A)}, 2},
            [ACTION_RIGHT] = {{KEY(RIGHT), KEY(D)}, 2},
            [ACTION_JUMP] = {{KEY(UP), KEY(SPACE), KEY(W)}, 3},
            [ACTION_DOWN] = {{KEY(DOWN), KEY(S)}, 2},
            [ACTION_RETRY] = {{KEY(R)}, 1},
            [ACTION_PAUSE] = {{KEY(P)}, 1},
            [ACTION_MAP] = {{KEY(M)}, 1},
            [ACTION_DIRECTOR] = {{KEY(TAB)}, 1},
            [ACTION_OVERLAY] = {{KEY(G)}, 1},
        },
    [DEVICE_GAMEPAD] =
        {
            [ACTION_LEFT] = {{PAD(DPAD_LEFT)}, 1},
            [ACTION_RIGHT] = {{PAD(DPAD_RIGHT)}, 1},
            [ACTION_JUMP] = {{PAD(A)}, 1},
            [ACTION_DOWN] = {{PAD(DPAD_DOWN), PAD(B)}, 2},
            [ACTION_RETRY] = {{PAD(RIGHTSHOULDER)}, 1},
            [ACTION_PAUSE] = {{PAD(START)}, 1},
            [ACTION_MAP] = {{PAD(Y)}, 1},
            [ACTION_DIRECTOR] = {{PAD(BACK)}, 1},
            [ACTION_OVERLAY] = {{PAD(LEFTSHOULDER)}, 1},
        },
}};

// SDL names these by characters that mean something else in the settings file.
static const struct {
    SDL_Scancode key;
    const char *name;
} SPELLED_KEYS[] = {
    {KEY(COMMA), "Comma"}, {KEY(SEMICOLON), "Semicolon"}, {KEY(KP_COMMA), "Keypad Comma"}};

static const char *const BUTTON_LABELS[] = {
    "A",           "B",  "X",  "Y",        "Back",       "Guide",      "Start",      "Left stick",
    "Right stick", "LB", "RB", "D-pad up", "D-pad down", "D-pad left", "D-pad right"};

static const char *stored_name(Device device, int control) {
    if (device == DEVICE_GAMEPAD) {
        const char *name = SDL_GameControllerGetStringForButton(control);
        return name ? name : "";
    }
    for (int i = 0; i < COUNT_OF(SPELLED_KEYS); i++)
        if ((int)SPELLED_KEYS[i].key == control)
            return SPELLED_KEYS[i].name;
    return SDL_GetScancodeName((SDL_Scancode)control);
}

const char *bindings_label(Device device, int control) {
    if (device == DEVICE_GAMEPAD)
        return control < COUNT_OF(BUTTON_LABELS) ? BUTTON_LABELS[control]
                                                 : stored_name(device, control);
    const char *marked = SDL_GetKeyName(SDL_GetKeyFromScancode((SDL_Scancode)control));
    return *marked ? marked : stored_name(device, control);
}

// -1 where no control has the name.
static int control_named(Device device, const char *name) {
    int count = device == DEVICE_GAMEPAD ? PAD(MAX) : SDL_NUM_SCANCODES;
    for (int control = 0; *name && control < count; control++)
        if (text_same(name, stored_name(device, control)))
            return control;
    return -1;
}

Action bindings_action(const Bindings *bindings, Device device, int control) {
    for (Action action = 0; action < ACTIONS; action++)
        for (int i = 0; i < bindings->of[device][action].count; i++)
            if (bindings->of[device][action].controls[i] == control)
                return action;
    return ACTION_NONE;
}

bool bindings_allowed(Device device, int control) {
    bool kept = device == DEVICE_GAMEPAD ? control == PAD(GUIDE)
                                         : control == KEY(ESCAPE) || control == KEY(F11);
    return !kept && control_named(device, stored_name(device, control)) == control;
}

static void binding_drop(Binding *binding, int control) {
    Binding rest = {0};
    for (int i = 0; i < binding->count; i++)
        if (binding->controls[i] != control)
            rest.controls[rest.count++] = binding->controls[i];
    *binding = rest;
}

void bindings_assign(Bindings *bindings, Device device, Action action, int control) {
    Binding *own = &bindings->of[device][action];
    Action holder = bindings_action(bindings, device, control);
    if (holder != ACTION_NONE) {
        Binding *other = &bindings->of[device][holder];
        binding_drop(other, control);
        if (other->count == 0 && own->count > 0)
            other->controls[other->count++] = own->controls[--own->count];
    }
    Binding result = {{control}, 1};
    for (int i = 0; i < own->count && result.count < BINDING_MAX_CONTROLS; i++)
        result.controls[result.count++] = own->controls[i];
    *own = result;
}

bool binding_parse(const char *text, Device device, Binding *binding, Error *error) {
    const char *what = device == DEVICE_GAMEPAD ? "button" : "key";
    Binding result = {0};
    while (*text) {
        char word[BINDING_TEXT_SIZE];
        size_t length = strcspn(text, ",");
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        text += length + (text[length] == ',');
        const char *name = text_trim(word);
        int control = control_named(device, name);
        if (control < 0)
            return FAIL(error, NULL, 0, "unknown %s '%s'", what, name);
        if (!bindings_allowed(device, control))
            return FAIL(error, NULL, 0, "the %s '%s' cannot be rebound", what, name);
        if (result.count == BINDING_MAX_CONTROLS)
            return FAIL(error, NULL, 0, "an action takes at most %d %ss", result.count, what);
        result.controls[result.count++] = control;
    }
    if (result.count == 0)
        return FAIL(error, NULL, 0, "an action needs at least one %s", what);
    *binding = result;
    return true;
}

static const char *join(const Binding *binding, Device device, const char *(*name)(Device, int),
                        const char *between, char text[BINDING_TEXT_SIZE]) {
    text[0] = '\0';
    for (int i = 0; i < binding->count; i++) {
        SDL_strlcat(text, i ? between : "", BINDING_TEXT_SIZE);
        SDL_strlcat(text, name(device, binding->controls[i]), BINDING_TEXT_SIZE);
    }
    return text;
}

const char *binding_format(const Binding *binding, Device device, char text[BINDING_TEXT_SIZE]) {
    return join(binding, device, stored_name, ", ", text);
}

const char *binding_label(const Binding *binding, Device device, char text[BINDING_TEXT_SIZE]) {
    return join(binding, device, bindings_label, " / ", text);
}
