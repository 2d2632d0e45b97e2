#include "game/views/hud.h"

#include "game/views/map.h"
#include "game/views/signs.h"

#include <math.h>

enum { BAR_TOP = 8, BAR_HEIGHT = 34, BAR_MIDDLE = BAR_TOP + BAR_HEIGHT / 2, EDGE = 12 }; // units
enum { MAX_HEARTS = 5, MAX_PIPS = 12, ICON_PITCH = 28, PIP_PITCH = 18, PADDING = 10 };
#define FIGURES STYLE(TEXT_BODY, FACE_BLACK, COLOUR_TEXT, .limit = 420)

const char *hud_time(int ticks, bool tenths, char text[HUD_TIME_SIZE]) {
    int seconds = ticks / TICKS_PER_SECOND;
    int length = snprintf(text, HUD_TIME_SIZE, "%d:%02d", seconds / 60, seconds % 60);
    if (tenths)
        snprintf(text + length, HUD_TIME_SIZE - (size_t)length, ".%d",
                 ticks % TICKS_PER_SECOND * 10 / TICKS_PER_SECOND);
    return text;
}

static void draw_plate(const Ui *ui, float x, float width) {
    ui_tile(ui, (SDL_FRect){x, BAR_TOP, width, BAR_HEIGHT}, COLOUR_WELL);
}

static float counter_width(const Ui *ui, const char *text) {
    // In steps, so that the plate does not twitch as its digits change.
    return ICON_PITCH + 2 * PADDING + 12 * ceilf(ui_text_width(ui, FIGURES, text) / 12);
}

static float draw_counter(const Ui *ui, float x, SceneIcon icon, const char *text) {
    float width = counter_width(ui, text);
    draw_plate(ui, x, width);
    ui_icon(ui, icon, (SDL_FPoint){x + PADDING + 10, BAR_MIDDLE}, 1);
    ui_text(ui, x + PADDING + ICON_PITCH, BAR_MIDDLE, FIGURES, text);
    return x + width + 6;
}

static float draw_lives(const Ui *ui, float x, const Play *play) {
    char text[16];
    int most = play->settings.lives;
    snprintf(text, sizeof text, "%d", play->lives);
    if (most > MAX_HEARTS)
        return draw_counter(ui, x, ICON_HEART, text);
    float width = (float)most * ICON_PITCH + PADDING;
    draw_plate(ui, x, width);
    for (int i = 0; i < most; i++)
        ui_icon(ui, i < play->lives ? ICON_HEART : ICON_HEART_LOST,
                (SDL_FPoint){x + PADDING / 2.0F + ((float)i + 0.5F) * ICON_PITCH, BAR_MIDDLE}, 1);
    return x + width + 6;
}

static void draw_scores(const Ui *ui, const Play *play) {
    char text[HUD_TIME_SIZE];
    snprintf(text, sizeof text, "%d", play->score.deaths);
    float x = play->settings.mode == MODE_ADAPTIVE ? draw_lives(ui, EDGE, play)
                                                   : draw_counter(ui, EDGE, ICON_SKULL, text);
    snprintf(text, sizeof text, "%d/%d", play->score.gems, play->score.gems_offered);
    if (play->score.gems_offered)
        draw_counter(ui, x, ICON_GEM, text);
    hud_time(play->score.ticks, false, text);
    draw_counter(ui, ui->width - EDGE - counter_width(ui, text), ICON_CLOCK, text);
}

static void draw_progress(const Ui *ui, const Play *play, const char *heading) {
    char text[HUD_HEADING_SIZE + 32];
    int segments = play->settings.mode == MODE_ADAPTIVE ? play->settings.segments : 0;
    int pips = segments > MAX_PIPS ? 0 : segments;
    if (segments > pips)
        snprintf(text, sizeof text, "%s · %d/%d", heading, play->segment, segments);
    else
        snprintf(text, sizeof text, "%s", heading);
    float words = ui_text_width(ui, FIGURES, text) + 3 * PADDING;
    float width = words + (float)(pips ? pips * PIP_PITCH + PADDING : 0);
    float x = (ui->width - width) / 2;
    draw_plate(ui, x, width);
    ui_text(ui, x + 1.5F * PADDING, BAR_MIDDLE, FIGURES, text);
    int cleared = play->segment - !(play->room->link || play->phase == PLAY_LEVEL_WON);
    for (int i = 0; i < pips; i++) {
        SDL_FPoint at = {x + words + ((float)i + 0.5F) * PIP_PITCH, BAR_MIDDLE};
        ui_dot(ui, at, i <= cleared ? 6 : 4,
               i < cleared    ? COLOUR_GOOD
               : i == cleared ? COLOUR_GOLD
                              : COLOUR_EDGE);
    }
}

void hud_draw(App *app, const Stage *stage, const char *heading) {
    const Ui *ui = &app->ui;
    signs_draw(app, stage->play, BAR_TOP + BAR_HEIGHT + EDGE);
    draw_scores(ui, stage->play);
    draw_progress(ui, stage->play, heading);
    if (stage->rooms > 1)
        map_draw_near(ui, stage,
                      (SDL_FRect){ui->width - EDGE - 164, BAR_TOP + BAR_HEIGHT + 6, 164, 108});
}
