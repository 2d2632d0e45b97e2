// Play itself: the player's keys, the solver's or a bot's, into a session at the fixed step.
#include "game/pilot.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/views/hud.h"
#include "game/views/overlay.h"
#include "nav/proof.h"

enum { VETTING_BUDGET = SOLVER_FULL_BUDGET / 20 }; // states: few enough not to hold up a reload

typedef struct {
    Session session;
    Overlay overlay;
    Pilot pilot;  // open under --autoplay and --bot
    int lingered; // ticks since the level ended
    bool paused;
} Playing;

static void suspend(App *app, Playing *playing) {
    playing->paused = true;
    session_pause(&playing->session, app, true);
}

static void pause_play(App *app, Playing *playing, const char *why) {
    suspend(app, playing);
    pause_open(app, &playing->session, why);
}

static void on_press(App *app, void *self, const Press *press) {
    Playing *playing = self;
    const Session *session = &playing->session;
    overlay_press(&playing->overlay, press);
    if (page_pauses(press)) {
        pause_play(app, playing, NULL);
    } else if (press->action == ACTION_MAP && session->stage.rooms > 1) {
        suspend(app, playing);
        maze_map_open(app, &session->stage);
    } else if (press->action == ACTION_DIRECTOR && run_director(session->run) &&
               !play_level_over(session->play)) {
        suspend(app, playing);
        director_view_open(app, run_director(session->run));
    }
}

static void on_alert(App *app, void *self, Alert alert) {
    Playing *playing = self;
    Remark remark = remarks_alert(alert);
    session_note(&playing->session, app, remark.name, remark.value);
    if (alert != ALERT_FOCUS_BACK && app->top->self == self && !app->launch.autoplay)
        pause_play(app, playing, remarks_why_paused(alert));
}

static void on_resume(App *app, void *self) {
    Playing *playing = self;
    if (playing->paused)
        session_pause(&playing->session, app, false);
    playing->paused = false;
    input_settle(&app->input);
}

static void vet(App *app, const Session *session) {
    const Play *play = session->play;
    if (!app->launch.run.level)
        return;
    Nav nav;
    Error finding;
    nav_open(&nav);
    if (!proof_of_drawing(&nav, &play->room->level, play->settings.rules, VETTING_BUDGET,
                          app->launch.run.level, &finding))
        app_complain(app, finding.text);
    nav_close(&nav);
}

// Also under the pause menu, which is where the game is while a designer is in their editor.
static void reload(App *app, void *self) {
    Session *session = &((Playing *)self)->session;
    Error error;
    if (session->play->settings.mode != MODE_LEVEL)
        return;
    Reload reload = run_reload(session->run, &error);
    if (reload == RELOAD_DONE) {
        app->notice = (Error){0};
        app->dirty = true;
        stage_sync(&session->stage, app);
        vet(app, session);
    } else if (reload == RELOAD_BROKEN) {
        app_complain(app, error.text);
        app->notice_until = INFINITY;
    }
}

static void tick(App *app, Playing *playing) {
    Session *session = &playing->session;
    if (!play_level_over(session->play)) {
        playing->lingered = 0;
        session_step(session, app, input_tick(&app->input));
    } else if (playing->lingered++ < STAGE_LINGER_TICKS) {
        stage_linger(&session->stage, app);
    } else {
        summary_open(app, session);
    }
}

static void autoplay(App *app, Playing *playing) {
    Session *session = &playing->session;
    const Play *play = session->play;
    Keys keys;
    if (play->room_count + play_level_over(play) > app->launch.autoplay) {
        app_pop(app);
    } else if (play_level_over(play)) {
        if (app->launch.bot && playing->lingered++ < STAGE_LINGER_TICKS)
            stage_linger(&session->stage, app);
        else
            session_next_level(session, app);
    } else if (pilot_keys(&playing->pilot, play, &keys)) {
        playing->lingered = 0;
        session_step(session, app, keys);
    } else {
        app_complain(app, "the solver finds no way through this room");
        app->status = EXIT_ANSWER_NO;
        app_pop(app);
    }
}

static Pace update(App *app, void *self, double seconds) {
    Playing *playing = self;
    int ticks = app->launch.hurry ? app->launch.hurry
                                  : stepper_advance(&playing->session.stage.stepper, seconds,
                                                    app->settings.speed);
    for (int i = 0; i < ticks && app->top && app->top->self == self; i++)
        (app->launch.autoplay ? autoplay : tick)(app, playing);
    return PACE_FULL;
}

static void backdrop(App *app, void *self) {
    const Session *session = &((Playing *)self)->session;
    stage_draw(&session->stage, app);
}

// A reminder of the keys, for the first seconds of a run.
static void draw_prompts(const App *app, const Session *session) {
    SDL_FPoint at = page_play_prompts(app, "Pause", session->stage.rooms > 1);
    if (run_director(session->run))
        page_action_prompt(app, at.x, at.y, ACTION_DIRECTOR, "Director");
}

static void draw(App *app, void *self) {
    Playing *playing = self;
    const Session *session = &playing->session;
    char heading[HUD_HEADING_SIZE];
    overlay_draw(&playing->overlay, app, session->play);
    hud_draw(app, &session->stage, session_heading(session, heading, sizeof heading));
    if (session->play->tick < PAGE_PROMPT_TICKS && session->course < COURSE_TUTORIAL &&
        !app->launch.autoplay)
        draw_prompts(app, session);
    if (app->launch.bot)
        ui_print(&app->ui, 20, app->ui.height - 24,
                 STYLE(TEXT_BODY, FACE_BOLD, COLOUR_TEXT, .shadow = true), "Played by the bot %s",
                 app->launch.bot);
}

static void on_close(App *app, void *self) {
    Playing *playing = self;
    if (app->launch.autoplay)
        pilot_close(&playing->pilot);
    overlay_close(&playing->overlay);
    session_close(&playing->session, app);
}

static const ScreenKind PLAYING = {
    "Play",
    sizeof(Playing),
    .press = on_press,
    .update = update,
    .poll = reload,
    .backdrop = backdrop,
    .draw = draw,
    .resume = on_resume,
    .alert = on_alert,
    .close = on_close,
};

void playing_open(App *app, Run *run, CourseKind course) {
    if (!run)
        return;
    Playing *playing = app_push(app, &PLAYING);
    session_open(&playing->session, app, run, course);
    if (app->launch.autoplay)
        pilot_open(&playing->pilot, app->launch.bot, run_settings(run)->seed);
    vet(app, &playing->session);
    input_settle(&app->input);
}

void playing_start(App *app, CourseKind course) {
    playing_open(app, course_open_run(app, course), course);
}
