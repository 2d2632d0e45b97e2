#include "game/ui/masonry.h"

#include "base/maths.h"

#include <math.h>

enum { COURSE = 6, SHORTEST_STONE = 9, STONE_LENGTHS = 10, TUFT = 2 }; // art pixels

#define STONE_SHADE COLOUR_OF(0x2b1d24)
#define MOSS_SHADE COLOUR_OF(0x21614f)
#define MOSS COLOUR_OF(0x3c8f48)
#define MOSS_LIGHT COLOUR_OF(0x7cc24e)

static int pick(int place, int purpose, int choices) {
    return (int)(hash_add_int((uint64_t)place << 8, purpose) % (unsigned)choices);
}

static float units_a_pixel(const Ui *ui) {
    return (float)ui->pixel / ui->scale;
}

static void paint(const Ui *ui, SDL_Rect art, SDL_Color colour) {
    float unit = units_a_pixel(ui);
    ui_fill(ui,
            (SDL_FRect){(float)art.x * unit, (float)art.y * unit, (float)art.w * unit,
                        (float)art.h * unit},
            colour);
}

static void draw_stone(const Ui *ui, SDL_Rect stone, bool light) {
    const SDL_Color ramp[] = {COLOUR_OF(0x4a302f), COLOUR_OF(0x73493a), COLOUR_OF(0xa06f4a)};
    paint(ui, (SDL_Rect){stone.x + 1, stone.y + 1, stone.w - 1, stone.h - 1}, STONE_SHADE);
    paint(ui, (SDL_Rect){stone.x, stone.y + 1, stone.w - 1, stone.h - 2}, ramp[light]);
    paint(ui, (SDL_Rect){stone.x + 1, stone.y, stone.w - 2, 1}, ramp[light + 1]);
}

// Fills a strip, which lies across or stands upright, with stones.
static void draw_course(const Ui *ui, SDL_Rect strip, int purpose) {
    bool across = strip.w > strip.h;
    int whole = across ? strip.w : strip.h;
    for (int at = 0, length; at < whole; at += length + 1) {
        length = SHORTEST_STONE + pick(at, purpose, STONE_LENGTHS);
        if (whole - at - length < SHORTEST_STONE)
            length = whole - at;
        draw_stone(ui,
                   across ? (SDL_Rect){strip.x + at, strip.y, length, strip.h}
                          : (SDL_Rect){strip.x, strip.y + at, strip.w, length},
                   pick(at, purpose + SIDE_NONE, 3) > 0);
    }
}

static void draw_moss(const Ui *ui, int left, int top, int width) {
    for (int at = 0; at + TUFT <= width; at += TUFT) {
        int drip = 2 + pick(at, 10, 3) + (pick(at, 11, 9) == 0 ? 3 : 0);
        paint(ui, (SDL_Rect){left + at, top, TUFT, drip + 1}, MOSS_SHADE);
        paint(ui, (SDL_Rect){left + at, top, TUFT, drip}, MOSS);
        paint(ui, (SDL_Rect){left + at, top - 1, TUFT, 1 + pick(at, 12, 2)}, MOSS_LIGHT);
        int blade = pick(at, 13, 14);
        if (blade < 3)
            paint(ui, (SDL_Rect){left + at, top - 2 - blade, 1, 1 + blade}, MOSS_LIGHT);
    }
}

void masonry_panel(const Ui *ui, SDL_FRect area) {
    float unit = units_a_pixel(ui);
    int x = (int)(area.x / unit), y = (int)(area.y / unit);
    int width = (int)ceilf(area.w / unit), height = (int)ceilf(area.h / unit);
    int rim = COURSE + 1, left = x - rim, top = y - rim, across = width + 2 * rim;
    paint(ui, (SDL_Rect){left - 1, top - 1, across + 2, height + 2 * rim + 2}, COLOUR_INK);
    paint(ui, (SDL_Rect){x, y, width, height}, COLOUR_PANEL);
    paint(ui, (SDL_Rect){x, y, width, 2}, COLOUR_WELL);
    draw_course(ui, (SDL_Rect){left, y, COURSE, height}, SIDE_LEFT);
    draw_course(ui, (SDL_Rect){x + width + 1, y, COURSE, height}, SIDE_RIGHT);
    draw_course(ui, (SDL_Rect){left, top, across, COURSE}, SIDE_TOP);
    draw_course(ui, (SDL_Rect){left, y + height + 1, across, COURSE}, SIDE_BOTTOM);
    draw_moss(ui, left, top, across);
}

void masonry_wall(const Ui *ui, float width) {
    float unit = units_a_pixel(ui);
    int right = (int)(width / unit), height = (int)ceilf(ui->height / unit);
    paint(ui, (SDL_Rect){0, 0, right, height}, COLOUR_WELL);
    paint(ui, (SDL_Rect){right, 0, COURSE + 2, height}, COLOUR_INK);
    draw_course(ui, (SDL_Rect){right + 1, 0, COURSE, height}, SIDE_RIGHT);
}
