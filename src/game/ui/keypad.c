#include "game/ui/keypad.h"

#include "base/maths.h"

enum { LETTER_ROWS = 4, COLUMNS = 12, WIDE = 3 }; // a key of the last row is WIDE columns across
enum { CAPITALS, SPACE, ERASE, DONE };

static const char *const LETTERS[LETTER_ROWS] = {"1234567890-_", "qwertyuiop()", "asdfghjkl:'?",
                                                 "zxcvbnm,.!/@"};
static const char *const WIDE_KEYS[] = {"Capitals", "Space", "Delete", "Done"};

static const char *letter(const Keypad *keypad, int row, int column, char text[2]) {
    char plain = LETTERS[row][column];
    text[0] = (char)(keypad->capitals ? SDL_toupper(plain) : plain);
    text[1] = '\0';
    return text;
}

static bool strike(Keypad *keypad, Textbox *box) {
    char text[2];
    int key = keypad->column / WIDE;
    if (keypad->row < LETTER_ROWS)
        textbox_insert(box, letter(keypad, keypad->row, keypad->column, text));
    else if (key == CAPITALS)
        keypad->capitals = !keypad->capitals;
    else if (key == SPACE)
        textbox_insert(box, " ");
    else if (key == ERASE)
        textbox_erase(box, -1);
    return keypad->row == LETTER_ROWS && key == DONE;
}

bool keypad_press(Keypad *keypad, Textbox *box, const Press *press) {
    int across = (press->intent == INTENT_RIGHT) - (press->intent == INTENT_LEFT);
    int down = (press->intent == INTENT_DOWN) - (press->intent == INTENT_UP);
    keypad->row = int_wrap(keypad->row + down, LETTER_ROWS + 1);
    keypad->column =
        int_wrap(keypad->column + across * (keypad->row == LETTER_ROWS ? WIDE : 1), COLUMNS);
    if (press->control == PAD(X))
        textbox_erase(box, -1);
    return press->intent == INTENT_CONFIRM && strike(keypad, box);
}

void keypad_draw(const Keypad *keypad, const Ui *ui, SDL_FRect area) {
    float width = area.w / COLUMNS, height = area.h / (LETTER_ROWS + 1);
    for (int row = 0; row <= LETTER_ROWS; row++)
        for (int column = 0, span = row < LETTER_ROWS ? 1 : WIDE; column < COLUMNS;
             column += span) {
            char text[2];
            SDL_FRect key = {area.x + (float)column * width, area.y + (float)row * height,
                             (float)span * width, height};
            ui_button(ui, ui_inset(key, 2, 2),
                      span == 1 ? letter(keypad, row, column, text) : WIDE_KEYS[column / WIDE],
                      row == keypad->row && column / span == keypad->column / span, false);
        }
}
