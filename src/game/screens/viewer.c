// Watching a recording: the world above, and below it the caption, the timeline and the commands.
// It pauses at the end; but where nobody has touched it, it closes, so that a script can go on.
#include "base/maths.h"
#include "game/screens/screens.h"
#include "game/viewer/choice.h"
#include "game/viewer/commands.h"
#include "game/viewer/desk.h"
#include "game/viewer/ending.h"
#include "game/viewer/film.h"
#include "game/viewer/layers.h"
#include "game/views/hud.h"

enum {
    LINGER_TICKS = TICKS_PER_SECOND, // at the end of a level
    NOTICE_TICKS = 3 * TICKS_PER_SECOND,
    SKIP_TICKS = 5 * TICKS_PER_SECOND,
    LEAD_TICKS = TICKS_PER_SECOND,      // shown before a death, unless paused
    GRACE_TICKS = TICKS_PER_SECOND / 2, // so soon after a place, going back passes it
    NO_TICK = -1,
};
enum { MIN_SPEED = 25, USUAL_SPEED = 100, MAX_HEARD_SPEED = 200, MAX_SPEED = 1600 }; // percent
enum { PANEL_HEIGHT = CAPTION_HEIGHT + TIMEBAR_HEIGHT + COMMANDS_HEIGHT };           // units
enum { EDGE = 20, LENGTH_WIDTH = 76, NOTICE_TOP = 52 };
static const double POINTER_SECONDS = 2; // that the timeline's tip stays after the pointer moved

typedef struct {
    Desk desk;
    Hindsight hindsight;
    Commands commands;
    Timebar bar;
    Error notice; // about the recording's ending, or empty
    int speed;
    int lingered;  // ticks since the level or the recording ended
    int wanted;    // the tick to seek to in this frame, or NO_TICK
    bool touched;  // someone is there
    bool dragging; // the last click was on the timeline
    SDL_FPoint pointer;
    double pointer_until; // by the app's clock
} Viewer;

static int present_tick(const Viewer *viewer) {
    return viewer->wanted == NO_TICK ? viewer->desk.reel.play->tick : viewer->wanted;
}

// However many presses ask for one, a frame has one seek.
static void go_to(Viewer *viewer, int tick) {
    viewer->wanted = int_clamp(tick, 0, viewer->bar.timeline->ticks);
}

static void catch_up(App *app, Viewer *viewer) {
    Reel *reel = &viewer->desk.reel;
    if (viewer->wanted == NO_TICK)
        return;
    if (viewer->wanted == reel->play->tick + 1)
        reel_step(reel, app);
    else if (viewer->wanted != reel->play->tick)
        reel_seek(reel, app, viewer->wanted);
    viewer->wanted = NO_TICK;
    viewer->lingered = 0;
}

static void set_paused(App *app, Viewer *viewer, bool paused) {
    viewer->commands.paused = paused;
    audio_pause(app->audio, paused);
    app->dirty = true;
}

// Stays where there is no such moment in that direction.
static void go_to_moment(Viewer *viewer, MomentKind kind, bool forward) {
    const Timeline *timeline = viewer->bar.timeline;
    bool playing = !viewer->commands.paused;
    int lead = playing && kind == MOMENT_DEATH ? LEAD_TICKS : 0;
    int now = present_tick(viewer) - (playing && !forward ? GRACE_TICKS : 0);
    for (int i = 0; i < timeline->moment_count; i++) {
        const Moment *moment = &timeline->moments[forward ? i : timeline->moment_count - 1 - i];
        int tick = moment->tick - lead;
        if (moment->kind == kind && (forward ? tick > now : tick < now)) {
            go_to(viewer, tick);
            return;
        }
    }
}

static void navigate(App *app, Viewer *viewer, ViewerCommand command) {
    int now = present_tick(viewer), last = viewer->bar.timeline->ticks;
    if (command == COMMAND_PLAY) {
        if (viewer->commands.paused && now == last)
            go_to(viewer, 0);
        set_paused(app, viewer, !viewer->commands.paused);
    } else if (command <= COMMAND_STEP) {
        set_paused(app, viewer, true);
        go_to(viewer, now + (command == COMMAND_STEP ? 1 : -1));
    } else if (command <= COMMAND_SKIP) {
        go_to(viewer, now + (command == COMMAND_SKIP ? SKIP_TICKS : -SKIP_TICKS));
    } else if (command <= COMMAND_DEATH) {
        go_to_moment(viewer, MOMENT_DEATH, command == COMMAND_DEATH);
    } else if (command <= COMMAND_ROOM) {
        go_to_moment(viewer, MOMENT_ROOM, command == COMMAND_ROOM);
    } else if (command <= COMMAND_END) {
        go_to(viewer, command == COMMAND_END ? last : 0);
    } else {
        int speed = command == COMMAND_FASTER ? viewer->speed * 2 : viewer->speed / 2;
        viewer->speed = int_clamp(speed, MIN_SPEED, MAX_SPEED);
    }
}

