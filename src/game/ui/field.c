#include "game/ui/field.h"

#include "base/maths.h"

#include <jansson.h>

enum { PADDING = 12, ROW_HEIGHT = 28 }; // units

Field field_open(Arena *arena, char *text, int most, int rows) {
    return (Field){text, most, rows, (int)strlen(text),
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
void field_insert(Field *field, const char *text) {
    int length = (int)strlen(field->text);
    lines_changed(&field->lines, field->caret);
    field->full = false;
    for (; *text && !field->full; text += lines_step(text, 0, 1)) {
        const char *character = *text == '\t' || (*text == '\n' && field->rows == 1) ? " " : text;
        int size = character_size(character);
        bool control = (unsigned char)*character < ' ' || *character == '\x7f';
        if ((control && *character != '\n') || (length == 0 && strchr(" \n", *character)))
            continue;
        if ((field->full = length + size > field->most))
            continue;
        char *at = field->text + field->caret;
        memmove(at + size, at, (size_t)(length - field->caret) + 1);
        memcpy(at, character, (size_t)size);
        field->caret += size;
        length += size;
    }
}

static void cut(Field *field, int other) {
    int from = int_min(field->caret, other), to = int_max(field->caret, other);
    memmove(field->text + from, field->text + to, strlen(field->text + to) + 1);
    lines_changed(&field->lines, from);
    field->caret = from;
    field->full = false;
}

void field_erase(Field *field, int way) {
    cut(field, lines_step(field->text, field->caret, way));
}

// A character from the caret, or past the next word.
static int reach(const Field *field, int way, bool word) {
    int at = field->caret;
    for (bool begun = false;;) {
        int next = lines_step(field->text, at, way);
        bool blank = strchr(" \n", field->text[int_min(at, next)]) != NULL;
        if (next == at || !word)
            return next;
        if (blank && begun)
            return at;
        begun |= !blank;
        at = next;
    }
}

static void fit(Field *field, const Ui *ui) {
    lines_fit(&field->lines, ui,
              STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_TEXT, .limit = field->area.w - PADDING));
}

static bool move_lines(Field *field, const Ui *ui, int by) {
    const Lines *lines = &field->lines;
    int line = lines_holding(lines, field->caret) + by;
    if (line >= 0 && line < lines->count)
        field->caret = lines_offset(lines, ui, line, lines_x(lines, ui, field->caret));
    return line < lines->count;
}

static bool use_key(Field *field, const Ui *ui, SDL_Scancode key, bool control) {
    int line = lines_holding(&field->lines, field->caret);
    if (key == SDL_SCANCODE_BACKSPACE || key == SDL_SCANCODE_DELETE) {
        cut(field, reach(field, key == SDL_SCANCODE_DELETE ? 1 : -1, control));
    } else if (key == SDL_SCANCODE_LEFT || key == SDL_SCANCODE_RIGHT) {
        field->caret = reach(field, key == SDL_SCANCODE_LEFT ? -1 : 1, control);
    } else if (key == SDL_SCANCODE_UP || key == SDL_SCANCODE_DOWN) {
        return move_lines(field, ui, key == SDL_SCANCODE_UP ? -1 : 1);
    } else if (key == SDL_SCANCODE_HOME) {
        field->caret = field->lines.starts[control ? 0 : line];
    } else if (key == SDL_SCANCODE_END) {
        field->caret = lines_offset(&field->lines, ui, control ? field->most : line, ui->width);
    } else if (control && SDL_GetKeyFromScancode(key) == SDLK_v) {
        char *pasted = SDL_GetClipboardText();
        field_insert(field, pasted ? pasted : "");
        SDL_free(pasted);
    } else {
        return false;
    }
    return true;
}

bool field_press(Field *field, const Ui *ui, const Input *input, const Press *press) {
    if (press->text) {
        field_insert(field, press->text);
        return true;
    }
    if (press->device != DEVICE_KEYBOARD || field->area.w == 0)
        return false;
    fit(field, ui);
    if (press->control >= 0)
        return use_key(field, ui, (SDL_Scancode)press->control, input_control_held(input));
    if (press->intent == INTENT_UP || press->intent == INTENT_DOWN)
        return move_lines(field, ui, press->intent == INTENT_UP ? -1 : 1);
    if (press->intent != INTENT_CLICK ||
        !ui_holds(ui_inset(field->area, -PADDING, -PADDING), press->at))
        return false;
    int line = field->lines.first + (int)((press->at.y - field->area.y) / ROW_HEIGHT);
    field->caret = lines_offset(&field->lines, ui, line, press->at.x - field->area.x);
    return true;
}

float field_height(const Field *field) {
    return (float)(field->rows * ROW_HEIGHT + 2 * PADDING);
}

void field_draw(Field *field, const Ui *ui, SDL_FRect area, bool focused) {
    Lines *lines = &field->lines;
    ui_tile(ui, area, COLOUR_INK);
    ui_outline(ui, area, focused ? COLOUR_GOLD : COLOUR_EDGE);
    field->area = ui_inset(area, PADDING + 4, PADDING);
    fit(field, ui);
    int line = lines_holding(lines, field->caret);
    lines->first = int_clamp(lines->first, line - field->rows + 1, line);
    lines_draw(lines, ui, field->area);
    SDL_FRect caret = {field->area.x + lines_x(lines, ui, field->caret),
                       field->area.y + (float)(line - lines->first) * ROW_HEIGHT + 2, 2, 24};
    if (focused)
        ui_fill(ui, caret, COLOUR_GOLD);
    // An input method puts its list of candidates here.
    SDL_SetTextInputRect(&(SDL_Rect){(int)(caret.x * ui->scale), (int)(caret.y * ui->scale), 1,
                                     (int)(caret.h * ui->scale)});
}
