// Typing the name of a new profile. Left empty, as with a gamepad, it takes a numbered name.
#include "base/text.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/ui/textbox.h"

enum { WIDTH = 560, INDENT = 22 }; // units

typedef struct {
    Textbox box;
    char typed[PROFILE_MAX_NAME + 1];
    char numbered[PROFILE_MAX_NAME + 1];
} Naming;

static void on_press(App *app, void *self, const Press *press) {
    Naming *naming = self;
    if (textbox_press(&naming->box, &app->ui, &app->input, press))
        return;
    bool space = press->device == DEVICE_KEYBOARD && press->control == KEY(SPACE);
    if (press->intent == INTENT_BACK) {
        app_pop(app);
    } else if (press->intent == INTENT_CLICK || (press->intent == INTENT_CONFIRM && !space)) {
        const char *name = text_trim(arena_string(&app->top->arena, naming->typed));
        profiles_choose(app, *name ? name : naming->numbered);
    }
}

static void draw(App *app, void *self) {
    Naming *naming = self;
    SDL_FRect body =
        page_draw(app, "New profile", "Type a name", WIDTH, textbox_height(&naming->box));
    textbox_draw(&naming->box, &app->ui, body, true);
    if (!naming->typed[0])
        ui_text(&app->ui, body.x + INDENT, body.y + body.h / 2,
                STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_EDGE), naming->numbered);
    page_prompts(app, body, "Create", "Back");
}

static void on_close(App *app, void *self) {
    (void)app, (void)self;
    SDL_StopTextInput();
}

static const ScreenKind NAMING = {"New profile", sizeof(Naming), .press = on_press, .draw = draw,
                                  .close = on_close};

static bool is_among(const char *name, const char **names, int count) {
    for (int i = 0; i < count; i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return false;
}

void naming_open(App *app) {
    Naming *naming = app_push(app, &NAMING);
    naming->box = textbox_open(&app->top->arena, naming->typed, PROFILE_MAX_NAME, 1);
    int count, number = 2;
    const char **names = profile_list(&app->top->arena, &count);
    do
        snprintf(naming->numbered, sizeof naming->numbered, "Player %d", number++);
    while (is_among(naming->numbered, names, count));
    SDL_StartTextInput();
}