static void inspect(App *app, Viewer *viewer, ViewerCommand command) {
    Reel *reel = &viewer->desk.reel;
    catch_up(app, viewer);
    reel->trail ^= command == COMMAND_TRAIL;
    reel->ghosts ^= command == COMMAND_GHOSTS;
    reel->overlay.shown ^= command == COMMAND_BOXES;
    if (command == COMMAND_MARK_FIRST || command == COMMAND_MARK_LAST) {
        desk_mark(&viewer->desk, command == COMMAND_MARK_FIRST);
    } else if (command == COMMAND_DIRECTOR) {
        choice_open(app, &viewer->hindsight, reel->footage);
    } else if (command == COMMAND_MENU) {
        set_paused(app, viewer, true);
        desk_open_export(app, &viewer->desk);
    } else if (command == COMMAND_LEAVE) {
        app_pop(app);
    }
}

static bool is_on_bar(const Viewer *viewer) {
    return ui_holds(ui_inset(viewer->bar.area, -EDGE, 0), viewer->pointer);
}

static void on_mouse(App *app, Viewer *viewer, const Press *press) {
    viewer->pointer = press->at;
    viewer->pointer_until = app->clock + POINTER_SECONDS;
    if (press->intent != INTENT_DRAG)
        viewer->dragging = press->intent == INTENT_CLICK && is_on_bar(viewer);
    if (viewer->dragging && press->intent == INTENT_DRAG)
        set_paused(app, viewer, true);
    if (viewer->dragging)
        go_to(viewer, timebar_tick(&viewer->bar, press->at.x, press->intent == INTENT_CLICK));
    else if (press->intent == INTENT_CLICK && press->at.y < app->ui.height - PANEL_HEIGHT)
        navigate(app, viewer, COMMAND_PLAY);
}

static void on_press(App *app, void *self, const Press *press) {
    Viewer *viewer = self;
    viewer->touched = true;
    if (press->intent >= INTENT_POINT)
        on_mouse(app, viewer, press);
    ViewerCommand command = commands_read(&viewer->commands, press);
    if (command <= COMMAND_FASTER)
        navigate(app, viewer, command);
    else if (command != COMMAND_NONE)
        inspect(app, viewer, command);
}

// False once it has stopped.
static bool run_tick(App *app, Viewer *viewer) {
    Reel *reel = &viewer->desk.reel;
    int last = viewer->touched ? reel->timeline->ticks : viewer->desk.marked.last;
    bool ended = reel->play->tick == last;
    int linger = ended && ending_status(reel->timeline) ? NOTICE_TICKS : LINGER_TICKS;
    if ((ended || play_level_over(reel->play)) && viewer->lingered++ < linger) {
        stage_linger(&reel->stage, app);
        return true;
    }
    viewer->lingered = 0;
    if (!ended)
        return reel_step(reel, app);
    if (viewer->touched)
        set_paused(app, viewer, true);
    else
        app_pop(app);
    return false;
}

static Pace update(App *app, void *self, double seconds) {
    Viewer *viewer = self;
    Stage *stage = &viewer->desk.reel.stage;
    stage->silent = viewer->commands.paused || viewer->speed > MAX_HEARD_SPEED;
    catch_up(app, viewer);
    if (viewer->commands.paused)
        return PACE_IDLE;
    int ticks = stepper_advance(&stage->stepper, seconds, viewer->speed);
    while (ticks > 0 && run_tick(app, viewer))
        ticks--;
    return PACE_FULL;
}

static void backdrop(App *app, void *self) {
    Viewer *viewer = self;
    Reel *reel = &viewer->desk.reel;
    scene_set_footer(app->scene, (int)(PANEL_HEIGHT * app->ui.scale));
    reel_draw(reel, app, viewer->commands.paused ? 1 : stepper_fraction(&reel->stage.stepper));
}

