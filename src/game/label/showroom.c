#include "game/label/showroom.h"

static void begin(Showroom *show, App *app) {
    show->sim = sim_begin(&show->level, RULES_DEFAULT);
    show->ended = 0;
    scene_enter(app->scene, &(SceneRoom){.level = &show->level}, &show->sim);
}

void showroom_enter(Showroom *show, App *app, const Moves *moves, const Level *room) {
    arena_rewind(&show->arena, (ArenaMark){0});
    show->level = level_copy(&show->arena, room);
    Survey survey = survey_of_room(&show->arena, moves, &show->level);
    show->routes = survey_main_routes(&show->arena, &survey);
    begin(show, app);
    input_settle(&app->input);
}

void showroom_close(Showroom *show) {
    arena_free(&show->arena);
}

static void tick(Showroom *show, App *app) {
    Keys keys = input_tick(&app->input);
    Outcome outcome = show->sim.motion.outcome;
    show->ended += outcome != OUTCOME_RUNNING;
    if ((keys & KEY_GIVE_UP) || show->ended > STAGE_LINGER_TICKS) {
        begin(show, app);
        return;
    }
    unsigned events = outcome == OUTCOME_FINISHED ? 0 : sim_step(&show->sim, &show->level, keys);
    scene_tick(app->scene, &show->sim, events);
    audio_tick(app->audio, &show->level, &show->sim, events);
    if (events & EVENT_FINISH)
        audio_cue(app->audio, CUE_ROOM_CLEARED);
}

void showroom_play(Showroom *show, App *app, double seconds) {
    for (int ticks = stepper_advance(&show->stepper, seconds, app->settings.speed); ticks > 0;
         ticks--)
        tick(show, app);
}

void showroom_draw(const Showroom *show, App *app) {
    scene_draw(app->scene, stepper_fraction(&show->stepper));
}

static SDL_FPoint point_of(const Showroom *show, const App *app, Node node) {
    return stage_chest(app, node_player(&show->level, node));
}

void showroom_draw_routes(const Showroom *show, const App *app) {
    const Routes *routes = &show->routes;
    for (const Route *route = routes->routes; route < routes->routes + routes->count; route++) {
        SDL_FPoint last = point_of(show, app, route->nodes[0]);
        for (int i = 1; i < route->count; i++) {
            SDL_FPoint next = point_of(show, app, route->nodes[i]);
            ui_line(&app->ui, last, next, COLOUR_TEXT);
            last = next;
        }
        ui_dot(&app->ui, last, 6, COLOUR_TEXT);
    }
}
