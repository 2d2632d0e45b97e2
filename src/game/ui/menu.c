#include "game/ui/menu.h"

#include "base/maths.h"

#include <math.h>

enum { INDENT = 34, MARGIN = 16, SLIDER_WIDTH = 200, NOTCHES = 10 }; // units

void menu_add(Menu *menu, Row row) {
    if (menu->count > 0 && menu->rows[menu->selected].disabled)
        menu->selected = menu->count;
    ARENA_PUSH(menu->arena, menu->rows, menu->count, row);
}

void menu_select(Menu *menu, int id) {
    for (int i = 0; i < menu->count; i++)
        if (menu->rows[i].id == id && !menu->rows[i].disabled)
            menu->selected = i;
}

const char *menu_hint(const Menu *menu) {
    return menu->count && menu->rows[menu->selected].hint ? menu->rows[menu->selected].hint : "";
}

static int rows_in_view(const Menu *menu) {
    return int_clamp((int)(menu->area.h / MENU_ROW_HEIGHT), 1, int_max(menu->count, 1));
}

static SDL_FRect row_area(const Menu *menu, int index) {
    return (SDL_FRect){menu->area.x, menu->area.y + (float)(index - menu->first) * MENU_ROW_HEIGHT,
                       menu->area.w, MENU_ROW_HEIGHT};
}

// Where a slider or a choice sits in its row.
static SDL_FRect control_area(SDL_FRect row) {
    return (SDL_FRect){row.x + row.w - MARGIN - SLIDER_WIDTH, row.y, SLIDER_WIDTH, row.h};
}

static int select_row(Menu *menu, Audio *audio, int index) {
    if (index != menu->selected && !menu->rows[index].disabled) {
        menu->selected = index;
        audio_cue(audio, CUE_MENU_MOVE);
    }
    return MENU_NOTHING;
}

// A single press goes round the ends; a held key or a page stops at them.
static int move(Menu *menu, Audio *audio, int by, bool round) {
    int index = menu->selected + by;
    for (int tries = 0; tries < menu->count; tries++, index += int_sign(by)) {
        index = round ? int_wrap(index, menu->count) : int_clamp(index, 0, menu->count - 1);
        if (!menu->rows[index].disabled)
            return select_row(menu, audio, index);
    }
    return MENU_NOTHING;
}

static int set_number(const Row *row, Audio *audio, int number) {
    number = row->names ? int_wrap(number, row->high + 1) : int_clamp(number, row->low, row->high);
    if (number == *row->number)
        return MENU_NOTHING;
    *row->number = number;
    audio_cue(audio, CUE_MENU_MOVE);
    return row->id;
}

static int confirm(const Row *row, Audio *audio) {
    if (row->number)
        return row->names ? set_number(row, audio, *row->number + 1) : MENU_NOTHING;
    if (row->on)
        *row->on = !*row->on;
    audio_cue(audio, CUE_MENU_CONFIRM);
    return row->id;
}

static int adjust(const Row *row, Audio *audio, int by, bool repeat) {
    if (row->number)
        return set_number(row, audio, *row->number + by * (row->names ? 1 : row->step));
    return row->on && !repeat ? confirm(row, audio) : MENU_NOTHING;
}

static int slide(const Menu *menu, Audio *audio, float x) {
    const Row *row = &menu->rows[menu->selected];
    SDL_FRect track = control_area(row_area(menu, menu->selected));
    float steps = (x - track.x) / track.w * (float)(row->high - row->low) / (float)row->step;
    return set_number(row, audio, row->low + (int)lroundf(steps) * row->step);
}

static int use_mouse(Menu *menu, Audio *audio, const Press *press) {
    if (press->intent == INTENT_DRAG && menu->dragging)
        return slide(menu, audio, press->at.x);
    menu->dragging = false;
    int index = menu->first + (int)((press->at.y - menu->area.y) / MENU_ROW_HEIGHT);
    if (!ui_holds(menu->area, press->at) || index >= menu->count || menu->rows[index].disabled ||
        index >= menu->first + rows_in_view(menu))
        return MENU_NOTHING;
    select_row(menu, audio, index);
    if (press->intent != INTENT_CLICK)
        return MENU_NOTHING;
    const Row *row = &menu->rows[index];
    SDL_FRect control = ui_inset(control_area(row_area(menu, index)), -MARGIN, 0);
    if (!row->number || !ui_holds(control, press->at))
        return confirm(row, audio);
    if (row->names)
        return adjust(row, audio, press->at.x < control.x + control.w / 2 ? -1 : 1, false);
    menu->dragging = true;
    return slide(menu, audio, press->at.x);
}