static void draw_notice(const Ui *ui, const Viewer *viewer) {
    if (viewer->bar.timeline->ending != REPLAY_CUT) {
        ui_warning(ui, NOTICE_TOP, viewer->notice.text);
        return;
    }
    Style style = STYLE(TEXT_SMALL, FACE_BLACK, COLOUR_INK, .align = ALIGN_CENTRE);
    float width = ui_text_width(ui, style, viewer->notice.text) + 24;
    ui_tile(ui, (SDL_FRect){(ui->width - width) / 2, NOTICE_TOP - 4, width, 26}, COLOUR_GOLD);
    ui_text(ui, ui->width / 2, NOTICE_TOP + 9, style, viewer->notice.text);
}

static void draw(App *app, void *self) {
    Viewer *viewer = self;
    const Ui *ui = &app->ui;
    const Reel *reel = &viewer->desk.reel;
    Commands *commands = &viewer->commands;
    float top = ui->height - PANEL_HEIGHT, bar_top = top + CAPTION_HEIGHT;
    char state[32], length[HUD_TIME_SIZE];
    snprintf(state, sizeof state, "%s %g×",
             reel->play->tick == reel->timeline->ticks ? "The end"
             : commands->paused                        ? "Paused"
                                                       : "Playing",
             (double)viewer->speed / USUAL_SPEED);
    ui_fill(ui, (SDL_FRect){0, top, ui->width, PANEL_HEIGHT}, COLOUR_WELL);
    layers_draw_caption(ui, reel->footage, top, state);
    viewer->bar.area =
        (SDL_FRect){EDGE, bar_top, ui->width - 2 * EDGE - LENGTH_WIDTH, TIMEBAR_HEIGHT};
    timebar_draw(&viewer->bar, ui, reel->play->tick, viewer->desk.marked);
    ui_text(ui, ui->width - EDGE, bar_top + 20,
            STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM, .align = ALIGN_RIGHT),
            hud_time(reel->timeline->ticks, true, length));
    commands->lit[COMMAND_TRAIL] = reel->trail;
    commands->lit[COMMAND_GHOSTS] = reel->ghosts;
    commands->lit[COMMAND_BOXES] = reel->overlay.shown;
    commands_draw(commands, app, bar_top + TIMEBAR_HEIGHT, viewer->pointer);
    timebar_draw_legend(ui, ui->width - EDGE, ui->height - 18);
    if (is_on_bar(viewer) && !viewer->dragging && app->clock < viewer->pointer_until)
        timebar_draw_tip(&viewer->bar, ui, viewer->pointer.x);
    if (viewer->notice.text[0])
        draw_notice(ui, viewer);
}

static void on_close(App *app, void *self) {
    Viewer *viewer = self;
    audio_pause(app->audio, false);
    scene_set_footer(app->scene, 0);
    hindsight_close(&viewer->hindsight);
    reel_close(&viewer->desk.reel, app);
    footage_close(viewer->desk.reel.footage);
}

static const ScreenKind VIEWER = {
    "Replay",         sizeof(Viewer),       .pointer = true, .press = on_press,
    .update = update, .backdrop = backdrop, .draw = draw,    .close = on_close,
};

void viewer_open(App *app, const char *path) {
    Error error;
    Footage *footage = footage_open(path, &error);
    if (app->launch.replay)
        app->status = footage ? ending_status(footage_timeline(footage)) : EXIT_BAD_INPUT;
    if (!footage) {
        app_complain(app, error.text);
        return;
    }
    const Timeline *timeline = footage_timeline(footage);
    Viewer *viewer = app_push(app, &VIEWER);
    *viewer =
        (Viewer){.desk = {arena_string(&app->top->arena, path), .marked = {0, timeline->ticks}},
                 .bar = {.timeline = timeline},
                 .speed = USUAL_SPEED,
                 .wanted = NO_TICK};
    if (app->launch.replay && !film_span(&app->launch, timeline, &viewer->desk.marked, &error))
        app_complain(app, error.text);
    reel_open(&viewer->desk.reel, app, footage, viewer->desk.marked.first);
    viewer->desk.reel.trail = true;
    if (ending_notice(timeline, &viewer->notice) && ending_status(timeline))
        fprintf(stderr, "foothold: %s\n", timeline->fault.text);
}
