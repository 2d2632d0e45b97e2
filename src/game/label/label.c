#include "game/label/label.h"

#include "base/maths.h"
#include "game/label/showroom.h"
#include "game/screens/page.h"
#include "run/lesson.h"

#include <math.h>

enum { EDGE = 20, BAR_HEIGHT = 48, BUTTON_HEIGHT = 40, METER_HEIGHT = 4 }; // units

typedef enum { DO_GOOD, DO_BAD, DO_UNSURE, DO_UNDO, DO_WAY, DO_LEAVE, DEEDS } Deed;

static const struct {
    const char *name;
    int controls[DEVICES];
} KEYS[DEEDS] = {
    {"Good", {KEY(G), PAD(RIGHTSHOULDER)}}, {"Bad", {KEY(B), PAD(LEFTSHOULDER)}},
    {"Not sure", {KEY(N), PAD(X)}},         {"Undo", {KEY(U), PAD(BACK)}},
    {"Way", {KEY(V), PAD(RIGHTSTICK)}},     {"Leave", {KEY(ESCAPE), PAD(START)}},
};

typedef struct {
    Lesson lesson;
    Showroom show;
    uint64_t shown; // the hash of the room on show; 0 for none
    bool way_hidden;
    double retry_at;        // by the app's clock, after a failure to prepare
    SDL_FRect areas[DEEDS]; // where each key's prompt was drawn last
} Labelling;

static Deed deed_of(const Labelling *labelling, const Press *press) {
    bool keyboard = press->device == DEVICE_KEYBOARD;
    if (keyboard && (press->control == KEY(BACKSPACE) || press->control == KEY(Z)))
        return DO_UNDO;
    Deed deed = 0;
    while (deed < DEEDS &&
           !(press->intent == INTENT_CLICK ? ui_holds(labelling->areas[deed], press->at)
                                           : press->control == KEYS[deed].controls[press->device]))
        deed++;
    return deed;
}

static void on_press(App *app, void *self, const Press *press) {
    static const Grade grades[] = {
        [DO_GOOD] = GRADE_GOOD, [DO_BAD] = GRADE_BAD, [DO_UNSURE] = GRADE_UNSURE};
    Labelling *labelling = self;
    Deed deed = press->repeat ? DEEDS : deed_of(labelling, press);
    Error error;
    if (deed == DO_LEAVE) {
        app_pop(app);
    } else if (deed == DO_WAY) {
        labelling->way_hidden = !labelling->way_hidden;
    } else if (deed <= DO_UNDO) {
        if (deed == DO_UNDO ? lesson_undo(&labelling->lesson, &error)
                            : lesson_grade(&labelling->lesson, grades[deed], &error))
            audio_cue(app->audio, deed == DO_UNDO ? CUE_MENU_BACK : CUE_MENU_CONFIRM);
        else
            app_complain(app, error.text);
    }
}

static Pace update(App *app, void *self, double seconds) {
    enum { RETRY_SECONDS = 5 };
    Labelling *labelling = self;
    Lesson *lesson = &labelling->lesson;
    Error error;
    if (app->clock >= labelling->retry_at && !lesson_prepare(lesson, &error)) {
        app_complain(app, error.text);
        labelling->retry_at = app->clock + RETRY_SECONDS;
    }
    const LabelRow *label = lesson_room(lesson);
    if (!label)
        return PACE_FULL;
    if (label->room.hash != labelling->shown) {
        scene_set_footer(app->scene, (int)(BAR_HEIGHT * app->ui.scale));
        showroom_enter(&labelling->show, app, &lesson->space.generator.nav.moves,
                       &label->room.level);
        labelling->shown = label->room.hash;
    } else if (app->away) {
        return PACE_IDLE;
    }
    showroom_play(&labelling->show, app, seconds);
    return PACE_FULL;
}

static void backdrop(App *app, void *self) {
    showroom_draw(&((Labelling *)self)->show, app);
}

static void draw_learning(const Ui *ui, const Lesson *lesson) {
    Style style = STYLE(TEXT_BODY, FACE_BOLD, COLOUR_DIM, .align = ALIGN_RIGHT);
    float x = ui->width - EDGE, y = BAR_HEIGHT / 2.0F;
    double error = lesson->trained ? active_half_total_error(lesson->mistakes) : NAN;
    if (isnan(error)) {
        ui_text(ui, x, y, style,
                lesson->trained ? "Too few labels yet to measure the error"
                : lesson->labels.count > LESSON_ROUND
                    ? "A forest needs both good rooms and bad ones"
                : lesson_room(lesson) ? "Would you want this room in your game?"
                                      : "");
        return;
    }
    style.colour = lesson->settled ? COLOUR_GOOD : COLOUR_TEXT;
    ui_print(ui, x, y, style, "Error %.0f%% ± %.0f on %d held-back rooms%s", 100 * error,
             100 * active_error_margin(lesson->mistakes),
             lesson->mistakes.good + lesson->mistakes.bad,
             lesson->settled ? ", no longer falling" : "");
}

