// A box to type in, with a caret. It takes any Unicode text, from the keyboard, an input method or
// the clipboard. The screen that has one starts and stops SDL's text input.
#pragma once

#include "game/input/input.h"
#include "game/ui/lines.h"

typedef struct {
    char *text;
    int most;  // bytes
    int rows;  // in view; with one, it takes no line ends
    int caret; // a byte's offset
    bool full; // the last addition did not all fit
    Lines lines;
    SDL_FRect area; // of its lines, where they were drawn last
} Textbox;

// Edits `text` in place, which has room for `most` bytes and a zero.
Textbox textbox_open(Arena *arena, char *text, int most, int rows);

void textbox_insert(Textbox *box, const char *text);
void textbox_erase(Textbox *box, int way); // the character before the caret (-1), or after it (1)

// Takes typed text, the editing keys, Ctrl+V, clicks and the wheel. False for any other press,
// and for Down on the last line.
bool textbox_press(Textbox *box, const Ui *ui, const Input *input, const Press *press);

float textbox_height(const Textbox *box);
void textbox_draw(Textbox *box, const Ui *ui, SDL_FRect area, bool focused);
