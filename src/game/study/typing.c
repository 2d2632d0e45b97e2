// Typing a free-text answer, or the participant's id. Only the finished text reaches the flow: no
// key pressed here is logged. In an answer Enter begins a new line, so it is never sent half done.
#include "base/text.h"
#include "game/study/card.h"
#include "game/study/station.h"
#include "game/ui/keypad.h"

enum { ANSWER_ROWS = 5, KEYPAD_GAP = 8 }; // rows; units

typedef struct {
    Station *station;
    Card card; // its button is selected while the box does not have the keys
    Textbox box;
    Keypad keypad;
    bool required;
    const char *refusal; // why the id was not taken, or NULL
    char id[FLOW_MAX_ID + 1];
} Typing;

static bool asks_id(const Typing *typing) {
    return typing->box.text == typing->id;
}

static void submit(App *app, Typing *typing) {
    Station *station = typing->station;
    Arena *arena = &app->top->arena;
    const char *text = text_trim(arena_string(arena, typing->box.text));
    if (typing->required && !*text)
        return;
    if (!asks_id(typing)) {
        bool answered = flow_answer(station->flow, text, &station->error);
        if (answered)
            station->draft[0] = '\0';
        station_proceed(app, station, answered);
    } else if (station_begin(app, station, text)) {
        station_proceed(app, station, true);
    } else {
        typing->refusal = arena_string(arena, station->error.text);
    }
}

static void use_card(App *app, Typing *typing, const Press *press) {
    int selected = typing->card.selected, button = card_press(&typing->card, app, press);
    typing->card.selected = selected; // a passing mouse must not take the keys from the box
    if (button == CARD_BACK)
        recess_open(app, typing->station, NULL, NULL);
    else if (button == 0)
        submit(app, typing);
}

static void use_keyboard(App *app, Typing *typing, const Press *press) {
    int *selected = &typing->card.selected, key = press->control;
    bool enter = key == KEY(RETURN) || key == KEY(KP_ENTER);
    bool sends = *selected == 0 || asks_id(typing) || input_ctrl_held(&app->input);
    if (enter && !sends)
        textbox_insert(&typing->box, "\n");
    else if (enter && !press->repeat)
        submit(app, typing);
    else if (key == KEY(TAB) || (key == KEY(UP) && *selected == 0))
        *selected = *selected == 0 ? CARD_NOTHING : 0;
    else if (textbox_press(&typing->box, &app->ui, &app->input, press))
        *selected = CARD_NOTHING;
    else if (key == KEY(DOWN))
        *selected = 0;
    else if (key < 0 || press->intent >= INTENT_PAGE_UP)
        use_card(app, typing, press);
}

static void on_press(App *app, void *self, const Press *press) {
    Typing *typing = self;
    if (station_ignores(app, typing->station, press))
        return;
    if (press->device == DEVICE_KEYBOARD)
        use_keyboard(app, typing, press);
    else if (keypad_press(&typing->keypad, &typing->box, press))
        submit(app, typing);
    else if (press->intent != INTENT_CONFIRM && press->intent != INTENT_UP &&
             press->intent != INTENT_DOWN)
        use_card(app, typing, press);
}

static void draw_prompts(const App *app, Typing *typing, bool pad) {
    Card *card = &typing->card;
    if (pad) {
        card_prompt(card, app, "A", "Type");
        card_prompt(card, app, "X", "Delete");
    } else if (asks_id(typing) || card->selected == 0) {
        card_prompt(card, app, "Enter", card->buttons[0]);
    } else {
        card_prompt(card, app, "Enter", "New line");
        card_prompt(card, app, "Ctrl + Enter", card->buttons[0]);
    }
}

static void draw(App *app, void *self) {
    Typing *typing = self;
    const Ui *ui = &app->ui;
    bool pad = app->input.device == DEVICE_GAMEPAD;
    float lines = textbox_height(&typing->box), keys = pad ? KEYPAD_GAP + KEYPAD_HEIGHT : 0;
    const char *remark = typing->box.full ? "There is no room for more." : typing->refusal;
    typing->card.disabled = typing->required && !typing->box.text[0];
    SDL_FRect area = card_draw(&typing->card, app, lines + keys);
    textbox_draw(&typing->box, ui, (SDL_FRect){area.x, area.y, area.w, lines},
                 typing->card.selected != 0);
    if (pad)
        keypad_draw(&typing->keypad, ui,
                    (SDL_FRect){area.x, area.y + lines + KEYPAD_GAP, area.w, KEYPAD_HEIGHT});
    if (remark || !typing->required)
        ui_paragraph(ui, area.x, area.y + area.h + KEYPAD_GAP,
                     STYLE(TEXT_SMALL, FACE_BOLD, remark ? COLOUR_BAD : COLOUR_DIM,
                           .limit = typing->card.button_areas[0].x - area.x - KEYPAD_GAP),
                     remark ? remark : "You may leave this empty.");
    draw_prompts(app, typing, pad);
}

static void on_close(App *app, void *self) {
    (void)app, (void)self;
    SDL_StopTextInput();
}

static const ScreenKind ANSWERING = {"Text question", sizeof(Typing), .press = on_press,
                                     .draw = draw, .close = on_close};
static const ScreenKind IDENTIFYING = {"Participant", sizeof(Typing), .press = on_press,
                                       .draw = draw, .close = on_close};

static Typing *open_typing(App *app, Station *station, const ScreenKind *kind, Card card) {
    Typing *typing = app_push(app, kind);
    *typing = (Typing){station, card, .required = true};
    typing->card.asks = true;
    typing->card.selected = CARD_NOTHING;
    card_open(&typing->card, &app->top->arena);
    SDL_SetHint(SDL_HINT_IME_INTERNAL_EDITING, "1"); // an input method shows its own half-made text
    SDL_StartTextInput();
    return typing;
}

void typing_open_answer(App *app, Station *station) {
    const Question *question = station->view->question;
    Typing *typing = open_typing(app, station, &ANSWERING,
                                 (Card){"Question", station_whereabouts(station->arena, station),
                                        question->text, .buttons = {"Next"}});
    typing->required = question->required;
    typing->box = textbox_open(&app->top->arena, station->draft, FLOW_MAX_ANSWER, ANSWER_ROWS);
}

void typing_open_id(App *app, Station *station) {
    Typing *typing = open_typing(app, station, &IDENTIFYING,
                                 (Card){"Welcome", station->study.title,
                                        "Type the participant id that you were given.",
                                        .buttons = {"Continue"}});
    station->draft[0] = '\0';
    typing->box = textbox_open(&app->top->arena, typing->id, FLOW_MAX_ID, 1);
}