static void draw_progress(const Ui *ui, const Lesson *lesson) {
    const Labels *labels = &lesson->labels;
    const LabelRow *label = lesson_room(lesson);
    int waiting = labels_count(labels, GRADE_WAITING);
    float x = EDGE, y = BAR_HEIGHT / 2.0F;
    ui_fill(ui, (SDL_FRect){0, 0, ui->width, BAR_HEIGHT}, ui_faded(COLOUR_INK, 0.8F));
    float done = (float)int_max(LESSON_ROUND - waiting, 0) / LESSON_ROUND;
    if (label) {
        ui_fill(ui, (SDL_FRect){0, BAR_HEIGHT - METER_HEIGHT, ui->width * done, METER_HEIGHT},
                COLOUR_GOLD);
        x += ui_print(ui, x, y, STYLE(TEXT_ROW, FACE_BLACK, COLOUR_TEXT), "Room %d", label->id) +
             EDGE;
    }
    x += ui_print(ui, x, y, STYLE(TEXT_BODY, FACE_BOLD, COLOUR_GOOD), "%d good",
                  labels_count(labels, GRADE_GOOD)) +
         EDGE;
    x += ui_print(ui, x, y, STYLE(TEXT_BODY, FACE_BOLD, COLOUR_BAD), "%d bad",
                  labels_count(labels, GRADE_BAD)) +
         EDGE;
    if (label)
        ui_print(ui, x, y, STYLE(TEXT_BODY, FACE_BOLD, COLOUR_DIM), "%d left in this round",
                 waiting);
    draw_learning(ui, lesson);
}

static void draw_keys(const App *app, Labelling *labelling) {
    static const char *const undoing[GRADES] = {"Undo", "Undo good", "Undo bad", "Undo not sure"};
    const Ui *ui = &app->ui;
    const LabelRow *last = lesson_last(&labelling->lesson);
    Device device = app->input.device;
    float y = ui->height - BAR_HEIGHT / 2.0F, x = EDGE;
    ui_fill(ui, (SDL_FRect){0, ui->height - BAR_HEIGHT, ui->width, BAR_HEIGHT},
            ui_faded(COLOUR_INK, 0.8F));
    for (Deed deed = 0; deed < DEEDS; deed++) {
        if (deed == DO_WAY) { // these stand at the right, so that they never move
            x = ui->width / 2;
            x = page_action_prompt(app, x, y, ACTION_LEFT, "") - EDGE;
            x = page_action_prompt(app, x, y, ACTION_RIGHT, "") - EDGE;
            x = page_action_prompt(app, x, y, ACTION_JUMP, "Try it");
            x = page_action_prompt(app, x, y, ACTION_RETRY, "Again");
        }
        float next = ui_prompt(ui, x, y, bindings_label(device, KEYS[deed].controls[device]),
                               deed == DO_UNDO && last ? undoing[last->grade] : KEYS[deed].name);
        labelling->areas[deed] = (SDL_FRect){x, y - BUTTON_HEIGHT / 2.0F, next - x, BUTTON_HEIGHT};
        x = next;
    }
}

static void draw(App *app, void *self) {
    Labelling *labelling = self;
    const Lesson *lesson = &labelling->lesson;
    const Ui *ui = &app->ui;
    if (!lesson_room(lesson)) {
        ui_dim(ui);
        ui_print(ui, ui->width / 2, ui->height / 2,
                 STYLE(TEXT_HEADING, FACE_BOLD, COLOUR_TEXT, .align = ALIGN_CENTRE),
                 "Building rooms to choose from: %d%%",
                 100 * lesson->pool.count / lesson->settings.pool_size);
    } else if (!labelling->way_hidden) {
        showroom_draw_routes(&labelling->show, app);
    }
    draw_progress(ui, lesson);
    draw_keys(app, labelling);
}

static void on_close(App *app, void *self) {
    Labelling *labelling = self;
    Lesson *lesson = &labelling->lesson;
    const Labels *labels = &lesson->labels;
    Error error;
    bool finished = lesson_finish(lesson, &error);
    printf("Labels: %d good and %d bad, in %s\n", labels_count(labels, GRADE_GOOD),
           labels_count(labels, GRADE_BAD), lesson->settings.labels);
    if (!finished) {
        app_complain(app, error.text);
        app->status = EXIT_BAD_INPUT;
    } else if (lesson->trained) {
        printf("Forest: %s\nGive it to foothold or to foothold-lab generate as --forest FILE.\n",
               lesson->settings.forest);
    } else {
        printf("No forest yet: it needs more rooms, both good and bad.\n");
    }
    showroom_close(&labelling->show);
    lesson_free(lesson);
}

static const ScreenKind LABELLING = {
    "Label",          sizeof(Labelling),    .pointer = true, .press = on_press,
    .update = update, .backdrop = backdrop, .draw = draw,    .close = on_close,
};

bool label_open(App *app, Error *error) {
    const Launch *launch = &app->launch;
    LessonSettings settings = {launch->labels, launch->taught, launch->space, LESSON_POOL};
    Lesson lesson;
    if (!lesson_open(&lesson, &settings, error))
        return false;
    ((Labelling *)app_push(app, &LABELLING))->lesson = lesson;
    return true;
}
