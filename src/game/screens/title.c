// The title screen: the main menu, with a recording playing behind it. The recording rests while
// the window has no focus or nobody touches the game.
#include "base/paths.h"
#include "game/screens/screens.h"
#include "game/ui/masonry.h"
#include "game/views/hud.h"

enum { CONTINUE, ADAPTIVE, FREE, MAZE, DAILY, TUTORIAL_LIST, REPLAYS, OPTIONS, PROFILES, QUIT };
enum { MARGIN = 16, MENU_WIDTH = 380, COLUMN_HEIGHT = 646 }; // units
enum { DETAIL_SIZE = 48 };
static const double REST_AFTER = 20; // seconds

typedef struct {
    const char *recording;
    Replay *replay; // NULL where the recording cannot be played
    Stage stage;
    Menu menu;
    char level[DETAIL_SIZE], best[DETAIL_SIZE];
} Title;

static void stop_replay(Title *title) {
    stage_close(&title->stage);
    replay_close(title->replay);
    title->replay = NULL;
}

static void start_replay(App *app, Title *title) {
    stop_replay(title);
    title->replay = stage_load(title->recording, &(Error){0});
    if (title->replay)
        stage_open(&title->stage, app, replay_play(title->replay), true);
}

static void refresh(App *app, Title *title) {
    Row *rows = title->menu.rows;
    int level = profile_level(&app->profile);
    char time[HUD_TIME_SIZE];
    Score best;
    bool was_disabled = rows[CONTINUE].disabled;
    snprintf(title->level, DETAIL_SIZE, "Level %d", level);
    rows[CONTINUE].detail = level ? title->level : NULL;
    rows[CONTINUE].disabled = !level;
    rows[PROFILES].detail = app->profile.name;
    rows[DAILY].detail = NULL;
    if (course_daily_best(app, course_daily_seed(), 1, &best)) {
        snprintf(title->best, DETAIL_SIZE, "Best %s", hud_time(best.ticks, true, time));
        rows[DAILY].detail = title->best;
    }
    if (was_disabled != !level)
        menu_select(&title->menu, level ? CONTINUE : ADAPTIVE);
}

static void on_resume(App *app, void *self) {
    Title *title = self;
    if (!title->replay || app->staged != &title->stage)
        start_replay(app, title);
    refresh(app, title);
}

static void resume_run(App *app) {
    Error error;
    Run *run = run_resume(&app->profile, &error);
    if (!run)
        app_complain(app, error.text);
    playing_open(app, run, COURSE_KEPT);
}

static void start_over(App *app, int answer) {
    if (answer == 1)
        playing_start(app, COURSE_KEPT);
}

static void start_adaptive(App *app) {
    static const Dialog sure = {
        "New run",
        "Start a new run?",
        "It takes the place of this profile's run, and the director forgets what it has learnt "
        "about you. Recordings and best times stay.",
        {"Keep my run", "Start a new run"},
        start_over,
    };
    if (profile_level(&app->profile))
        question_open(app, &sure);
    else
        playing_start(app, COURSE_KEPT);
}

static void start_maze(App *app) {
    playing_start(app, COURSE_CASUAL);
}

static void start_daily(App *app) {
    playing_start(app, COURSE_DAILY);
}

static const struct {
    const char *label, *hint;
    void (*choose)(App *app);
} ENTRIES[] = {
    [CONTINUE] = {"Continue", "Take up your run at the level you reached.", resume_run},
    [ADAPTIVE] = {"Adaptive run", "Endless rooms, built to match how you play.", start_adaptive},
    [FREE] = {"Free play", "Endless rooms, as hard as you choose.", difficulty_open},
    [MAZE] = {"Maze", "Find the way out, with checkpoints and a map.", start_maze},
    [DAILY] = {"Daily seed", "Today's maze, the same for everyone.", start_daily},
    [TUTORIAL_LIST] = {"Tutorials", "How to move, and how each trap behaves.", tutorials_open},
    [REPLAYS] = {"Replays", "Watch any run that you have played.", replays_open},
    [OPTIONS] = {"Options", "Sound, display, assists and controls.", options_open},
    [PROFILES] = {"Profile", "Each player keeps their own run and times.", profiles_open},
    [QUIT] = {"Quit", "Everything is saved as you go.", app_pop},
};

