// A list of rows worked by keyboard, gamepad or mouse. A row is a button, or edits a value in
// place: a switch a bool, a slider or a choice an int. A list too long for its area scrolls.
#pragma once

#include "game/audio/audio.h"
#include "game/input/input.h"
#include "game/ui/ui.h"

enum { MENU_NOTHING = -1, MENU_BACK = -2, MENU_ROW_HEIGHT = 42 };

typedef struct {
    int id; // 0 or more
    bool disabled;
    const char *label;
    const char *detail; // a button's text at the right, or NULL
    const char *hint;   // a line about the row, for the screen to show while it is selected

    bool *on;    // a switch
    int *number; // a slider in percent, or with `names` a choice among them
    const char *const *names;
    int low, high, step;
} Row;

typedef struct {
    Arena *arena;
    Row *rows;
    int count, selected;
    int first;      // the topmost row in view
    SDL_FRect area; // where it was drawn last
    bool dragging;  // the selected slider follows the mouse
} Menu;

// The first row that is not disabled starts selected.
void menu_add(Menu *menu, Row row);
void menu_select(Menu *menu, int id);

// Returns the id of the row that was chosen or whose value changed, MENU_BACK or MENU_NOTHING.
int menu_press(Menu *menu, Audio *audio, const Press *press);

void menu_draw(Menu *menu, const Ui *ui, SDL_FRect area);
const char *menu_hint(const Menu *menu); // "" where there is none
