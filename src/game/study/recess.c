// The menu that Escape opens anywhere in a study. Its options last for this sitting only.
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/study/station.h"
#include "game/views/hud.h"

enum { RESUME = PAGE_RESUME, SKIP, MAP, OPTION, STOP, WITHDRAW, QUIT };

typedef struct {
    Station *station;
    const Stage *stage;
    const char *aside;
    Menu menu;
} Recess;

static void change_option(App *app, Recess *recess) {
    const Row *row = &recess->menu.rows[recess->menu.selected];
    app_apply_settings(app);
    if (row->number) // the switches are noted as assists, with the next tick
        station_note(app, recess->station, row->number == &app->settings.music ? "music" : "sounds",
                     arena_format(recess->menu.arena, "%d", *row->number));
}

static void on_press(App *app, void *self, const Press *press) {
    Recess *recess = self;
    Station *station = recess->station;
    if (station_ignores(app, station, press))
        return;
    switch (page_pause_press(app, &recess->menu, press)) {
    case SKIP:
        station_proceed(app, station, flow_skip(station->flow, &station->error));
        break;
    case MAP:
        maze_map_open(app, recess->stage);
        break;
    case OPTION:
        change_option(app, recess);
        break;
    case STOP:
        notice_open_stop(app, station);
        break;
    case WITHDRAW:
        notice_open_withdraw(app, station);
        break;
    case QUIT:
        app_pop_to(app, NULL);
        break;
    default:
        break;
    }
}

static void draw(App *app, void *self) {
    Recess *recess = self;
    page_menu(app, "Paused", recess->aside, &recess->menu, 620);
}

static const ScreenKind RECESS = {"Paused", sizeof(Recess), .press = on_press, .draw = draw};

static void add_skip(Menu *menu, const Station *station) {
    const FlowView *view = station->view;
    char time[HUD_TIME_SIZE];
    int left = station->study.skip_ticks - run_play(view->run)->tick + TICKS_PER_SECOND - 1;
    menu_add(menu,
             (Row){SKIP, !view->may_skip, "Skip this level",
                   .detail = view->may_skip ? NULL
                                            : arena_format(menu->arena, "after %s more of play",
                                                           hud_time(left, false, time))});
}

void recess_open(App *app, Station *station, const Stage *stage, const char *why) {
    Recess *recess = app_push(app, &RECESS);
    Menu *menu = &recess->menu;
    Step step = station->flow ? station->view->step : STEP_CONSENT;
    bool under_way = step > STEP_CONSENT && step < STEP_FINISHED;
    *recess = (Recess){station, stage, why, {.arena = &app->top->arena}};
    if (!why && under_way)
        recess->aside = station_whereabouts(menu->arena, station);
    menu_add(menu, (Row){RESUME, .label = "Resume"});
    if (stage && step == STEP_PLAY && station->study.may_skip)
        add_skip(menu, station);
    if (stage && stage->rooms > 1)
        menu_add(menu, (Row){MAP, .label = "Map"});
    options_add_comforts(app, menu, OPTION);
    for (int i = 0; i < menu->count; i++)
        menu->rows[i].hint = NULL; // the other rows have none
    menu_add(menu,
             under_way ? (Row){STOP, .label = "Stop for now"} : (Row){QUIT, .label = "Close"});
    if (step != STEP_CONSENT && step != STEP_DECLINED && !station->erased)
        menu_add(menu, (Row){WITHDRAW, .label = "Withdraw from the study"});
}
