#include "game/ui/textbox.h"

#include "base/maths.h"

#include <jansson.h>

enum { PADDING = 12, ROW_HEIGHT = 28 }; // units

Textbox textbox_open(Arena *arena, char *text, int most, int rows) {
    return (Textbox){text, most, rows, (int)strlen(text),
                     .lines = lines_open(arena, text, (size_t)most)};
}

// The bytes of the character that `text` starts with, or 0 where that is not UTF-8.
static int character_size(const char *text) {
    int size = lines_step(text, 0, 1);
    json_t *valid = json_stringn(text, (size_t)size);
    json_decref(valid);
    return valid ? size : 0;
}

// Control characters and bytes that are not UTF-8, as a clipboard may hold, are left out.
void textbox_insert(Textbox *box, const char *text) {
    int length = (int)strlen(box->text);
    lines_changed(&box->lines, box->caret);
    box->full = false;
    for (; *text && !box->full; text += lines_step(text, 0, 1)) {
        const char *character = *text == '\t' || (*text == '\n' && box->rows == 1) ? " " : text;
        int size = character_size(character);
        bool control = (unsigned char)*character < ' ' || *character == '\x7f';
        if ((control && *character != '\n') || (length == 0 && strchr(" \n", *character)))
            continue;
        if ((box->full = length + size > box->most))
            continue;
        char *at = box->text + box->caret;
        memmove(at + size, at, (size_t)(length - box->caret) + 1);
        memcpy(at, character, (size_t)size);
        box->caret += size;
        length += size;
    }
}

static void cut(Textbox *box, int other) {
    int from = int_min(box->caret, other), to = int_max(box->caret, other);
    memmove(box->text + from, box->text + to, strlen(box->text + to) + 1);
    lines_changed(&box->lines, from);
    box->caret = from;
    box->full = false;
}

void textbox_erase(Textbox *box, int way) {
    cut(box, lines_step(box->text, box->caret, way));
}

// A character from the caret, or past the next word.
static int reach(const Textbox *box, int way, bool word) {
    int at = box->caret;
    for (bool begun = false;;) {
        int next = lines_step(box->text, at, way);
        bool blank = strchr(" \n", box->text[int_min(at, next)]) != NULL;
        if (next == at || !word)
            return next;
        if (blank && begun)
            return at;
        begun |= !blank;
        at = next;
    }
}

static void fit(Textbox *box, const Ui *ui) {
    lines_fit(&box->lines, ui,
              STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_TEXT, .limit = box->area.w - PADDING));
}

static bool move_lines(Textbox *box, const Ui *ui, int by) {
    const Lines *lines = &box->lines;
    int line = lines_holding(lines, box->caret) + by;
    if (line >= 0 && line < lines->count)
        box->caret = lines_offset(lines, ui, line, lines_x(lines, ui, box->caret));
    return line < lines->count;
}

static bool use_key(Textbox *box, const Ui *ui, SDL_Scancode key, bool control) {
    int line = lines_holding(&box->lines, box->caret);
    if (key == KEY(BACKSPACE) || key == KEY(DELETE)) {
        cut(box, reach(box, key == KEY(DELETE) ? 1 : -1, control));
    } else if (key == KEY(LEFT) || key == KEY(RIGHT)) {
        box->caret = reach(box, key == KEY(LEFT) ? -1 : 1, control);
    } else if (key == KEY(UP) || key == KEY(DOWN)) {
        return move_lines(box, ui, key == KEY(UP) ? -1 : 1);
    } else if (key == KEY(HOME)) {
        box->caret = box->lines.starts[control ? 0 : line];
    } else if (key == KEY(END)) {
        box->caret = lines_offset(&box->lines, ui, control ? box->most : line, ui->width);
    } else if (control && SDL_GetKeyFromScancode(key) == SDLK_v) {
        char *pasted = SDL_GetClipboardText();
        textbox_insert(box, pasted ? pasted : "");
        SDL_free(pasted);
    } else {
        return false;
    }
    return true;
}

bool textbox_press(Textbox *box, const Ui *ui, const Input *input, const Press *press) {
    if (press->text) {
        textbox_insert(box, press->text);
        return true;
    }
    if (press->device != DEVICE_KEYBOARD || box->area.w == 0)
        return false;
    fit(box, ui);
    if (press->control >= 0)
        return use_key(box, ui, (SDL_Scancode)press->control, input_ctrl_held(input));
    if (press->intent == INTENT_UP || press->intent == INTENT_DOWN)
        return move_lines(box, ui, press->intent == INTENT_UP ? -1 : 1);
    if (press->intent != INTENT_CLICK ||
        !ui_holds(ui_inset(box->area, -PADDING, -PADDING), press->at))
        return false;
    int line = box->lines.first + (int)((press->at.y - box->area.y) / ROW_HEIGHT);
    box->caret = lines_offset(&box->lines, ui, line, press->at.x - box->area.x);
    return true;
}

float textbox_height(const Textbox *box) {
    return (float)(box->rows * ROW_HEIGHT + 2 * PADDING);
}

void textbox_draw(Textbox *box, const Ui *ui, SDL_FRect area, bool focused) {
    Lines *lines = &box->lines;
    ui_tile(ui, area, COLOUR_INK);
    ui_outline(ui, area, focused ? COLOUR_GOLD : COLOUR_EDGE);
    box->area = ui_inset(area, PADDING + 4, PADDING);
    fit(box, ui);
    int line = lines_holding(lines, box->caret);
    lines->first = int_clamp(lines->first, line - box->rows + 1, line);
    lines_draw(lines, ui, box->area);
    SDL_FRect caret = {box->area.x + lines_x(lines, ui, box->caret),
                       box->area.y + (float)(line - lines->first) * ROW_HEIGHT + 2, 2, 24};
    if (focused)
        ui_fill(ui, caret, COLOUR_GOLD);
    // An input method puts its list of candidates here.
    SDL_SetTextInputRect(&(SDL_Rect){(int)(caret.x * ui->scale), (int)(caret.y * ui->scale), 1,
                                     (int)(caret.h * ui->scale)});
}
