#include "game/viewer/timebar.h"

#include "base/maths.h"
#include "game/views/hud.h"

#include <math.h>

enum { TRACK_TOP = 12, TRACK_HEIGHT = 16, SNAP = 4, TIP_HEIGHT = 28 }; // units

static const char *const NAMES[] = {[MOMENT_ROOM] = "New room",
                                    [MOMENT_DEATH] = "Death",
                                    [MOMENT_LEVEL_WON] = "Level won",
                                    [MOMENT_LEVEL_LOST] = "Level lost",
                                    [MOMENT_NOTE] = "Note"};

static float x_of(const Timebar *bar, int tick) {
    return bar->area.x + bar->area.w * (float)tick / (float)int_max(1, bar->timeline->ticks);
}

static SDL_FRect track_of(const Timebar *bar, int first, int last) {
    return (SDL_FRect){x_of(bar, first), bar->area.y + TRACK_TOP,
                       x_of(bar, last) - x_of(bar, first), TRACK_HEIGHT};
}

static void draw_rooms(const Timebar *bar, const Ui *ui) {
    const Timeline *timeline = bar->timeline;
    int end = timeline->ticks, rooms = 0;
    for (int i = timeline->moment_count - 1; i >= 0; i--) {
        const Moment *moment = &timeline->moments[i];
        if (moment->kind != MOMENT_ROOM)
            continue;
        ui_fill(ui, track_of(bar, moment->tick, end), rooms++ % 2 ? COLOUR_RAISED : COLOUR_EDGE);
        end = moment->tick;
    }
}

static void draw_mark(const Ui *ui, MomentKind kind, float x, float top) {
    float track = top + TRACK_TOP;
    if (kind == MOMENT_DEATH) {
        ui_fill(ui, (SDL_FRect){x - 1.5F, track + 3, 3, TRACK_HEIGHT - 3}, COLOUR_BAD);
    } else if (kind == MOMENT_LEVEL_WON || kind == MOMENT_LEVEL_LOST) {
        SDL_Color colour = kind == MOMENT_LEVEL_WON ? COLOUR_GOOD : COLOUR_BAD;
        ui_fill(ui, (SDL_FRect){x - 1, top, 2, TRACK_TOP}, colour);
        ui_fill(ui, (SDL_FRect){x - 8, top, 8, 6}, colour);
    } else if (kind == MOMENT_NOTE) {
        ui_dot(ui, (SDL_FPoint){x, track - 4}, 2, COLOUR_DIM);
    }
}

void timebar_draw(const Timebar *bar, const Ui *ui, int now, Span marked) {
    const Timeline *timeline = bar->timeline;
    draw_rooms(bar, ui);
    if (marked.first > 0 || marked.last < timeline->ticks) {
        SDL_FRect span = track_of(bar, marked.first, marked.last);
        ui_fill(ui, span, ui_faded(COLOUR_GOLD, 0.3F));
        ui_fill(ui, (SDL_FRect){span.x, span.y + span.h, span.w, 4}, COLOUR_GOLD);
    }
    for (int i = 0; i < timeline->moment_count; i++)
        draw_mark(ui, timeline->moments[i].kind, x_of(bar, timeline->moments[i].tick), bar->area.y);
    float middle = bar->area.y + TRACK_TOP + TRACK_HEIGHT / 2.0F;
    if (timeline->ending != REPLAY_COMPLETE)
        ui_text(ui, bar->area.x + bar->area.w + 6, middle, STYLE(TEXT_ROW, FACE_BLACK, COLOUR_BAD),
                "!");
    ui_fill(ui, (SDL_FRect){x_of(bar, now) - 1, bar->area.y + 6, 2, TIMEBAR_HEIGHT - 8},
            COLOUR_TEXT);
    ui_arrow(ui, (SDL_FPoint){x_of(bar, now), bar->area.y + 6}, SIDE_BOTTOM, COLOUR_TEXT);
}

void timebar_draw_legend(const Ui *ui, float right, float y) {
    static const MomentKind kinds[] = {MOMENT_LEVEL_LOST, MOMENT_LEVEL_WON, MOMENT_DEATH};
    Style style = STYLE(TEXT_TINY, FACE_REGULAR, COLOUR_DIM, .align = ALIGN_RIGHT);
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        right -= ui_text(ui, right, y, style, NAMES[kinds[i]]) + 8;
        draw_mark(ui, kinds[i], right, y - (kinds[i] == MOMENT_DEATH ? 21.0F : 5.0F));
        right -= 24;
    }
}

// Deaths are what is looked for, so one wins over any other mark within reach.
static const Moment *moment_near(const Timebar *bar, float x) {
    const Moment *nearest = NULL;
    float least = INFINITY;
    for (int i = 0; i < bar->timeline->moment_count; i++) {
        const Moment *moment = &bar->timeline->moments[i];
        float away = fabsf(x_of(bar, moment->tick) - x);
        float rank = moment->kind == MOMENT_DEATH ? away : away + SNAP;
        if (moment->kind != MOMENT_CLEAR && away <= SNAP && rank < least)
            nearest = moment, least = rank;
    }
    return nearest;
}

int timebar_tick(const Timebar *bar, float x, bool snap) {
    const Moment *near = snap ? moment_near(bar, x) : NULL;
    double share = SDL_clamp((x - bar->area.x) / bar->area.w, 0, 1);
    return near ? near->tick : (int)lround(share * bar->timeline->ticks);
}

void timebar_draw_tip(const Timebar *bar, const Ui *ui, float x) {
    const Moment *near = moment_near(bar, x);
    char time[HUD_TIME_SIZE], text[128];
    hud_time(timebar_tick(bar, x, true), true, time);
    if (near) {
        const char *detail = near->kind == MOMENT_ROOM ? near->room->state : near->text;
        snprintf(text, sizeof text, "%s · %s%s%.60s", time, NAMES[near->kind], *detail ? ": " : "",
                 detail);
    }
    Style style = STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_INK, .align = ALIGN_CENTRE);
    float width = ui_text_width(ui, style, near ? text : time) + 20;
    SDL_FRect tip = {SDL_clamp(x - width / 2, 0, ui->width - width), bar->area.y - TIP_HEIGHT - 4,
                     width, TIP_HEIGHT};
    ui_tile(ui, tip, COLOUR_TEXT);
    ui_text(ui, tip.x + width / 2, tip.y + TIP_HEIGHT / 2.0F, style, near ? text : time);
}
