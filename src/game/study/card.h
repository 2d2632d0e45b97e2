// The page that a study's screens share: a heading, a text that wraps and scrolls, room for an
// answer, and a row of buttons. Space confirms nothing here, since it is a jump key. While some
// of the text has yet to be shown, the first button turns the page in place of its own work.
#pragma once

#include "game/app.h"
#include "game/ui/lines.h"

enum { CARD_WIDTH = 860, CARD_BUTTONS = 3 };
enum { CARD_NOTHING = -1, CARD_BACK = -2 };

typedef struct {
    const char *heading, *aside, *text; // `aside` may be NULL
    const char *buttons[CARD_BUTTONS];  // at least one
    int selected;                       // a button, or CARD_NOTHING
    bool disabled;                      // the first button is
    bool asks;                          // the text is a question, set larger
    const char *back;                   // what Escape does; "Menu" where NULL

    Lines lines;
    bool read;           // the text's end has been in view
    double turned_until; // by the app's clock: a click is still meant for "Read on"
    SDL_FRect button_areas[CARD_BUTTONS], back_area;
    SDL_FPoint prompts; // where the screen's own prompts may follow
} Card;

void card_open(Card *card, Arena *arena); // once its texts are set

// Returns the button that was chosen, CARD_BACK or CARD_NOTHING.
int card_press(Card *card, App *app, const Press *press);

// The most that card_draw should be asked to leave, so that enough of the text shows.
float card_room(Card *card, const Ui *ui);

// Returns the place, `extra` units high, that it leaves between the text and the buttons.
SDL_FRect card_draw(Card *card, App *app, float extra);
void card_prompt(Card *card, const App *app, const char *key, const char *meaning);
