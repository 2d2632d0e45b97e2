#include "run/run.h"

#include "base/maths.h"
#include "base/paths.h"
#include "run/adaptive.h"
#include "run/free_play.h"
#include "run/generating.h"
#include "run/mazes.h"
#include "run/stored.h"

#include <string.h>

struct Run {
    Arena arena;
    RunSettings settings;
    Play play;
    Play unbegun;             // as it was before its first room, for the header
    json_t *memory;           // what the director knew then, or NULL; likewise
    const char *usual_target; // the director's own, where it has one and none was given
    Shelf shelf;
    Generator *generator; // NULL in MODE_LEVEL
    Adaptive adaptive;
    FreePlay free_play;
    Watch watch;
    Recorder recorder;
    RecordFile file;
};

static void record_entry(Run *run) {
    record_room(&run->recorder, &run->play);
    const Director *director = run_director(run);
    if (!director || !*run->play.room->state)
        return;
    const GraphState *state = &director->mdp.graph->states[director->position];
    const Belief *belief = &director->mdp.beliefs[director->position];
    record_add(&run->recorder, RECORD_CHOICE, &run->play, "{so sf sf sf sf so}", "state",
               stored_text(state->id), "designer_reward", state->designer_reward, "win",
               belief->win, "reward", belief->reward, "utility", belief->utility, "reason",
               stored_text(director->reason));
}

// Fails only where the first maze cannot be built; for a later one, the last is played again.
static bool enter_next_room(Run *run, Error *error) {
    Play *play = &run->play;
    Slot *slot = shelf_take(&run->shelf, play);
    int level = play->history.level + play_level_over(play);
    if (run_director(run)) {
        adaptive_next(&run->adaptive, play, slot);
    } else if (play->settings.mode == MODE_ADAPTIVE) {
        free_play_next(&run->free_play, play, slot);
    } else if (play->settings.mode == MODE_LEVEL) {
        slot->room.level = level_copy(&slot->arena, &run->watch.level);
    } else if (!mazes_build(run->generator, run->settings.seed, level, slot, error)) {
        if (!play->room)
            return false;
        slot->room.level = level_copy(&slot->arena, &play->room->level);
    }
    play_enter(play, &slot->room);
    record_entry(run);
    return true;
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
    if (play.mode == MODE_LEVEL && !settings->level && !settings->built)
        return FAIL(error, NULL, 0, "no level is named");
    return director_check(settings->director, settings->reward, settings->target, error);
}

static Run *create(const RunSettings *given) {
    Arena arena = {0};
    Run *run = ARENA_NEW(&arena, Run, 1);
    RunSettings *own = &run->settings;
    *own = *given;
    for (const RunText *text = RUN_TEXTS; text < RUN_TEXTS + RUN_TEXT_COUNT; text++)
        if (run_text(own, text))
            run_text_set(own, text, arena_string(&arena, run_text(own, text)));
    run->arena = arena;
    return run;
}

static bool load(Run *run, Error *error) {
    const RunSettings *settings = &run->settings;
    Arena *arena = &run->arena;
    if (settings->play.mode == MODE_LEVEL && settings->built) {
        run->watch.level = level_copy(arena, settings->built);
        run->settings.built = &run->watch.level;
        return true;
    }
    if (settings->play.mode == MODE_LEVEL)
        return watch_open(&run->watch, settings->level, error);
    Generator *generator = ARENA_NEW(arena, Generator, 1);
    if (!generating_open(settings, generator, error))
        return false;
    run->generator = generator;
    if (settings->play.mode == MODE_MAZE)
        return true;
    if (settings->difficulty)
        return free_play_open(arena, generator, settings, &run->free_play, error);
    if (!adaptive_open(arena, generator, settings, &run->adaptive, error))
        return false;
    const Target *target = &run->adaptive.director.target;
    if (!settings->target && target->count > 0)
        run->usual_target = arena_format(arena, "%g", target->rates[0]);
    return true;
}

// `kept` is NULL for a new run.
static Run *start(const RunSettings *settings, const Kept *kept, Error *error) {
    if (!check_settings(settings, error))
        return NULL;
    Run *run = create(settings);
    run->play = run->unbegun = play_begin(settings->play, kept ? &kept->history : NULL);
    bool loaded = load(run, error);
    if (loaded && kept && kept->memory) {
        director_restore(&run->adaptive.director, kept->memory);
        run->adaptive.choices = kept->choices;
        run->memory = json_incref(kept->memory);
    }
    if (loaded && enter_next_room(run, error))
        return run;
    run_close(run, error);
    return NULL;
}

Run *run_open(const RunSettings *settings, Error *error) {
    return start(settings, NULL, error);
}

Run *run_continue(const Kept *kept, Error *error) {
    return start(&kept->settings, kept, error);
}

