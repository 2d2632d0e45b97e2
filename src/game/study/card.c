#include "game/study/card.h"

#include "base/maths.h"
#include "game/screens/page.h"

#include <math.h>

enum { MAX_BODY = 520, GAP = 18, BUTTON_HEIGHT = 46, BUTTON_WIDTH = 180, BUTTON_GAP = 12 }; // units
enum { WHEEL_LINES = 3, KEPT_LINES = 6 };
static const double TURN_SECONDS = 1;

void card_open(Card *card, Arena *arena) {
    card->lines = lines_open(arena, card->text, strlen(card->text));
    card->read = true;
}

static int button_count(const Card *card) {
    int count = 1;
    while (count < CARD_BUTTONS && card->buttons[count])
        count++;
    return count;
}

static int scroll(Card *card, int by) {
    card->lines.first += by;
    return CARD_NOTHING;
}

static int page_of(const Card *card) {
    return int_max(card->lines.shown - 1, 1);
}

static bool turns_page(const Card *card, int button) {
    return !card->read && !card->asks && button <= 0;
}

static int choose(Card *card, App *app, int button) {
    if (turns_page(card, button)) {
        card->selected = button_count(card) > 1 ? CARD_NOTHING : card->selected;
        card->turned_until = app->clock + TURN_SECONDS;
        return scroll(card, page_of(card));
    }
    if (button == CARD_NOTHING || (button == 0 && card->disabled))
        return CARD_NOTHING;
    audio_cue(app->audio, CUE_MENU_CONFIRM);
    return button;
}

static int select_button(Card *card, App *app, int button) {
    button = int_clamp(button, 0, button_count(card) - 1);
    if (button != card->selected)
        audio_cue(app->audio, CUE_MENU_MOVE);
    card->selected = button;
    return CARD_NOTHING;
}

static int use_mouse(Card *card, App *app, const Press *press) {
    bool click = press->intent == INTENT_CLICK;
    if (click && card->read && app->clock < card->turned_until)
        return CARD_NOTHING;
    for (int i = 0; i < button_count(card); i++)
        if (ui_holds(card->button_areas[i], press->at))
            return click ? choose(card, app, i) : select_button(card, app, i);
    return click && ui_holds(card->back_area, press->at) ? CARD_BACK : CARD_NOTHING;
}

int card_press(Card *card, App *app, const Press *press) {
    bool keyboard = press->device == DEVICE_KEYBOARD;
    int lines = keyboard && press->control < 0 ? WHEEL_LINES : 1;
    if (keyboard && press->control == KEY(TAB))
        return select_button(card, app, (card->selected + 1) % button_count(card));
    switch (press->intent) {
    case INTENT_UP:
    case INTENT_DOWN:
        return scroll(card, press->intent == INTENT_UP ? -lines : lines);
    case INTENT_PAGE_UP:
    case INTENT_PAGE_DOWN:
        return scroll(card, press->intent == INTENT_PAGE_UP ? -page_of(card) : page_of(card));
    case INTENT_LEFT:
    case INTENT_RIGHT:
        return select_button(card, app, card->selected + (press->intent == INTENT_LEFT ? -1 : 1));
    case INTENT_CONFIRM:
        return keyboard && press->control == KEY(SPACE) ? CARD_NOTHING
                                                        : choose(card, app, card->selected);
    case INTENT_BACK:
        return CARD_BACK;
    case INTENT_POINT:
    case INTENT_CLICK:
        return use_mouse(card, app, press);
    default:
        return !keyboard && press->action == ACTION_PAUSE ? CARD_BACK : CARD_NOTHING;
    }
}

static void draw_buttons(Card *card, const Ui *ui, SDL_FRect body) {
    float right = body.x + body.w;
    for (int i = button_count(card) - 1; i >= 0; i--) {
        Style style = STYLE(TEXT_BODY, FACE_BOLD, COLOUR_TEXT);
        float width = fmaxf(BUTTON_WIDTH, ui_measure(ui, style, card->buttons[i]) + 2 * GAP);
        SDL_FRect area = {right - width, body.y + body.h - BUTTON_HEIGHT, width, BUTTON_HEIGHT};
        ui_button(ui, area, turns_page(card, i) ? "Read on" : card->buttons[i], i == card->selected,
                  i == 0 && card->disabled);
        card->button_areas[i] = area;
        right = area.x - BUTTON_GAP;
    }
}

void card_prompt(Card *card, const App *app, const char *key, const char *meaning) {
    card->prompts.x = ui_prompt(&app->ui, card->prompts.x, card->prompts.y, key, meaning);
}

static void draw_prompts(Card *card, const App *app, SDL_FRect body) {
    bool pad = app->input.device == DEVICE_GAMEPAD;
    card->prompts = (SDL_FPoint){page_prompts(app, body, NULL, card->back ? card->back : "Menu"),
                                 page_footer(body)};
    card->back_area = (SDL_FRect){body.x, card->prompts.y - GAP, card->prompts.x - body.x, 2 * GAP};
    if (card->lines.shown < card->lines.count)
        card_prompt(card, app,
                    !card->asks ? "Up / Down"
                    : pad       ? "LB / RB"
                                : "PgUp / PgDn",
                    "Scroll");
    if (button_count(card) > 1)
        card_prompt(card, app, "Left / Right", "Choose");
    if (!card->asks && (card->selected != CARD_NOTHING || !card->read))
        card_prompt(card, app, pad ? "A" : "Enter",
                    turns_page(card, card->selected) ? "Read on" : card->buttons[card->selected]);
}

static void fit(Card *card, const Ui *ui) {
    lines_fit(&card->lines, ui,
              STYLE(card->asks ? TEXT_ROW : TEXT_BODY + 2, card->asks ? FACE_BOLD : FACE_REGULAR,
                    COLOUR_TEXT, .limit = CARD_WIDTH));
}

float card_room(Card *card, const Ui *ui) {
    fit(card, ui);
    return MAX_BODY - 2 * GAP - BUTTON_HEIGHT -
           (float)int_min(card->lines.count, KEPT_LINES) * lines_pitch(&card->lines);
}

SDL_FRect card_draw(Card *card, App *app, float extra) {
    Lines *lines = &card->lines;
    fit(card, &app->ui);
    float rest = GAP + (extra > 0 ? extra + GAP : 0) + BUTTON_HEIGHT, pitch = lines_pitch(lines);
    float words = pitch * (float)int_clamp((int)((MAX_BODY - rest) / pitch), 1, lines->count);
    SDL_FRect body = page_draw(app, card->heading, card->aside, CARD_WIDTH, words + rest);
    lines_draw(lines, &app->ui, (SDL_FRect){body.x, body.y, body.w, words});
    bool at_end = lines->first + lines->shown == lines->count;
    card->read = at_end || (card->read && lines->first > 0);
    draw_buttons(card, &app->ui, body);
    draw_prompts(card, app, body);
    return (SDL_FRect){body.x, body.y + words + GAP, body.w, extra};
}
