// One level of a study, and its summary. It shows what play shows, but for all that would give the
// condition away: the seed, the level's name, the director and the difficulty.
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/study/station.h"
#include "game/views/hud.h"

#include <math.h>

enum { COUNT_FROM = 3 };
static const double COUNT_SECONDS = 0.7; // for each number

typedef struct {
    Station *station;
    Stage stage;
    const char *heading;
    Assists assists;
    double countdown; // seconds left before a resumed level moves
    int lingered;     // ticks since the level ended
    int dropped;      // frames that have yet to be noted
} Round;

static const ScreenKind ROUND, RECAP;

static bool note_drops(App *app, Round *round) {
    char count[16];
    snprintf(count, sizeof count, "%d", round->dropped);
    bool none = round->dropped == 0;
    round->dropped = 0;
    return none || station_note(app, round->station, "frames_dropped", count);
}

static bool note_assists(App *app, Round *round) {
    for (Remark remark; remarks_next_assist(&round->assists, &app->settings, &remark);)
        if (!station_note(app, round->station, remark.name, remark.value))
            return false;
    return true;
}

static bool suspend(App *app, Round *round) {
    audio_pause(app->audio, true);
    return note_drops(app, round) && station_note(app, round->station, "pause", "on");
}

void round_interrupt(App *app, const char *why) {
    Round *round = app->top->self;
    if (app->top->kind == &ROUND && suspend(app, round))
        recess_open(app, round->station, &round->stage, why);
}

static void on_press(App *app, void *self, const Press *press) {
    Round *round = self;
    if (page_pauses(press))
        round_interrupt(app, NULL);
    else if (press->action == ACTION_MAP && round->stage.rooms > 1 && suspend(app, round))
        maze_map_open(app, &round->stage);
}

static void on_resume(App *app, void *self) {
    Round *round = self;
    audio_pause(app->audio, false);
    input_settle(&app->input);
    station_note(app, round->station, "pause", "off");
}

static void play_tick(App *app, Round *round) {
    Station *station = round->station;
    bool on_the_second = round->stage.play->tick % TICKS_PER_SECOND == 0;
    if (!note_assists(app, round) || (on_the_second && !note_drops(app, round)))
        return;
    if (flow_tick(station->flow, input_tick(&app->input), (int64_t)(app->clock * 1000),
                  &station->error))
        stage_tick(&round->stage, app);
    else
        station_proceed(app, station, false);
}

static void tick(App *app, Round *round) {
    if (round->station->view->step == STEP_PLAY) {
        play_tick(app, round);
    } else if (round->lingered++ < STAGE_LINGER_TICKS) {
        stage_linger(&round->stage, app);
    } else if (note_drops(app, round)) {
        station_beware(app, round->station);
        *(Round **)app_push(app, &RECAP) = round;
    }
}

static Pace update(App *app, void *self, double seconds) {
    Round *round = self;
    if (round->countdown > 0) {
        round->countdown -= seconds;
        input_settle(&app->input);
        return PACE_FULL;
    }
    if (round->station->view->step == STEP_PLAY && round->stage.play->tick > 0)
        round->dropped += (int)fmax(seconds * TICKS_PER_SECOND - 0.5, 0);
    int ticks = stepper_advance(&round->stage.stepper, seconds, app->settings.speed);
    for (int i = 0; i < ticks && app->top->self == self; i++)
        tick(app, round);
    return PACE_FULL;
}

static void backdrop(App *app, void *self) {
    stage_draw(&((Round *)self)->stage, app);
}

static void draw_countdown(const Ui *ui, double seconds) {
    SDL_FRect plate = {ui->width / 2 - 110, 60, 220, 64};
    ui_tile(ui, plate, COLOUR_WELL);
    ui_print(ui, ui->width / 2, plate.y + plate.h / 2,
             STYLE(TEXT_HEADING, FACE_BLACK, COLOUR_GOLD, .align = ALIGN_CENTRE), "Ready: %d",
             (int)ceil(seconds / COUNT_SECONDS));
}

// The keys show at the start of a block, and for a while once the level may be skipped.
static void draw(App *app, void *self) {
    const Round *round = self;
    const FlowView *view = round->station->view;
    int tick = round->stage.play->tick;
    bool skippable = view->may_skip && tick < round->station->study.skip_ticks + PAGE_PROMPT_TICKS;
    hud_draw(app, &round->stage, round->heading);
    if (round->countdown > 0)
        draw_countdown(&app->ui, round->countdown);
    if (skippable || round->countdown > 0 ||
        (view->block && view->level == 1 && tick < PAGE_PROMPT_TICKS))
        page_play_prompts(app, view->may_skip ? "Pause, or skip this level" : "Pause",
                          round->stage.rooms > 1);
}

static void on_close(App *app, void *self) {
    audio_pause(app->audio, false);
    stage_close(&((Round *)self)->stage);
}

static const ScreenKind ROUND = {
    "Play",       sizeof(Round),       .press = on_press, .update = update, .backdrop = backdrop,
    .draw = draw, .resume = on_resume, .close = on_close};

void round_open(App *app, Station *station) {
    Round *round = app_push(app, &ROUND);
    *round = (Round){station, .heading = station_whereabouts(&app->top->arena, station),
                     .countdown = station->view->resumed ? COUNT_FROM * COUNT_SECONDS : 0};
    stage_open(&round->stage, app, run_play(station->view->run), false);
    input_settle(&app->input);
}

static void press_recap(App *app, void *self, const Press *press) {
    Station *station = (*(Round **)self)->station;
    if (station_ignores(app, station, press))
        return;
    if (press->intent == INTENT_CONFIRM || press->intent == INTENT_CLICK) {
        audio_cue(app->audio, CUE_MENU_CONFIRM);
        if (press->action != ACTION_NONE)
            station_beware(app, station);
        station_proceed(app, station, flow_continue(station->flow, &station->error));
    } else if (press->intent == INTENT_BACK || press->action == ACTION_PAUSE) {
        recess_open(app, station, NULL, NULL);
    }
}

static void draw_recap(App *app, void *self) {
    const Round *round = *(Round **)self;
    const Play *play = round->stage.play;
    int left = round->station->view->ticks_left;
    char time[HUD_TIME_SIZE];
    SDL_FRect body = page_draw(app,
                               play->phase == PLAY_LEVEL_WON    ? "Cleared"
                               : play->phase == PLAY_LEVEL_LOST ? "Out of lives"
                                                                : "Time is up",
                               round->heading, SUMMARY_WIDTH, SUMMARY_CARD_HEIGHT);
    summary_draw_score(&app->ui, body, play->score);
    page_prompts(app, body, "Continue", "Menu");
    if (left > 0)
        ui_print(&app->ui, body.x + body.w, page_footer(body),
                 STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM, .align = ALIGN_RIGHT), "%s left to play",
                 hud_time(left + TICKS_PER_SECOND - 1, false, time));
}

static const ScreenKind RECAP = {"Summary", sizeof(Round *), .press = press_recap,
                                 .draw = draw_recap};
