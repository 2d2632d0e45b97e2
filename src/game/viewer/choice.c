#include "game/viewer/choice.h"

#include "game/screens/page.h"
#include "game/screens/screens.h"

enum { WIDTH = 860, HEIGHT = 170 }; // units

typedef struct {
    const Choice *choice; // or NULL
    Error lack;
} Recorded;

static void on_press(App *app, void *self, const Press *press) {
    (void)self;
    page_dismiss(app, press, ACTION_DIRECTOR);
}

static void draw(App *app, void *self) {
    const Recorded *recorded = self;
    const Choice *choice = recorded->choice;
    const Ui *ui = &app->ui;
    SDL_FRect body = page_draw(app, "Why this room?", choice ? choice->state : NULL, WIDTH,
                               choice ? HEIGHT : 40);
    ui_print(ui, body.x, body.y + body.h - 16,
             STYLE(TEXT_SMALL, FACE_REGULAR, COLOUR_DIM, .limit = WIDTH), "No graph to show: %s.",
             recorded->lack.text);
    page_prompts(app, body, NULL, "Back");
    if (!choice)
        return;
    ui_print(ui, body.x, body.y + 16, STYLE(TEXT_BODY, FACE_BLACK, COLOUR_GOLD, .limit = WIDTH),
             "Win estimate %.0f%%  ·  Reward %.2f  ·  Worth of what follows %.2f",
             100 * choice->win, choice->reward, choice->utility);
    ui_paragraph(ui, body.x, body.y + 44,
                 STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_TEXT, .limit = WIDTH), choice->reason);
}

static const ScreenKind RECORDED = {"Recorded choice", sizeof(Recorded), .press = on_press,
                                    .draw = draw};

void choice_open(App *app, Hindsight *hindsight, const Footage *footage) {
    Error lack = {"the director is between levels"};
    const Director *director = hindsight_director(hindsight, footage, &lack);
    if (director && director->position != GRAPH_START)
        director_view_open(app, director);
    else
        *(Recorded *)app_push(app, &RECORDED) = (Recorded){footage_choice(footage), lack};
}
