#include "game/study/station.h"

#include "game/remarks.h"
#include "run/study/bundle.h"
#include "run/study/roster.h"

static const double CALM_SECONDS = 0.5;

static const ScreenKind STATION;

static void close_flow(Station *station) {
    flow_close(station->flow, &(Error){0});
    station->flow = NULL;
    station->view = NULL;
}

bool station_begin(App *app, Station *station, const char *id) {
    const Launch *launch = &app->launch;
    close_flow(station);
    station->bundle = launch->bundles
                          ? arena_format(station->arena, "%s" BUNDLE_ENDING,
                                         roster_home(station->arena, launch->bundles, id))
                          : NULL;
    FlowOptions options = {launch->out, id, .group = launch->group, .bundle = station->bundle};
    if (!(station->flow = flow_open(&station->study, &options, &station->error)))
        return false;
    station->id = arena_string(station->arena, id);
    station->view = flow_view(station->flow);
    station->returning = station->view->step > STEP_CONSENT && station->view->step < STEP_FINISHED;
    app->status = EXIT_DONE;
    return true;
}

void station_forget(Station *station) {
    close_flow(station);
    station->id = NULL;
    station->returning = false;
}

void station_proceed(App *app, Station *station, bool done) {
    if (done || station->view->step == STEP_FAILED)
        app_pop_to(app, &STATION);
    else
        app_complain(app, station->error.text);
}

bool station_note(App *app, Station *station, const char *name, const char *value) {
    bool noted = !station->flow || flow_note(station->flow, name, value,
                                             (int64_t)(app->clock * 1000), &station->error);
    if (!noted)
        app_pop_to(app, &STATION);
    return noted;
}

void station_beware(const App *app, Station *station) {
    station->wary_until = app->clock + CALM_SECONDS;
}

// Any other key, or a click, shows that the hands have left the game's.
bool station_ignores(const App *app, Station *station, const Press *press) {
    bool pad = press->device == DEVICE_GAMEPAD, key = !pad && press->control >= 0;
    if (app->clock >= station->wary_until || !(pad || key || press->intent == INTENT_CLICK))
        return false;
    bool playing = pad ? press->action != ACTION_PAUSE
                       : key && bindings_action(&app->settings.bindings, DEVICE_KEYBOARD,
                                                press->control) < MOVE_ACTIONS;
    station->wary_until = playing ? app->clock + CALM_SECONDS : 0;
    return playing;
}

const char *station_whereabouts(Arena *arena, const Station *station) {
    const FlowView *view = station->view;
    int blocks = study_blocks(&station->study);
    const char *round =
        view->block && blocks > 1 ? arena_format(arena, "Round %d of %d", view->block, blocks) : "";
    if (!view->level)
        return round;
    return arena_format(arena, "%s%s%s %d%s", round, *round ? " · " : "",
                        view->block ? "Level" : "Tutorial", view->level,
                        view->levels ? arena_format(arena, " of %d", view->levels) : "");
}

static void show_step(App *app, void *self) {
    Station *station = self;
    Step step = station->flow ? station->view->step : STEP_FAILED;
    if (!station->id)
        typing_open_id(app, station);
    else if (station->returning && step < STEP_FINISHED)
        notice_open_welcome(app, station);
    else if (step == STEP_PLAY || step == STEP_SUMMARY)
        round_open(app, station);
    else if (step != STEP_QUESTION)
        notice_open_step(app, station);
    else if (station->view->question->kind == QUESTION_TEXT)
        typing_open_answer(app, station);
    else
        picking_open(app, station);
}

// The lowest screen hears last, so it alone may close others while an alert goes round.
static void on_alert(App *app, void *self, Alert alert) {
    Remark remark = remarks_alert(alert);
    if (station_note(app, self, remark.name, remark.value) && alert != ALERT_FOCUS_BACK)
        round_interrupt(app, remarks_why_paused(alert));
}

static void backdrop(App *app, void *self) {
    (void)self;
    ui_fill(&app->ui, (SDL_FRect){0, 0, app->ui.width, app->ui.height}, COLOUR_RAISED);
}

static void on_close(App *app, void *self) {
    Station *station = self;
    if (flow_close(station->flow, &station->error))
        return;
    app_complain(app, station->error.text);
    app->status = EXIT_BAD_INPUT;
}

static const ScreenKind STATION = {
    "Study",           sizeof(Station),  .backdrop = backdrop, .resume = show_step,
    .alert = on_alert, .close = on_close};

bool station_open(App *app, Error *error) {
    const Launch *launch = &app->launch;
    Station *station = app_push(app, &STATION);
    station->arena = &app->top->arena;
    if (!study_load(station->arena, launch->study, &station->study, error))
        return false;
    if (launch->group > study_groups(&station->study))
        return FAIL(error, launch->study, 0, "there is no group %d; the last is %d", launch->group,
                    study_groups(&station->study));
    if (!launch->participant)
        return roster_admits(station->arena, launch->out, &station->study, error);
    bool begun = station_begin(app, station, launch->participant);
    *error = station->error;
    return begun;
}

void station_show(App *app) {
    show_step(app, app->top->self);
}
