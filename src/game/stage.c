#include "game/stage.h"

#include "base/maths.h"
#include "game/scene/sprites.h"

static const struct {
    unsigned event;
    Cue cue;
} CUE_OF_EVENT[] = {
    // The first that applies is heard.
    {EVENT_LEVEL_WON, CUE_LEVEL_WON},
    {EVENT_LEVEL_LOST, CUE_LEVEL_LOST},
    {EVENT_FINISH, CUE_ROOM_CLEARED},
    {EVENT_RESPAWN, CUE_RESPAWN},
};

static const MusicTheme MUSIC_OF_THEME[THEMES] = {[THEME_HOLLOW] = MUSIC_CAVES,
                                                  [THEME_RUINS] = MUSIC_FORGE,
                                                  [THEME_FROST] = MUSIC_CRYSTAL,
                                                  [THEME_GROTTO] = MUSIC_CAVES};

Replay *stage_load(const char *path, Error *error) {
    Replay *replay = replay_open(path, error);
    if (!replay || replay_play(replay)->room)
        return replay;
    if (replay_step(replay, error) <= REPLAY_CUT)
        error_set(error, path, 0, "the recording ends before its first room");
    replay_close(replay);
    return NULL;
}

static void look_around(Stage *stage) {
    const Level *level = &stage->play->room->level;
    Cell cell = player_cell(&stage->play->sim.motion.player);
    for (int i = 0; i < level->mark_count; i++)
        if (level->marks[i].kind == MARK_ROOM && !stage->seen[i] &&
            area_holds(level->marks[i].area, cell)) {
            stage->seen[i] = true;
            stage->rooms_seen++;
        }
}

static void enter(Stage *stage, App *app) {
    const Play *play = stage->play;
    const Level *level = &play->room->level;
    bool adaptive = play->settings.mode == MODE_ADAPTIVE;
    int theme = play->settings.mode == MODE_LEVEL ? 0 : play->history.levels_won % SCENE_THEMES;
    SceneRoom room = {
        .level = level,
        .origin = play->origin,
        .joins = play->previous && play->room_count == stage->room_count + 1,
        .goal = !adaptive || (play->segment == play->settings.segments && !play->room->link),
        .theme = theme,
    };
    scene_enter(app->scene, &room, &play->sim);
    audio_music(app->audio, MUSIC_OF_THEME[theme]);
    meter_room(app->meter);
    stage->room_count = play->room_count;
    arena_rewind(&stage->arena, (ArenaMark){0});
    stage->seen = ARENA_NEW(&stage->arena, bool, level->mark_count);
    stage->rooms = stage->rooms_seen = 0;
    for (int i = 0; i < level->mark_count; i++)
        stage->rooms += level->marks[i].kind == MARK_ROOM;
    look_around(stage);
}

void stage_open(Stage *stage, App *app, const Play *play, bool silent) {
    *stage = (Stage){.play = play, .silent = silent};
    app->staged = stage;
    enter(stage, app);
}

void stage_close(Stage *stage) {
    arena_free(&stage->arena);
    *stage = (Stage){0};
}

void stage_sync(Stage *stage, App *app) {
    if (stage->room_count != stage->play->room_count)
        enter(stage, app);
}

void stage_tick(Stage *stage, App *app) {
    const Play *play = stage->play;
    // Through a door, the Sim is already the next room's, which the tick's events are not about.
    bool same_room = stage->room_count == play->room_count;
    stage_sync(stage, app);
    scene_tick(app->scene, &play->sim, same_room ? play->events : 0);
    look_around(stage);
    if (stage->silent)
        return;
    audio_tick(app->audio, &play->room->level, &play->sim, play->events);
    for (int i = 0; i < COUNT_OF(CUE_OF_EVENT); i++)
        if (play->events & CUE_OF_EVENT[i].event) {
            audio_cue(app->audio, CUE_OF_EVENT[i].cue);
            break;
        }
}

void stage_linger(const Stage *stage, App *app) {
    scene_tick(app->scene, &stage->play->sim, 0);
}

void stage_draw(const Stage *stage, App *app) {
    scene_draw(app->scene, stepper_fraction(&stage->stepper));
}

SDL_FPoint stage_point(const App *app, int x, int y) {
    SDL_Point at = scene_to_screen(app->scene, x, y);
    return (SDL_FPoint){(float)at.x / app->ui.scale, (float)at.y / app->ui.scale};
}

SDL_FPoint stage_chest(const App *app, Player player) {
    return stage_point(app, player.x, player.y - BODY_HEIGHT / 2);
}
