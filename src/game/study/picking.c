// A Likert or choice question. Nothing is marked at first, and marking is not yet answering. A
// scale lies across the page, unless its labels need the room of a list.
#include "base/maths.h"
#include "game/study/card.h"
#include "game/study/station.h"

#include <math.h>

enum { POINT_HEIGHT = 52, ROW_PADDING = 6, ROW_GAP = 4, INDENT = 44, MAX_ROW = 220 }; // units
enum { LABEL_ROOM = 9 }; // units of a column's width that a byte of a label's word needs
enum { MAX_LABEL = 48 }; // bytes, on a scale that lies across

typedef struct {
    const char *answer;
    Lines label;
    SDL_FRect area; // where it was drawn last; empty while out of view
} Pick;

typedef struct {
    Station *station;
    Card card;
    Pick *picks; // the question's options, and "No answer" where it is not required
    int count, points;
    int marked;   // or -1
    int first;    // of a list, the topmost in view
    bool wheeled; // the list was scrolled since the last mark, which may be out of view
    bool across, ends_only;
} Picking;

static void mark(App *app, Picking *picking, int index) {
    index = int_clamp(index, 0, picking->count - 1);
    if (index != picking->marked)
        audio_cue(app->audio, CUE_MENU_MOVE);
    picking->marked = index;
    picking->wheeled = false;
    picking->card.disabled = false;
}

// False where all answers are in view, so that the wheel is for the text.
static bool use_wheel(Picking *picking, int by) {
    bool top = picking->picks[0].area.h > 0, end = picking->picks[picking->count - 1].area.h > 0;
    if (by < 0 ? !top : !end)
        picking->first = int_clamp(picking->first + by, 0, picking->count - 1);
    picking->wheeled = true;
    return !top || !end;
}

// Up is a jump key, so it never makes the first mark.
static bool use_for_marking(App *app, Picking *picking, const Press *press) {
    bool keyboard = press->device == DEVICE_KEYBOARD, wheel = keyboard && press->control < 0;
    int digit = keyboard ? press->control - KEY(1) : -1;
    int by = (press->intent == INTENT_RIGHT || press->intent == INTENT_DOWN) -
             (press->intent == INTENT_LEFT || press->intent == INTENT_UP);
    for (int i = 0; i < picking->count; i++)
        if ((press->intent == INTENT_CLICK && ui_holds(picking->picks[i].area, press->at)) ||
            (i == digit && press->control <= KEY(0) && i < picking->points))
            mark(app, picking, i);
    if (by && wheel)
        return use_wheel(picking, by);
    if (by && (picking->marked >= 0 || press->intent != INTENT_UP))
        mark(app, picking, picking->marked + by);
    return by != 0;
}

static void on_press(App *app, void *self, const Press *press) {
    Picking *picking = self;
    Station *station = picking->station;
    if (station_ignores(app, station, press) || use_for_marking(app, picking, press))
        return;
    int button = card_press(&picking->card, app, press);
    if (button == CARD_BACK)
        recess_open(app, station, NULL, NULL);
    else if (button == 0)
        station_proceed(
            app, station,
            flow_answer(station->flow, picking->picks[picking->marked].answer, &station->error));
}

static float fit_label(Pick *pick, const Ui *ui, int size, Align align, float width) {
    lines_fit(&pick->label, ui,
              STYLE(size, FACE_BOLD, COLOUR_TEXT, .align = align, .limit = width));
    return (float)pick->label.count * lines_pitch(&pick->label);
}

static float row_height(Pick *pick, const Ui *ui) {
    float words = fit_label(pick, ui, TEXT_BODY, ALIGN_LEFT, CARD_WIDTH - INDENT - ROW_PADDING);
    return fminf(words + 2 * ROW_PADDING + ROW_GAP, MAX_ROW);
}

static float rows_height(Picking *picking, const Ui *ui, int from, int to) {
    float height = 0;
    for (int i = from; i < to; i++)
        height += row_height(&picking->picks[i], ui);
    return height;
}

static void draw_row(Pick *pick, const Ui *ui, SDL_FRect area, bool marked) {
    SDL_FPoint dot = {area.x + INDENT / 2.0F, area.y + area.h / 2};
    pick->area = area;
    ui_tile(ui, area, marked ? COLOUR_RAISED : COLOUR_WELL);
    ui_dot(ui, dot, 9, marked ? COLOUR_GOLD : COLOUR_EDGE);
    if (!marked)
        ui_dot(ui, dot, 7, COLOUR_INK);
    pick->label.style.colour = marked ? COLOUR_GOLD : COLOUR_TEXT;
    lines_draw(&pick->label, ui,
               (SDL_FRect){area.x + INDENT, area.y + ROW_PADDING, area.w - INDENT,
                           area.h - 2 * ROW_PADDING});
}

