// The way into free play: a slider for the difficulty, which the options file remembers.
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "run/free_play.h"

enum { SLIDER, START };
enum { WIDTH = 600, LIST_HEIGHT = 2 * MENU_ROW_HEIGHT, HINT_HEIGHT = 40 }; // units
enum { STEP = 5, TEXT_SIZE = 96 };

typedef struct {
    Menu menu;
    int saved; // the difficulty in the options file
    char hint[TEXT_SIZE], lives[TEXT_SIZE];
} Chooser;

static const char *feel_of(int percent) {
    static const char *const WORDS[] = {"Gentle", "Lively", "Tough", "Fierce", "Brutal"};
    return percent == 0 ? "A stroll" : WORDS[(percent - 1) / 20];
}

static void describe(const App *app, Chooser *chooser) {
    int percent = app->settings.difficulty, segments = app->launch.run.play.segments;
    if (percent == 0)
        snprintf(chooser->hint, TEXT_SIZE, "Running and climbing, with hardly a trap.");
    else if (percent == 100)
        snprintf(chooser->hint, TEXT_SIZE, "The hardest rooms there are. Each one can be done.");
    else
        snprintf(chooser->hint, TEXT_SIZE,
                 "Rooms in which bots of mixed skill fail about %d%% of their tries.", percent);
    snprintf(chooser->lives, TEXT_SIZE, "%d rooms a level, %d lives", segments,
             free_play_lives(percent / 100.0, segments));
}

static void save(App *app, Chooser *chooser) {
    if (chooser->saved != app->settings.difficulty)
        app_save_settings(app);
    chooser->saved = app->settings.difficulty;
}

// Confirming starts from either row, and left and right move the slider from either.
static void on_press(App *app, void *self, const Press *press) {
    Chooser *chooser = self;
    if (press->intent == INTENT_LEFT || press->intent == INTENT_RIGHT)
        menu_select(&chooser->menu, SLIDER);
    else if (press->intent == INTENT_CONFIRM)
        menu_select(&chooser->menu, START);
    int chosen = menu_press(&chooser->menu, app->audio, press);
    describe(app, chooser);
    if (chosen == MENU_BACK) {
        app_pop(app);
    } else if (chosen == START) {
        save(app, chooser);
        playing_start(app, COURSE_FREE_PLAY);
    }
}

static void draw(App *app, void *self) {
    Chooser *chooser = self;
    const Ui *ui = &app->ui;
    SDL_FRect body = page_draw(app, "Free play", feel_of(app->settings.difficulty), WIDTH,
                               LIST_HEIGHT + HINT_HEIGHT);
    menu_draw(&chooser->menu, ui, (SDL_FRect){body.x, body.y, WIDTH, LIST_HEIGHT});
    ui_text(ui, body.x, body.y + LIST_HEIGHT + HINT_HEIGHT * 0.6F,
            STYLE(TEXT_SMALL, FACE_REGULAR, COLOUR_DIM, .limit = WIDTH), chooser->hint);
    ui_prompt(ui, page_prompts(app, body, "Start", "Back"), page_footer(body), "Left / Right",
              "Change");
}

static void on_close(App *app, void *self) {
    save(app, self);
}

static const ScreenKind CHOOSER = {"Free play", sizeof(Chooser), .press = on_press, .draw = draw,
                                   .close = on_close};

void difficulty_open(App *app) {
    Chooser *chooser = app_push(app, &CHOOSER);
    chooser->menu.arena = &app->top->arena;
    chooser->saved = app->settings.difficulty;
    menu_add(&chooser->menu, (Row){SLIDER, .label = "Difficulty",
                                   .number = &app->settings.difficulty, .high = 100, .step = STEP});
    menu_add(&chooser->menu, (Row){START, .label = "Start", .detail = chooser->lives});
    describe(app, chooser);
}
