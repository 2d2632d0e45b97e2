// The end of a level: time, deaths, gems, and the difficulty of the segments served so far.
// Jump passes it as well as confirm does, so the player's hands need not leave the keys.
#include "base/maths.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/views/hud.h"

enum { CURVE_HEIGHT = 250, GAP = 12, FEWEST_COLUMNS = 5 };

typedef struct {
    Session *session;
} Summary;

static bool is_last_tutorial(const Session *session) {
    return session->course == COURSE_TUTORIAL + TUTORIALS - 1;
}

static void go_on(App *app, Session *session) {
    if (session->course < COURSE_TUTORIAL) {
        app_pop(app);
        session_next_level(session, app);
        return;
    }
    CourseKind next = is_last_tutorial(session) ? COURSE_KEPT : session->course + 1;
    title_return(app);
    if (next != COURSE_KEPT || !profile_level(&app->profile))
        playing_start(app, next);
}

static void on_press(App *app, void *self, const Press *press) {
    Session *session = ((Summary *)self)->session;
    if (press->intent == INTENT_CONFIRM || press->intent == INTENT_CLICK ||
        press->action == ACTION_JUMP) {
        audio_cue(app->audio, CUE_MENU_CONFIRM);
        go_on(app, session);
    } else if (press->intent == INTENT_BACK || press->action == ACTION_PAUSE) {
        pause_open(app, session, NULL);
    }
}

static void draw_card(const Ui *ui, SDL_FRect body, int index, SceneIcon icon, const char *name,
                      const char *figure) {
    float width = (body.w - 2 * GAP) / 3;
    SDL_FRect card = {body.x + (float)index * (width + GAP), body.y, width, SUMMARY_CARD_HEIGHT};
    ui_tile(ui, card, COLOUR_WELL);
    ui_icon(ui, icon, (SDL_FPoint){card.x + 44, card.y + card.h / 2}, 2);
    ui_text(ui, card.x + 84, card.y + 26, STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM), name);
    ui_text(ui, card.x + 84, card.y + 57, STYLE(TEXT_HEADING, FACE_BLACK, COLOUR_TEXT), figure);
}

void summary_draw_score(const Ui *ui, SDL_FRect body, Score score) {
    char text[HUD_TIME_SIZE];
    draw_card(ui, body, 0, ICON_CLOCK, "Time", hud_time(score.ticks, true, text));
    snprintf(text, sizeof text, "%d", score.deaths);
    draw_card(ui, body, 1, ICON_SKULL, "Deaths", text);
    snprintf(text, sizeof text, "%d/%d", score.gems, score.gems_offered);
    draw_card(ui, body, 2, ICON_GEM, "Gems", text);
}

// The top of the scale: the least quarter that holds the hardest segment.
static int curve_top(const History *history) {
    const int quarter = PLAY_DIFFICULTY / 4;
    int hardest = 1;
    for (int i = 0; i < history->served_count; i++)
        hardest = int_max(hardest, history->served[i].difficulty);
    return (hardest + quarter - 1) / quarter * quarter;
}

static void draw_axes(const Ui *ui, SDL_FRect plot, int top) {
    for (int i = 0; i <= 5; i++) {
        float y = plot.y + plot.h * (1 - (float)i / 5);
        ui_fill(ui, (SDL_FRect){plot.x, y, plot.w, 1}, COLOUR_RAISED);
        ui_print(ui, plot.x - 10, y, STYLE(14, FACE_BOLD, COLOUR_DIM, .align = ALIGN_RIGHT), "%.2f",
                 top * i / 5.0 / PLAY_DIFFICULTY);
    }
}

// A segment's mark differs in shape as well as colour: full, ringed, or a skull.
static void draw_served(const Ui *ui, SDL_FPoint at, Served served) {
    if (!served.cleared) {
        ui_icon(ui, ICON_SKULL, at, 1);
        return;
    }
    ui_dot(ui, at, served.deaths ? 7 : 5, served.deaths ? COLOUR_BAD : COLOUR_GOOD);
    if (served.deaths)
        ui_dot(ui, at, 3, COLOUR_WELL);
}

static void draw_legend(const Ui *ui, SDL_FRect area) {
    static const struct {
        Served served;
        const char *meaning;
    } marks[] = {{{.cleared = true}, "first try"},
                 {{.cleared = true, .deaths = 1}, "after deaths"},
                 {{.cleared = false}, "level lost"}};
    float x = area.x + area.w - 366, y = area.y + 22;
    ui_text(ui, area.x + 16, y, STYLE(TEXT_BODY, FACE_BOLD, COLOUR_TEXT), "Difficulty so far");
    for (int i = 0; i < COUNT_OF(marks); i++) {
        draw_served(ui, (SDL_FPoint){x, y}, marks[i].served);
        x += 50 + ui_text(ui, x + 16, y, STYLE(TEXT_TINY, FACE_BOLD, COLOUR_DIM), marks[i].meaning);
    }
}