int menu_press(Menu *menu, Audio *audio, const Press *press) {
    if (press->intent == INTENT_BACK) {
        audio_cue(audio, CUE_MENU_BACK);
        return MENU_BACK;
    }
    if (menu->count == 0 || menu->rows[menu->selected].disabled)
        return MENU_NOTHING;
    const Row *row = &menu->rows[menu->selected];
    switch (press->intent) {
    case INTENT_UP:
    case INTENT_DOWN:
        return move(menu, audio, press->intent == INTENT_UP ? -1 : 1, !press->repeat);
    case INTENT_PAGE_UP:
    case INTENT_PAGE_DOWN:
        return move(menu, audio, rows_in_view(menu) * (press->intent == INTENT_PAGE_UP ? -1 : 1),
                    false);
    case INTENT_LEFT:
    case INTENT_RIGHT:
        return adjust(row, audio, press->intent == INTENT_LEFT ? -1 : 1, press->repeat);
    case INTENT_CONFIRM:
        return confirm(row, audio);
    case INTENT_POINT:
    case INTENT_CLICK:
    case INTENT_DRAG:
        return use_mouse(menu, audio, press);
    default:
        return MENU_NOTHING;
    }
}

static void draw_figure(const Ui *ui, float right, float y, const char *text) {
    ui_text(ui, right - 14, y, STYLE(TEXT_BODY, FACE_BOLD, COLOUR_DIM, .align = ALIGN_RIGHT), text);
}

static void draw_switch(const Ui *ui, bool on, SDL_FRect control) {
    SDL_FRect track = {control.x + control.w - 52, control.y + control.h / 2 - 12, 52, 24};
    ui_tile(ui, track, on ? COLOUR_GOOD : COLOUR_INK);
    ui_tile(ui, (SDL_FRect){track.x + (on ? 30.0F : 4.0F), track.y + 4, 18, 16},
            on ? COLOUR_INK : COLOUR_EDGE);
    draw_figure(ui, track.x, track.y + track.h / 2, on ? "On" : "Off");
}

static void draw_slider(const Ui *ui, const Row *row, SDL_FRect control, SDL_Color lit) {
    float share = (float)(*row->number - row->low) / (float)(row->high - row->low);
    float pitch = control.w / NOTCHES, y = control.y + control.h / 2;
    for (int i = 0; i < NOTCHES; i++)
        ui_tile(ui, (SDL_FRect){control.x + (float)i * pitch + 4, y - 9, pitch - 4, 18},
                (float)i + 0.01F < share * NOTCHES ? lit : COLOUR_INK);
    char figure[16];
    snprintf(figure, sizeof figure, "%d%%", *row->number);
    draw_figure(ui, control.x + 4, y, figure);
}

static void draw_choice(const Ui *ui, const Row *row, SDL_FRect control, SDL_Color lit) {
    float y = control.y + control.h / 2;
    ui_arrow(ui, (SDL_FPoint){control.x + 8, y}, SIDE_LEFT, lit);
    ui_arrow(ui, (SDL_FPoint){control.x + control.w - 4, y}, SIDE_RIGHT, lit);
    ui_text(ui, control.x + control.w / 2, y,
            STYLE(TEXT_BODY, FACE_BOLD, COLOUR_TEXT, .align = ALIGN_CENTRE),
            row->names[*row->number]);
}

static void draw_row(const Ui *ui, const Row *row, SDL_FRect area, bool selected) {
    float y = area.y + area.h / 2, room = area.w - INDENT - MARGIN;
    SDL_Color lit = selected ? COLOUR_GOLD : COLOUR_DIM;
    if (selected) {
        ui_tile(ui, ui_inset(area, 0, 2), COLOUR_RAISED);
        ui_arrow(ui, (SDL_FPoint){area.x + INDENT / 2.0F, y}, SIDE_RIGHT, COLOUR_GOLD);
    }
    if (row->on)
        draw_switch(ui, *row->on, control_area(area));
    else if (row->names)
        draw_choice(ui, row, control_area(area), lit);
    else if (row->number)
        draw_slider(ui, row, control_area(area), lit);
    else if (row->detail)
        room -= MARGIN + ui_text(ui, area.x + area.w - MARGIN, y,
                                 STYLE(TEXT_BODY, FACE_REGULAR, COLOUR_DIM, .align = ALIGN_RIGHT,
                                       .limit = room * 0.6F),
                                 row->detail);
    SDL_Color colour = row->disabled ? COLOUR_EDGE : selected ? COLOUR_GOLD : COLOUR_TEXT;
    ui_text(ui, area.x + INDENT, y, STYLE(TEXT_ROW, FACE_BOLD, colour, .limit = room), row->label);
}

void menu_draw(Menu *menu, const Ui *ui, SDL_FRect area) {
    menu->area = area;
    int shown = int_min(rows_in_view(menu), menu->count);
    menu->first = int_clamp(menu->first, menu->selected - shown + 1, menu->selected);
    for (int i = menu->first; i < menu->first + shown; i++)
        draw_row(ui, &menu->rows[i], row_area(menu, i),
                 i == menu->selected && !menu->rows[i].disabled);
    area.h = (float)shown * MENU_ROW_HEIGHT;
    ui_scroll_bar(ui, area, menu->first, shown, menu->count);
}
