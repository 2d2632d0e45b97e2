// The list of recordings, newest first. Each is read through only once it scrolls near.
#include "base/maths.h"
#include "base/paths.h"
#include "game/screens/page.h"
#include "game/screens/screens.h"
#include "game/views/hud.h"

#include <dirent.h>
#include <time.h>

enum { READ_AROUND = 11, MAX_TICKS_READ = 60 * 60 * TICKS_PER_SECOND }; // rows; an hour

typedef struct {
    Menu menu;
    const char *folder;
    const char **paths; // by row; NULL where there are none
} Replays;

static const char *local_date(Arena *arena, const char *started) {
    struct tm moment = {0};
    char text[64];
    if (!strptime(started, "%Y-%m-%dT%H:%M:%SZ", &moment))
        return started;
    time_t seconds = timegm(&moment);
    strftime(text, sizeof text, "%e %b %Y, %H:%M", localtime_r(&seconds, &moment));
    return arena_string(arena, text + (text[0] == ' '));
}

static const char *kind_of_run(const Replay *replay) {
    const ReplayInfo *info = replay_info(replay);
    Mode mode = replay_play(replay)->settings.mode;
    if (mode != MODE_ADAPTIVE)
        return mode == MODE_MAZE ? "Maze" : paths_name(info->level);
    return *info->director ? "Adaptive run" : "Free play";
}

static void describe(Arena *arena, Row *row, const char *path) {
    Error error;
    Replay *replay = stage_load(path, &error);
    if (!replay) {
        row->detail = "Unreadable";
        return;
    }
    const Play *play = replay_play(replay);
    const ReplayInfo *info = replay_info(replay);
    ReplayStatus status = REPLAY_PLAYING;
    while (status == REPLAY_PLAYING && play->tick < MAX_TICKS_READ)
        status = replay_step(replay, &error);
    char time[HUD_TIME_SIZE];
    row->label = arena_format(arena, "%s  ·  %s%s%s", local_date(arena, info->started),
                              kind_of_run(replay), *info->bot ? ", by " : "", info->bot);
    row->detail =
        status > REPLAY_CUT
            ? "Damaged"
            : arena_format(arena, "%d death%s  ·  %s%s", play->total.deaths,
                           play->total.deaths == 1 ? "" : "s", hud_time(play->tick, false, time),
                           status == REPLAY_PLAYING ? "+" : "");
    replay_close(replay);
}

static void on_press(App *app, void *self, const Press *press) {
    Replays *replays = self;
    int chosen = menu_press(&replays->menu, app->audio, press);
    if (chosen == MENU_BACK)
        app_pop(app);
    if (chosen >= 0)
        viewer_open(app, replays->paths[chosen]);
}

static void draw(App *app, void *self) {
    Replays *replays = self;
    Menu *menu = &replays->menu;
    int end = replays->paths ? int_min(menu->count, menu->selected + READ_AROUND) : 0;
    for (int i = int_max(0, menu->selected - READ_AROUND); i < end; i++)
        if (!menu->rows[i].detail)
            describe(menu->arena, &menu->rows[i], replays->paths[i]);
    page_menu(app, "Replays", replays->folder, menu, 820);
}

static const ScreenKind REPLAYS = {"Replays", sizeof(Replays), .press = on_press, .draw = draw};

static int is_recording(const struct dirent *entry) {
    const char *dot = strrchr(entry->d_name, '.');
    return dot && strcmp(dot, ".jsonl") == 0;
}

void replays_open(App *app) {
    Replays *replays = app_push(app, &REPLAYS);
    Arena *arena = replays->menu.arena = &app->top->arena;
    struct dirent **entries = NULL;
    replays->folder = record_folder(arena);
    int count = scandir(replays->folder, &entries, is_recording, alphasort);
    if (count > 0)
        replays->paths = ARENA_NEW(arena, const char *, count);
    else
        menu_add(&replays->menu,
                 (Row){.label = "Nothing yet: every run you play will be here.", .disabled = true});
    for (int i = 0; i < count; i++) {
        struct dirent *entry = entries[count - 1 - i];
        const char *name = arena_string(arena, entry->d_name);
        replays->paths[i] = arena_format(arena, "%s/%s", replays->folder, name);
        menu_add(&replays->menu, (Row){i, .label = name, .hint = name});
        free(entry);
    }
    free(entries);
}
