#include "run/run.h"

#include "base/paths.h"
#include "run/shelf.h"
#include "run/stored.h"

#include <string.h>

struct Run {
    Arena arena;
    RunSettings settings;
    Play play;
    Shelf shelf;
    Watch watch;
    Recorder recorder;
    RecordFile file;
};

static void enter_next_room(Run *run) {
    Slot *slot = shelf_take(&run->shelf, &run->play);
    slot->room.level = level_copy(&slot->arena, &run->watch.level);
    play_enter(&run->play, &slot->room);
    record_room(&run->recorder, &run->play);
}

static bool check_settings(const RunSettings *settings, Error *error) {
    PlaySettings play = settings->play;
    if (play.segments < 1 || play.segments > PLAY_MAX_SEGMENTS)
        return FAIL(error, NULL, 0, "a level must have 1 to %d segments", PLAY_MAX_SEGMENTS);
    if (play.lives < 1 || play.lives > PLAY_MAX_LIVES)
        return FAIL(error, NULL, 0, "a level must have 1 to %d lives", PLAY_MAX_LIVES);
    if ((unsigned)play.rules.coyote_ticks > MAX_GRACE_TICKS ||
        (unsigned)play.rules.buffer_ticks > MAX_GRACE_TICKS)
        return FAIL(error, NULL, 0, "coyote time and jump buffer must be 0 to %d ticks",
                    MAX_GRACE_TICKS);
    if (!settings->states != !settings->edges)
        return FAIL(error, NULL, 0, "a segment graph needs both its states and its edges");
    return play.mode != MODE_LEVEL || settings->level || FAIL(error, NULL, 0, "no level is named");
}

static Run *create(const RunSettings *given) {
    Arena arena = {0};
    Run *run = ARENA_NEW(&arena, Run, 1);
    RunSettings *own = &run->settings;
    *own = *given;
    const char **texts[] = {&own->level, &own->director, &own->reward, &own->states,
                            &own->edges, &own->pieces,   &own->bot};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        *texts[i] = *texts[i] ? arena_string(&arena, *texts[i]) : NULL;
    run->arena = arena;
    return run;
}

Run *run_open(const RunSettings *settings, Error *error) {
    if (!check_settings(settings, error))
        return NULL;
    Run *run = create(settings);
    if (settings->play.mode != MODE_LEVEL) {
        error_set(error, NULL, 0, "this build has no room generator: only level files play");
    } else if (watch_open(&run->watch, run->settings.level, error)) {
        run->play = play_begin(settings->play, NULL);
        enter_next_room(run);
        return run;
    }
    run_close(run, error);
    return NULL;
}

Run *run_resume(const Profile *profile, Error *error) {
    error_set(error, profile->path, 0, "there is no run to continue");
    return NULL;
}

void run_keep(const Run *run, Profile *profile) {
    (void)run;
    (void)profile;
}

// A recording is passed on, so it names files without the folders that they were in.
static json_t *file_name(const char *path) {
    const char *slash = path ? strrchr(path, '/') : NULL;
    return stored_text(slash ? slash + 1 : path);
}

bool run_record(Run *run, Sink sink, Error *error) {
    const RunSettings *settings = &run->settings;
    json_t *details = json_pack("{so so}", "level", file_name(settings->level), "bot",
                                stored_text(settings->bot));
    record_begin(&run->recorder, sink, &run->play, settings->seed, details);
    record_room(&run->recorder, &run->play);
    return record_check(&run->recorder, error);
}

bool run_record_file(Run *run, const char *path, Error *error) {
    if (path && run->settings.level && paths_same_file(path, run->settings.level))
        return FAIL(error, path, 0, "the recording would overwrite a file that this run uses");
    return record_file_open(&run->arena, path, run->settings.play.mode, &run->file, error) &&
           run_record(run, record_file_sink(&run->file), error);
}

const char *run_record_path(const Run *run) {
    return run->file.stream ? run->file.path : NULL;
}

bool run_step(Run *run, Keys keys, int64_t ms, Error *error) {
    Play *play = &run->play;
    Keys before = play->keys;
    bool running = play->phase == PLAY_RUNNING;
    run->recorder.ms = ms;
    play_step(play, keys);
    if (running)
        record_tick(&run->recorder, play, before, -1);
    return record_check(&run->recorder, error);
}

void run_next_level(Run *run) {
    if (play_level_over(&run->play))
        enter_next_room(run);
}

Reload run_reload(Run *run, Error *error) {
    if (run->settings.play.mode != MODE_LEVEL)
        return RELOAD_UNCHANGED;
    Reload reload = watch_poll(&run->watch, error);
    if (reload == RELOAD_DONE && run->play.phase == PLAY_RUNNING)
        enter_next_room(run);
    return reload;
}

void run_note(Run *run, const char *name, const char *value, int64_t ms) {
    run->recorder.ms = ms;
    record_add(&run->recorder, RECORD_NOTE, &run->play, "{so so}", "name", stored_text(name),
               "value", stored_text(value));
}

bool run_close(Run *run, Error *error) {
    if (!run)
        return true;
    record_add(&run->recorder, RECORD_END, &run->play, "{so}", "score",
               stored_score(run->play.total));
    bool closed = record_file_close(&run->file, error);
    bool written = record_check(&run->recorder, error);
    watch_close(&run->watch);
    shelf_free(&run->shelf);
    Arena arena = run->arena;
    arena_free(&arena);
    return closed && written;
}

const Play *run_play(const Run *run) {
    return &run->play;
}

const RunSettings *run_settings(const Run *run) {
    return &run->settings;
}

const Director *run_director(const Run *run) {
    (void)run;
    return NULL;
}
