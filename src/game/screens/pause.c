// The pause menu.
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/views/hud.h"

enum { RESUME = PAGE_RESUME, DIRECTOR, MAP, OPTIONS, LEAVE, QUIT };

typedef struct {
    Session *session;
    const char *aside;
    Menu menu;
} Pause;

static void on_press(App *app, void *self, const Press *press) {
    Pause *pause = self;
    switch (page_pause_press(app, &pause->menu, press)) {
    case DIRECTOR:
        director_view_open(app, run_director(pause->session->run));
        break;
    case MAP:
        maze_map_open(app, &pause->session->stage);
        break;
    case OPTIONS:
        options_open(app);
        break;
    case LEAVE:
        title_return(app);
        break;
    case QUIT:
        app_pop_to(app, NULL);
        break;
    default:
        break;
    }
}

static void draw(App *app, void *self) {
    Pause *pause = self;
    if (!app->away || !app->launch.run.level) {
        page_menu(app, "Paused", pause->aside, &pause->menu, 460);
        return;
    }
    SDL_FRect strip = page_strip(app); // leaves the level in view of a designer who is editing it
    ui_text(&app->ui, strip.x, page_footer(strip), STYLE(TEXT_SMALL, FACE_BOLD, COLOUR_DIM),
            "Paused. The level reloads whenever its file is saved.");
}

static const ScreenKind PAUSE = {"Paused", sizeof(Pause), .press = on_press, .draw = draw};

static const char *whereabouts(Arena *arena, const Session *session) {
    char heading[HUD_HEADING_SIZE];
    session_heading(session, heading, sizeof heading);
    if (session->play->settings.mode == MODE_LEVEL)
        return arena_string(arena, heading);
    return arena_format(arena, "%s · seed %llu", heading,
                        (unsigned long long)run_settings(session->run)->seed);
}

void pause_open(App *app, Session *session, const char *why) {
    Pause *pause = app_push(app, &PAUSE);
    Arena *arena = &app->top->arena;
    *pause = (Pause){session, why ? why : whereabouts(arena, session), {.arena = arena}};
    Menu *menu = &pause->menu;
    menu_add(menu, (Row){RESUME, .label = "Resume"});
    if (run_director(session->run) && !play_level_over(session->play))
        menu_add(menu, (Row){DIRECTOR, .label = "Director view"});
    if (session->stage.rooms > 1)
        menu_add(menu, (Row){MAP, .label = "Map"});
    menu_add(menu, (Row){OPTIONS, .label = "Options"});
    if (!app->launch.direct)
        menu_add(menu, (Row){LEAVE, .label = "Back to title",
                             .detail = session->course == COURSE_KEPT ? "Run is saved" : NULL});
    menu_add(menu, (Row){QUIT, .label = "Quit"});
}