static void draw_curve(const Ui *ui, SDL_FRect area, const History *history) {
    SDL_FRect plot = {area.x + 56, area.y + 56, area.w - 76, area.h - 76};
    int top = curve_top(history), count = history->served_count;
    float pitch = plot.w / (float)int_max(count, FEWEST_COLUMNS);
    SDL_FPoint points[PLAY_HISTORY];
    ui_tile(ui, area, COLOUR_WELL);
    for (int i = 0; i < count; i++) {
        const Served *served = &history->served[i];
        float x = plot.x + (float)i * pitch, height = (float)served->difficulty / (float)top;
        points[i] = (SDL_FPoint){x + pitch / 2, plot.y + plot.h * (1 - height)};
        if (served->level == history->level)
            ui_fill(ui, (SDL_FRect){x, plot.y, pitch, plot.h}, COLOUR_PANEL);
        if (i > 0 && served->level != served[-1].level)
            ui_fill(ui, (SDL_FRect){x, plot.y, 1, plot.h}, COLOUR_RAISED);
    }
    draw_axes(ui, plot, top);
    for (int i = 1; i < count; i++)
        ui_line(ui, points[i - 1], points[i], COLOUR_GOLD);
    for (int i = 0; i < count; i++)
        draw_served(ui, points[i], history->served[i]);
    draw_legend(ui, area);
}

static const char *aside(const App *app, const Session *session, char *text, size_t size) {
    const Play *play = session->play;
    char time[HUD_TIME_SIZE];
    Score best;
    if (session->new_best)
        return "A new best time";
    if (session->course == COURSE_DAILY &&
        course_daily_best(app, run_settings(session->run)->seed, play->history.level, &best))
        snprintf(text, size, "Your best: %s", hud_time(best.ticks, true, time));
    else if (session->stage.rooms > 1 && play->settings.mode == MODE_MAZE)
        snprintf(text, size, "%d of %d rooms seen", session->stage.rooms_seen,
                 session->stage.rooms);
    else if (play->settings.mode == MODE_ADAPTIVE)
        snprintf(text, size, "%d of %d level%s cleared", play->history.levels_won,
                 play->history.level, play->history.level == 1 ? "" : "s");
    else
        session_heading(session, text, size);
    return text;
}

static const char *what_follows(const App *app, const Session *session) {
    if (is_last_tutorial(session))
        return profile_level(&app->profile) ? "Back to title" : "Start a run";
    if (session->course >= COURSE_TUTORIAL)
        return "Next tutorial";
    Mode mode = session->play->settings.mode;
    return mode == MODE_ADAPTIVE ? "Next level" : mode == MODE_MAZE ? "Next maze" : "Play again";
}

static void draw(App *app, void *self) {
    const Session *session = ((Summary *)self)->session;
    const Play *play = session->play;
    bool curved = play->settings.mode == MODE_ADAPTIVE;
    char name[HUD_HEADING_SIZE], words[HUD_HEADING_SIZE];
    char heading[HUD_HEADING_SIZE + sizeof " cleared"] = "Cleared";
    if (play->phase == PLAY_LEVEL_LOST)
        snprintf(heading, sizeof heading, "Out of lives");
    else if (play->settings.mode != MODE_LEVEL)
        snprintf(heading, sizeof heading, "%s cleared",
                 session_heading(session, name, sizeof name));
    SDL_FRect body =
        page_draw(app, heading, aside(app, session, words, sizeof words), SUMMARY_WIDTH,
                  (float)(SUMMARY_CARD_HEIGHT + (curved ? GAP + CURVE_HEIGHT : 0)));
    summary_draw_score(&app->ui, body, play->score);
    if (curved)
        draw_curve(&app->ui,
                   (SDL_FRect){body.x, body.y + SUMMARY_CARD_HEIGHT + GAP, body.w, CURVE_HEIGHT},
                   &play->history);
    page_prompts(app, body, what_follows(app, session), "Menu");
}

static const ScreenKind SUMMARY = {"Summary", sizeof(Summary), .press = on_press, .draw = draw};

void summary_open(App *app, Session *session) {
    *(Summary *)app_push(app, &SUMMARY) = (Summary){session};
}
