// Watching a recording, with pause and fast forward. It closes by itself soon after the end; one
// that differs from the simulation or is damaged says so, and sets the exit status of
// `foothold replay`.
#include "base/maths.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/views/hud.h"
#include "game/views/overlay.h"

enum { LINGER_TICKS = TICKS_PER_SECOND, FAULT_TICKS = 3 * TICKS_PER_SECOND, MAX_SPEED = 800 };

typedef struct {
    Replay *replay;
    ReplayStatus status;
    Stage stage;
    Overlay overlay;
    int speed;    // percent
    int lingered; // ticks since the level or the recording ended
    bool paused;
} Viewer;

static void on_press(App *app, void *self, const Press *press) {
    Viewer *viewer = self;
    overlay_press(&viewer->overlay, press);
    if (press->intent == INTENT_BACK) {
        app_pop(app);
    } else if (press->intent == INTENT_LEFT || press->intent == INTENT_RIGHT) {
        int speed = press->intent == INTENT_LEFT ? viewer->speed / 2 : viewer->speed * 2;
        viewer->speed = int_clamp(speed, 50, MAX_SPEED);
    } else if (press->intent == INTENT_CONFIRM || press->intent == INTENT_CLICK ||
               press->action == ACTION_PAUSE) {
        viewer->paused = !viewer->paused;
        audio_pause(app->audio, viewer->paused);
    }
}

static void step(App *app, Viewer *viewer) {
    Error error;
    viewer->lingered = 0;
    viewer->status = replay_step(viewer->replay, &error);
    if (viewer->status == REPLAY_PLAYING) {
        stage_tick(&viewer->stage, app);
        return;
    }
    stage_sync(&viewer->stage, app);
    if (viewer->status <= REPLAY_CUT)
        return;
    app_complain(app, error.text);
    if (app->launch.replay)
        app->status = viewer->status == REPLAY_DIFFERS ? EXIT_ANSWER_NO : EXIT_BAD_INPUT;
}

static Pace update(App *app, void *self, double seconds) {
    Viewer *viewer = self;
    if (viewer->paused)
        return PACE_IDLE;
    viewer->stage.silent = viewer->speed > 200;
    for (int ticks = stepper_advance(&viewer->stage.stepper, seconds, viewer->speed); ticks > 0;
         ticks--) {
        bool ended = viewer->status != REPLAY_PLAYING;
        int linger = viewer->status > REPLAY_CUT ? FAULT_TICKS : LINGER_TICKS;
        if ((ended || play_level_over(viewer->stage.play)) && viewer->lingered++ < linger) {
            stage_linger(&viewer->stage, app);
        } else if (ended) {
            app_pop(app);
            break;
        } else {
            step(app, viewer);
        }
    }
    return PACE_FULL;
}

static void backdrop(App *app, void *self) {
    stage_draw(&((Viewer *)self)->stage, app);
}

static void draw_keys(const Ui *ui, float x, float y, Keys keys) {
    static const struct {
        Keys key;
        Side side;
    } caps[] = {{KEY_LEFT, SIDE_LEFT},
                {KEY_DOWN, SIDE_BOTTOM},
                {KEY_JUMP, SIDE_TOP},
                {KEY_RIGHT, SIDE_RIGHT}};
    for (int i = 0; i < COUNT_OF(caps); i++) {
        SDL_FPoint at = {x + (float)i * 32, y};
        bool down = keys & caps[i].key;
        ui_dot(ui, at, 14, down ? COLOUR_GOLD : COLOUR_RAISED);
        ui_arrow(ui, at, caps[i].side, down ? COLOUR_INK : COLOUR_DIM);
    }
}

static void draw(App *app, void *self) {
    Viewer *viewer = self;
    const Ui *ui = &app->ui;
    char name[HUD_HEADING_SIZE], speed[32];
    overlay_draw(&viewer->overlay, app, viewer->stage.play);
    hud_draw(app, &viewer->stage, viewer_name(viewer->replay, name, sizeof name));
    SDL_FRect strip = page_strip(app);
    float x = page_prompts(app, strip, viewer->paused ? "Play" : "Pause", "Leave");
    float y = page_footer(strip);
    snprintf(speed, sizeof speed, "Speed %g×", viewer->speed / 100.0);
    ui_prompt(ui, x, y, "Left / Right", speed);
    ui_text(ui, ui->width - 166, y, STYLE(TEXT_BODY, FACE_BLACK, COLOUR_GOLD, .align = ALIGN_RIGHT),
            viewer->status != REPLAY_PLAYING ? "The end"
            : viewer->paused                 ? "Replay paused"
                                             : "Replay");
    draw_keys(ui, ui->width - 130, y, viewer->stage.play->keys);
}

static void on_close(App *app, void *self) {
    Viewer *viewer = self;
    audio_pause(app->audio, false);
    overlay_close(&viewer->overlay);
    stage_close(&viewer->stage);
    replay_close(viewer->replay);
}

static const ScreenKind VIEWER = {
    "Replay",     sizeof(Viewer),    .press = on_press, .update = update, .backdrop = backdrop,
    .draw = draw, .close = on_close,
};

Replay *viewer_load(const char *path, Error *error) {
    Replay *replay = replay_open(path, error);
    if (!replay || replay_play(replay)->room)
        return replay;
    if (replay_step(replay, error) <= REPLAY_CUT)
        error_set(error, path, 0, "the recording ends before its first room");
    replay_close(replay);
    return NULL;
}

void viewer_open(App *app, Replay *replay) {
    Viewer *viewer = app_push(app, &VIEWER);
    *viewer = (Viewer){.replay = replay, .speed = 100};
    stage_open(&viewer->stage, app, replay_play(replay), false);
}

const char *viewer_name(const Replay *replay, char *text, size_t size) {
    const ReplayInfo *info = replay_info(replay);
    Mode mode = replay_play(replay)->settings.mode;
    const char *file = strrchr(info->level, '/') ? strrchr(info->level, '/') + 1 : info->level;
    snprintf(text, size, "%.48s%s%.24s",
             mode == MODE_LEVEL  ? file
             : mode == MODE_MAZE ? "Maze"
                                 : "Adaptive run",
             *info->bot ? ", by " : "", info->bot);
    return text;
}