static void on_press(App *app, void *self, const Press *press) {
    Title *title = self;
    int chosen = menu_press(&title->menu, app->audio, press);
    if (chosen == MENU_BACK)
        menu_select(&title->menu, QUIT);
    else if (chosen >= 0)
        ENTRIES[chosen].choose(app);
}

static Pace update(App *app, void *self, double seconds) {
    Title *title = self;
    if (!title->replay || app->away || app->clock - app->last_press > REST_AFTER)
        return PACE_IDLE;
    int ticks = stepper_advance(&title->stage.stepper, seconds, SETTINGS_FULL_SPEED);
    for (int i = 0; i < ticks && title->replay; i++)
        if (replay_step(title->replay, &(Error){0}) == REPLAY_PLAYING)
            stage_tick(&title->stage, app);
        else
            start_replay(app, title);
    return PACE_CALM;
}

static float wall_width(const App *app) {
    const Ui *ui = &app->ui;
    float logo = (float)(scene_icon_size(app->scene, ICON_LOGO).x * ui->pixel) / ui->scale;
    return SDL_max(logo, MENU_WIDTH) + 2 * MARGIN;
}

// The world moves aside, so that the player is in the middle of what the title's wall leaves.
static void backdrop(App *app, void *self) {
    const Ui *ui = &app->ui;
    SDL_Rect whole;
    SDL_RenderGetViewport(ui->renderer, &whole);
    whole.x = app->top->self == self ? (int)(wall_width(app) / 2 * ui->scale) : 0;
    SDL_RenderSetViewport(ui->renderer, &whole);
    stage_draw(&((Title *)self)->stage, app);
    SDL_RenderSetViewport(ui->renderer, NULL);
}

static void draw(App *app, void *self) {
    Title *title = self;
    const Ui *ui = &app->ui;
    float middle = wall_width(app) / 2, top = (ui->height - COLUMN_HEIGHT) / 2;
    SDL_FRect list = {middle - MENU_WIDTH / 2.0F, top + 170, MENU_WIDTH,
                      (float)title->menu.count * MENU_ROW_HEIGHT};
    Style style = STYLE(TEXT_BODY, FACE_BOLD, COLOUR_SAND, .align = ALIGN_CENTRE);
    masonry_wall(ui, 2 * middle);
    ui_icon(ui, ICON_LOGO, (SDL_FPoint){middle, top + 50}, 1);
    ui_text(ui, middle, top + 122, style, "The caves are built as you play");
    menu_draw(&title->menu, ui, list);
    ui_fill(ui, (SDL_FRect){list.x, list.y + list.h + 14, list.w, 2}, COLOUR_PANEL);
    ui_text(ui, middle, list.y + list.h + 40,
            STYLE(TEXT_SMALL, FACE_REGULAR, COLOUR_DIM, .align = ALIGN_CENTRE),
            menu_hint(&title->menu));
}

static void on_close(App *app, void *self) {
    (void)app;
    stop_replay(self);
}

static const ScreenKind TITLE = {
    "Title",      sizeof(Title),       .press = on_press, .update = update, .backdrop = backdrop,
    .draw = draw, .resume = on_resume, .close = on_close,
};

void title_open(App *app) {
    Title *title = app_push(app, &TITLE);
    title->menu.arena = &app->top->arena;
    title->recording = paths_shipped(&app->top->arena, "assets/title.jsonl");
    for (int id = CONTINUE; id <= QUIT; id++)
        menu_add(&title->menu, (Row){id, .label = ENTRIES[id].label, .hint = ENTRIES[id].hint});
    on_resume(app, title);
    tutorials_offer(app);
}

void title_return(App *app) {
    app_pop_to(app, &TITLE);
}
