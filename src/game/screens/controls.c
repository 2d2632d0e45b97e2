// Rebinding: choose an action, then press the key or button that is to do it.
#include "game/screens/page.h"
#include "game/screens/screens.h"

enum { DEVICE_ROW = ACTIONS, RESET };
static const double LISTEN_SECONDS = 5; // a gamepad has no button to spare for cancelling

static const char *const LABELS[ACTIONS] = {"Left",     "Right",         "Jump",
                                            "Let go",   "Retry",         "Pause",
                                            "Maze map", "Director view", "Graph and hit boxes"};
static const char *const DEVICE_LABELS[DEVICES] = {"Keyboard", "Gamepad"};

typedef struct {
    Menu menu;
    int device;
    Action awaited; // ACTION_NONE unless a press is awaited
    double until;
    char details[ACTIONS][BINDING_TEXT_SIZE];
} Controls;

static void listen_to(App *app, Controls *controls, const Press *press) {
    Device device = (Device)controls->device;
    bool cancels =
        press->intent == INTENT_CLICK ||
        (press->intent == INTENT_BACK && (press->device != device || device == DEVICE_KEYBOARD));
    if (cancels) {
        controls->awaited = ACTION_NONE;
    } else if (press->control >= 0 && !press->repeat && press->device == device &&
               bindings_allowed(device, press->control)) {
        bindings_assign(&app->settings.bindings, device, controls->awaited, press->control);
        controls->awaited = ACTION_NONE;
        audio_cue(app->audio, CUE_MENU_CONFIRM);
        app_save_settings(app);
    }
}

static void on_press(App *app, void *self, const Press *press) {
    Controls *controls = self;
    if (controls->awaited != ACTION_NONE) {
        listen_to(app, controls, press);
        return;
    }
    int chosen = menu_press(&controls->menu, app->audio, press);
    if (chosen == MENU_BACK) {
        app_pop(app);
    } else if (chosen == RESET) {
        memcpy(app->settings.bindings.of[controls->device], BINDINGS_DEFAULT.of[controls->device],
               sizeof BINDINGS_DEFAULT.of[0]);
        app_save_settings(app);
    } else if (chosen >= 0 && chosen < ACTIONS) {
        controls->awaited = (Action)chosen;
        controls->until = app->clock + LISTEN_SECONDS;
    }
}

static Pace update(App *app, void *self, double seconds) {
    Controls *controls = self;
    (void)seconds;
    if (controls->awaited != ACTION_NONE && app->clock > controls->until) {
        controls->awaited = ACTION_NONE;
        app->dirty = true;
    }
    return PACE_IDLE;
}

static void draw(App *app, void *self) {
    Controls *controls = self;
    Device device = (Device)controls->device;
    for (Action action = 0; action < ACTIONS; action++)
        binding_label(&app->settings.bindings.of[device][action], device,
                      controls->details[action]);
    page_menu(app, "Controls", NULL, &controls->menu, 640);
    if (controls->awaited == ACTION_NONE)
        return;
    SDL_FRect body = page_draw(app, LABELS[controls->awaited], NULL, 460, 44);
    ui_text(&app->ui, body.x, body.y + body.h / 2, STYLE(TEXT_ROW, FACE_BOLD, COLOUR_GOLD),
            device == DEVICE_GAMEPAD ? "Press a button on the gamepad" : "Press a key");
    ui_prompt(&app->ui, body.x, page_footer(body), "Esc", "Cancel, or wait five seconds");
}

static const ScreenKind CONTROLS = {"Controls", sizeof(Controls), .press = on_press,
                                    .update = update, .draw = draw};

void controls_open(App *app) {
    Controls *controls = app_push(app, &CONTROLS);
    *controls = (Controls){
        {.arena = &app->top->arena}, .device = (int)app->input.device, .awaited = ACTION_NONE};
    menu_add(&controls->menu,
             (Row){DEVICE_ROW, .label = "Device", .number = &controls->device, .high = DEVICES - 1,
                   .names = DEVICE_LABELS,
                   .hint = "Escape always pauses, and the left stick always moves."});
    for (int action = 0; action < ACTIONS; action++)
        menu_add(
            &controls->menu,
            (Row){action, .label = LABELS[action], controls->details[action],
                  .hint = action == ACTION_RETRY
                              ? "Gives up this life, and starts again from the door or checkpoint."
                              : "An action keeps the last three controls that it was given."});
    menu_add(&controls->menu,
             (Row){RESET, .label = "Reset to defaults", .hint = "For the device shown above."});
}