Run *run_resume(const Profile *profile, Error *error) {
    Kept kept;
    if (kept_read(profile->run, &kept))
        return run_continue(&kept, error);
    error_set(error, profile->path, 0, "there is no run to continue");
    return NULL;
}

// With the director's defaults spelt out, since a later release may have others.
static RunSettings explicit_settings(const Run *run) {
    RunSettings settings = run->settings;
    const Director *director = run_director(run);
    settings.director = director ? director->name : NULL;
    settings.reward = director ? REWARD_NAMES[director->rule] : NULL;
    settings.target = settings.target ? settings.target : run->usual_target;
    return settings;
}

Kept run_kept(const Run *run) {
    Kept kept = {explicit_settings(run), run->play.history, run->adaptive.choices,
                 director_save(&run->adaptive.director)};
    kept.history.level += play_level_over(&run->play);
    return kept;
}

void run_keep(const Run *run, Profile *profile) {
    if (!run_director(run))
        return;
    Kept kept = run_kept(run);
    json_decref(profile->run);
    profile->run = kept_write(&kept);
    for (int i = 0; i < kept.history.served_count; i++) {
        const Served *served = &kept.history.served[i];
        if (served->cleared)
            profile->best_difficulty = int_max(profile->best_difficulty, served->difficulty);
    }
}

// A recording is passed on, so it names files without the folders that they were in.
static json_t *file_name(const char *path) {
    return stored_text(path ? paths_name(path) : NULL);
}

bool run_record(Run *run, Sink sink, Error *error) {
    return run_record_study(run, sink, NULL, error);
}

bool run_record_study(Run *run, Sink sink, json_t *study, Error *error) {
    RunSettings settings = explicit_settings(run);
    json_t *details = json_object();
    for (const RunText *text = RUN_TEXTS; text < RUN_TEXTS + RUN_TEXT_COUNT; text++) {
        const char *value = run_text(&settings, text);
        json_object_set_new(details, text->key, text->file ? file_name(value) : stored_text(value));
    }
    json_object_update_new(details, json_pack("{so* sO*}", "study", study, "memory", run->memory));
    record_begin(&run->recorder, sink, &run->unbegun, settings.seed, details);
    record_entry(run);
    return record_check(&run->recorder, error);
}

static bool reads_file(const Run *run, const char *path) {
    for (int i = 0; i < RUN_TEXT_COUNT + run->adaptive.graph.count; i++) {
        const char *read = i >= RUN_TEXT_COUNT ? run->adaptive.segments[i - RUN_TEXT_COUNT].path
                           : RUN_TEXTS[i].file ? run_text(&run->settings, &RUN_TEXTS[i])
                                               : NULL;
        if (read && paths_same_file(path, read))
            return true;
    }
    return false;
}

bool run_record_file(Run *run, const char *path, Error *error) {
    if (path && reads_file(run, path))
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
        record_tick(&run->recorder, play, before,
                    run_director(run) ? adaptive_observe(&run->adaptive, play) : NULL);
    if (run->free_play.rooms > 0)
        free_play_prepare(&run->free_play, play);
    if (play->phase == PLAY_AT_DOOR)
        enter_next_room(run, error);
    return record_check(&run->recorder, error);
}

void run_next_level(Run *run) {
    if (play_level_over(&run->play))
        enter_next_room(run, &(Error){0});
}

Reload run_reload(Run *run, Error *error) {
    if (run->settings.play.mode != MODE_LEVEL || run->settings.built)
        return RELOAD_UNCHANGED;
    Reload reload = watch_poll(&run->watch, error);
    if (reload == RELOAD_DONE && run->play.phase == PLAY_RUNNING)
        enter_next_room(run, error);
    return reload;
}

void run_note(Run *run, const char *name, const char *value, int64_t ms) {
    run->recorder.ms = ms;
    record_add(&run->recorder, RECORD_NOTE, &run->play, "{so so}", "name", stored_text(name),
               "value", stored_text(value));
}

bool run_recorded(Run *run, Error *error) {
    return record_check(&run->recorder, error);
}

bool run_end_recording(Run *run, Error *error) {
    record_add(&run->recorder, RECORD_END, &run->play, "{so}", "score",
               stored_score(run->play.total));
    run->recorder.sink = (Sink){0};
    return run_recorded(run, error);
}

bool run_close(Run *run, Error *error) {
    if (!run)
        return true;
    bool written = run_end_recording(run, error);
    bool closed = record_file_close(&run->file, error);
    if (run->generator)
        generator_close(run->generator);
    json_decref(run->memory);
    adaptive_close(&run->adaptive);
    free_play_close(&run->free_play);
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
    bool directed = run->settings.play.mode == MODE_ADAPTIVE && !run->settings.difficulty;
    return directed ? &run->adaptive.director : NULL;
}