static void draw_list(App *app, Picking *picking) {
    const Ui *ui = &app->ui;
    float height =
        fminf(rows_height(picking, ui, 0, picking->count), card_room(&picking->card, ui));
    SDL_FRect area = card_draw(&picking->card, app, height);
    if (!picking->wheeled)
        picking->first = int_clamp(picking->marked, 0, picking->first);
    while (!picking->wheeled &&
           rows_height(picking, ui, picking->first, picking->marked + 1) > height)
        picking->first++;
    int shown = 0;
    for (int i = 0; i < picking->count; i++) {
        Pick *pick = &picking->picks[i];
        pick->area = (SDL_FRect){0};
        if (i < picking->first || rows_height(picking, ui, picking->first, i + 1) > height)
            continue;
        draw_row(pick, ui,
                 (SDL_FRect){area.x, area.y + rows_height(picking, ui, picking->first, i), area.w,
                             row_height(pick, ui) - ROW_GAP},
                 i == picking->marked);
        shown++;
    }
    ui_scroll_bar(ui, area, picking->first, shown, picking->count);
}

// Where only the ends have words, each has nearly half the page.
static SDL_FRect fit_caption(Picking *picking, const Ui *ui, int point) {
    float column = (float)CARD_WIDTH / (float)picking->points, half = CARD_WIDTH * 0.45F;
    SDL_FRect place = {(float)point * column + ROW_GAP, POINT_HEIGHT + ROW_PADDING,
                       column - 2 * ROW_GAP, 0};
    Align align = !picking->ends_only ? ALIGN_CENTRE : point == 0 ? ALIGN_LEFT : ALIGN_RIGHT;
    if (picking->ends_only)
        place = (SDL_FRect){point == 0 ? ROW_GAP : CARD_WIDTH - half - ROW_GAP, place.y, half, 0};
    place.h = fit_label(&picking->picks[point], ui, TEXT_SMALL, align, place.w);
    return place;
}

static void draw_scale(App *app, Picking *picking) {
    const Ui *ui = &app->ui;
    float height = 0, column = (float)CARD_WIDTH / (float)picking->points;
    for (int i = 0; i < picking->points; i++) {
        SDL_FRect caption = fit_caption(picking, ui, i);
        height = fmaxf(height, caption.y + caption.h + 2 * ROW_PADDING);
    }
    float rest = rows_height(picking, ui, picking->points, picking->count);
    SDL_FRect area = card_draw(&picking->card, app, height + rest);
    for (int i = 0; i < picking->points; i++) {
        Pick *pick = &picking->picks[i];
        SDL_FRect point = {area.x + (float)i * column, area.y, column, POINT_HEIGHT};
        SDL_FRect caption = fit_caption(picking, ui, i);
        ui_button(ui, ui_inset(point, ROW_GAP, 0), pick->answer, i == picking->marked, false);
        lines_draw(&pick->label, ui,
                   (SDL_FRect){area.x + caption.x, area.y + caption.y, caption.w, caption.h});
        pick->area = (SDL_FRect){point.x, point.y, point.w, height};
    }
    if (rest > 0)
        draw_row(&picking->picks[picking->points], ui,
                 (SDL_FRect){area.x, area.y + height, area.w, rest - ROW_GAP},
                 picking->marked == picking->points);
}

static void draw(App *app, void *self) {
    Picking *picking = self;
    (picking->across ? draw_scale : draw_list)(app, picking);
    card_prompt(&picking->card, app, picking->across ? "Left / Right" : "Up / Down", "Choose");
    if (picking->marked >= 0)
        card_prompt(&picking->card, app, app->input.device == DEVICE_GAMEPAD ? "A" : "Enter",
                    "Next");
}

static const ScreenKind PICKING = {"Question", sizeof(Picking), .press = on_press, .draw = draw};

static bool fits_column(const char *label, int points) {
    bool fits = strlen(label) <= MAX_LABEL;
    for (const char *word = label; *word; word++)
        fits &= (int)strcspn(word, " ") * LABEL_ROOM <= CARD_WIDTH / points;
    return fits;
}

static void choose_layout(Picking *picking, const Question *question) {
    bool narrow = true;
    picking->ends_only = true;
    for (int i = 0; i < picking->points; i++) {
        narrow &= fits_column(question->labels[i], picking->points);
        picking->ends_only &= i == 0 || i == picking->points - 1 || !*question->labels[i];
    }
    picking->across = question->kind == QUESTION_LIKERT && (picking->ends_only || narrow);
}

void picking_open(App *app, Station *station) {
    const Question *question = station->view->question;
    Picking *picking = app_push(app, &PICKING);
    Arena *arena = &app->top->arena;
    *picking = (Picking){station,
                         {"Question",
                          station_whereabouts(arena, station),
                          question->text,
                          {"Next"},
                          .disabled = true,
                          .asks = true},
                         .points = question->option_count,
                         .marked = -1};
    card_open(&picking->card, arena);
    choose_layout(picking, question);
    for (int i = 0; i < picking->points + !question->required; i++) {
        const char *label = i < picking->points ? question->labels[i] : "No answer";
        Pick pick = {i < picking->points ? question->options[i] : "",
                     .label = lines_open(arena, label, strlen(label))};
        ARENA_PUSH(arena, picking->picks, picking->count, pick);
    }
}
