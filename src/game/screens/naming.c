// Typing the name of a new profile. Left empty, as with a gamepad, it takes a numbered name.
#include "base/text.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"

typedef struct {
    char typed[PROFILE_MAX_NAME + 1];
    char numbered[PROFILE_MAX_NAME + 1];
} Naming;

static void erase(char *text) {
    size_t length = strlen(text);
    while (length > 0 && (text[--length] & 0xc0) == 0x80)
        continue;
    text[length] = '\0';
}

static void on_press(App *app, void *self, const Press *press) {
    Naming *naming = self;
    bool keyboard = press->device == DEVICE_KEYBOARD;
    if (press->text) {
        size_t used = strlen(naming->typed);
        SDL_utf8strlcpy(naming->typed + used, press->text, sizeof naming->typed - used);
    } else if (keyboard && press->control == SDL_SCANCODE_BACKSPACE) {
        erase(naming->typed);
    } else if (press->intent == INTENT_BACK) {
        app_pop(app);
    } else if (press->intent == INTENT_CLICK ||
               (press->intent == INTENT_CONFIRM &&
                !(keyboard && press->control == SDL_SCANCODE_SPACE))) {
        const char *name = text_trim(naming->typed);
        profiles_choose(app, *name ? name : naming->numbered);
    }
}

static void draw(App *app, void *self) {
    const Naming *naming = self;
    const Ui *ui = &app->ui;
    bool empty = !naming->typed[0];
    SDL_FRect body = page_draw(app, "New profile", "Type a name", 560, 56);
    Style style =
        STYLE(TEXT_ROW, FACE_BOLD, empty ? COLOUR_EDGE : COLOUR_TEXT, .limit = body.w - 40);
    ui_tile(ui, body, COLOUR_INK);
    float width = ui_text(ui, body.x + 16, body.y + body.h / 2, style,
                          empty ? naming->numbered : naming->typed);
    ui_fill(ui, (SDL_FRect){body.x + (empty ? 12 : 18 + width), body.y + 14, 2, 28}, COLOUR_GOLD);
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
    int count, number = 2;
    const char **names = profile_list(&app->top->arena, &count);
    do
        snprintf(naming->numbered, sizeof naming->numbered, "Player %d", number++);
    while (is_among(naming->numbered, names, count));
    SDL_StartTextInput();
}
