// The options. Each takes effect at once, and they are saved on leaving.
#include "base/maths.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"

enum { VALUE, CONTROLS };

typedef struct {
    Menu menu;
    bool changed;
} Options;

static void on_press(App *app, void *self, const Press *press) {
    Options *options = self;
    int chosen = menu_press(&options->menu, app->audio, press);
    if (chosen == MENU_BACK) {
        app_pop(app);
    } else if (chosen == CONTROLS) {
        controls_open(app);
    } else if (chosen == VALUE) {
        options->changed = true;
        app_apply_settings(app);
    }
}

static void draw(App *app, void *self) {
    page_menu(app, "Options", NULL, &((Options *)self)->menu, 640);
}

static void on_close(App *app, void *self) {
    if (((Options *)self)->changed)
        app_save_settings(app);
}

static const ScreenKind OPTIONS = {"Options", sizeof(Options), .press = on_press, .draw = draw,
                                   .close = on_close};

void options_add_comforts(App *app, Menu *menu, int id) {
    Settings *settings = &app->settings;
    const char *trouble = audio_trouble(app->audio);
    const Row rows[] = {
        {id, .label = "Music", .number = &settings->music, .high = 100, .step = 10,
         .hint = trouble ? trouble : "The volume of the music."},
        {id, .label = "Sounds", .number = &settings->sounds, .high = 100, .step = 10,
         .hint = trouble ? trouble : "Traps keep their rhythm, so you can time them by ear."},
        {id, .label = "Fullscreen", .on = &settings->fullscreen,
         .hint = "F11 does this at any time."},
        {id, .label = "Screen shake", .on = &settings->shake,
         .hint = "The view jolts at blasts and deaths."},
        {id, .label = "Flashes", .on = &settings->flash,
         .hint = "When off, nothing blinks or lights up the screen."},
    };
    for (int i = 0; i < COUNT_OF(rows); i++)
        menu_add(menu, rows[i]);
}

void options_open(App *app) {
    Menu *menu = &((Options *)app_push(app, &OPTIONS))->menu;
    Settings *settings = &app->settings;
    menu->arena = &app->top->arena;
    options_add_comforts(app, menu, VALUE);
    const Row rows[] = {
        {VALUE, .label = "High contrast", .on = &settings->high_contrast,
         .hint = "A plain background, outlined rock and no decoration."},
        {VALUE, .label = "Effects", .on = &settings->effects,
         .hint = "Dust, sparks, rubble and swinging lamps. They never touch you."},
        {VALUE, .label = "Game speed", .number = &settings->speed, .low = SETTINGS_MIN_SPEED,
         .high = SETTINGS_FULL_SPEED, .step = 5,
         .hint = "The same jumps with more time to react. Noted in the recording."},
        {VALUE, .label = "Director", .number = &settings->director, .high = DIRECTOR_KINDS - 1,
         .names = settings_directors(menu->arena),
         .hint = "Chooses a new run's rooms. The first is made for play, the rest for comparison."},
        {CONTROLS, .label = "Controls", .hint = "Rebind the keyboard and the gamepad."},
    };
    for (int i = 0; i < COUNT_OF(rows); i++)
        menu_add(menu, rows[i]);
}
