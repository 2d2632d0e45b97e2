#include "game/ui/lines.h"

#include "base/maths.h"

#include <math.h>

enum { MAX_LINE = 400 };           // bytes
static const float LEADING = 1.4F; // of the text's size

static bool within_character(char byte) {
    return (byte & 0xc0) == 0x80;
}

int lines_step(const char *text, int offset, int way) {
    if (way < 0 ? offset == 0 : !text[offset])
        return offset;
    do
        offset += way;
    while (offset > 0 && within_character(text[offset]));
    return offset;
}

Lines lines_open(Arena *arena, const char *text, size_t most) {
    return (Lines){.text = text, .starts = ARENA_NEW(arena, int, most + 2)};
}

static const char *excerpt(const char *text, int length, char line[MAX_LINE + 1]) {
    length = int_min(length, MAX_LINE);
    for (int i = 0; i < length; i++)
        line[i] = (char)((unsigned char)text[i] < ' ' ? ' ' : text[i]);
    line[length] = '\0';
    return line;
}

static float width_of(const Lines *lines, const Ui *ui, int start, int length) {
    char line[MAX_LINE + 1];
    return ui_measure(ui, lines->style, excerpt(lines->text + start, length, line));
}

// The most bytes, of whole characters and up to `length`, that are no wider than `room`.
static int fitting(const Lines *lines, const Ui *ui, int start, int length, float room) {
    int low = 0, high = length;
    while (low < high) {
        int middle = (low + high + 1) / 2, whole = middle;
        while (whole > 0 && within_character(lines->text[start + whole]))
            whole--;
        if (width_of(lines, ui, start, whole) <= room)
            low = middle;
        else
            high = middle - 1;
    }
    while (low > 0 && within_character(lines->text[start + low]))
        low--;
    return low;
}

// Where the next line starts, or -1 after the last.
static int next_start(const Lines *lines, const Ui *ui, int start) {
    const char *text = lines->text + start;
    int length = (int)strcspn(text, "\n");
    int fits = fitting(lines, ui, start, int_min(length, MAX_LINE - 1), lines->style.limit);
    if (fits == length)
        return text[length] ? start + length + 1 : -1;
    for (int i = fits; i > 0; i--)
        if (text[i] == ' ')
            return start + i + 1;
    return start + (fits ? fits : lines_step(text, 0, 1));
}

void lines_fit(Lines *lines, const Ui *ui, Style style) {
    if (ui->scale != lines->scale || style.limit != lines->style.limit)
        lines_changed(lines, 0);
    lines->scale = ui->scale;
    lines->style = style;
    while (!lines->fitted) {
        int next = next_start(lines, ui, lines->starts[lines->count]);
        lines->fitted = next < 0;
        lines->starts[++lines->count] = lines->fitted ? (int)strlen(lines->text) : next;
    }
}

// A shortened word may move up, so the line before the change is fitted again too.
void lines_changed(Lines *lines, int offset) {
    lines->count = int_max(lines_holding(lines, offset) - 1, 0);
    lines->fitted = false;
}

float lines_pitch(const Lines *lines) {
    return roundf((float)lines->style.size * LEADING);
}

int lines_holding(const Lines *lines, int offset) {
    int line = 0;
    while (line + 1 < lines->count && lines->starts[line + 1] <= offset)
        line++;
    return line;
}

float lines_x(const Lines *lines, const Ui *ui, int offset) {
    int start = lines->starts[lines_holding(lines, offset)];
    return width_of(lines, ui, start, offset - start);
}

int lines_offset(const Lines *lines, const Ui *ui, int line, float x) {
    line = int_clamp(line, 0, lines->count - 1);
    int start = lines->starts[line], end = lines->starts[line + 1];
    if (line + 1 < lines->count)
        end = lines_step(lines->text, end, -1);
    return start + fitting(lines, ui, start, end - start, x + (float)lines->style.size / 4);
}

void lines_draw(Lines *lines, const Ui *ui, SDL_FRect area) {
    float pitch = lines_pitch(lines);
    Style style = lines->style;
    style.limit = 0;
    lines->shown = int_clamp((int)(area.h / pitch + 0.01F), 1, lines->count);
    lines->first = int_clamp(lines->first, 0, lines->count - lines->shown);
    for (int i = 0; i < lines->shown; i++) {
        char line[MAX_LINE + 1];
        const int *start = &lines->starts[lines->first + i];
        int length = start[1] - start[0];
        length -= length > 0 && lines->text[start[1] - 1] == ' ';
        ui_text(ui, area.x + area.w * (float)style.align / 2, area.y + ((float)i + 0.5F) * pitch,
                style, excerpt(lines->text + start[0], length, line));
    }
    ui_scroll_bar(ui, area, lines->first, lines->shown, lines->count);
}
