// A keyboard on screen, for typing into a text box with a gamepad. `Keypad keypad = {0};` is ready.
#pragma once

#include "game/ui/textbox.h"

enum { KEYPAD_HEIGHT = 160 }; // units

typedef struct {
    int row, column;
    bool capitals;
} Keypad;

// True where its Done key was pressed.
bool keypad_press(Keypad *keypad, Textbox *box, const Press *press);
void keypad_draw(const Keypad *keypad, const Ui *ui, SDL_FRect area);
