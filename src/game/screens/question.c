// A question with two answers.
#include "game/screens/page.h"
#include "game/screens/screens.h"

enum { WIDTH = 560, GAP = 18 };

typedef struct {
    Dialog question;
    Menu menu;
} Asking;

static void on_press(App *app, void *self, const Press *press) {
    Asking *asking = self;
    int answer = menu_press(&asking->menu, app->audio, press);
    if (answer != MENU_NOTHING)
        app_pop(app);
    if (answer >= 0)
        asking->question.then(app, answer);
}

static void draw(App *app, void *self) {
    Asking *asking = self;
    Style style = STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_TEXT, .limit = WIDTH);
    float words = ui_paragraph_size(&app->ui, style, asking->question.text).y + GAP;
    float list = (float)asking->menu.count * MENU_ROW_HEIGHT;
    SDL_FRect body = page_draw(app, asking->question.heading, NULL, WIDTH, words + list);
    ui_paragraph(&app->ui, body.x, body.y, style, asking->question.text);
    menu_draw(&asking->menu, &app->ui, (SDL_FRect){body.x, body.y + words, WIDTH, list});
    page_prompts(app, body, "Select", "Back");
}

static const ScreenKind QUESTION = {"Question", sizeof(Asking), .press = on_press, .draw = draw};

void question_open(App *app, const Dialog *question) {
    Asking *asking = app_push(app, &QUESTION);
    *asking = (Asking){*question, {.arena = &app->top->arena}};
    app->top->name = question->name;
    for (int i = 0; i < 2; i++)
        menu_add(&asking->menu, (Row){i, .label = question->answers[i]});
}
