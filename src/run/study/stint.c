#include "run/study/stint.h"

#include "base/maths.h"
#include "run/stored.h"
#include "run/study/course.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// A participant's own, for one condition: it needs no storing, and no two stations differ in it.
static uint64_t own_seed(const Study *study, const Task *task, const Journal *journal) {
    uint64_t seed = hash_add_text(study->seed, journal->participant);
    return hash_add_text(seed, task->condition->name);
}

static Run *open_directed(const Task *task, Kept kept, const Home *home, Error *error) {
    json_t *json = task->kept && *task->kept ? json_loads(task->kept, 0, NULL) : NULL;
    Kept before;
    Run *run = NULL;
    if (kept_read(json, &before)) {
        before.settings = kept.settings;
        before.history.level = task->level;
        run = run_continue(&before, error);
    } else if (task->kept && *task->kept) {
        error_set(error, home->path, 0, "the director's memory cannot be read");
    } else {
        run = run_continue(&kept, error);
    }
    json_decref(json);
    return run;
}

static bool open_run(Stint *stint, const Study *study, const Task *task, Home *home, Error *error) {
    const Condition *condition = task->condition;
    Kept kept = {.settings = condition ? condition->run : RUN_DEFAULT,
                 .history.level = task->level};
    RunSettings *settings = &kept.settings;
    settings->bot = *home->journal.bot ? home->journal.bot : NULL;
    if (condition && !condition->seeded)
        settings->seed = own_seed(study, task, &home->journal);
    if (condition && settings->play.mode == MODE_ADAPTIVE) {
        stint->start.name = settings->director;
        stint->run = open_directed(task, kept, home, error);
        return stint->run != NULL;
    }
    Course course = condition ? course_pick(condition, settings->seed, task->level)
                              : study->tutorials[task->level - 1];
    if (!course_build(&stint->arena, settings, &course, error))
        return false;
    stint->start.name =
        course.name ? course.name : arena_format(home->arena, "seed %" PRIu64, course.seed);
    settings->play.mode = MODE_LEVEL;
    settings->play.rules = study->rules;
    settings->seed = course.seed;
    settings->level = course.path;
    settings->built = &course.level;
    stint->run = run_continue(&kept, error);
    return stint->run != NULL;
}

// Records to the level's own file where `recording` is its number, or to a new one where it is 0.
static TapeStatus open_at(Stint *stint, const Study *study, const Task *task, int recording,
                          Home *home, Error *error) {
    Entry *start = &stint->start;
    *start = (Entry){.type = ENTRY_START,
                     .block = task->block,
                     .level = task->level,
                     .condition = task->condition ? task->condition->name : "",
                     .recording = recording ? recording : home_recordings(home) + 1};
    if (!open_run(stint, study, task, home, error) ||
        (!recording && !home_add(home, *start, error)))
        return TAPE_FAILED;
    json_t *place =
        json_pack("{so so so si si}", "title", stored_text(study->title), "participant",
                  stored_text(home->journal.participant), "condition",
                  stored_text(start->condition), "block", task->block, "level", task->level);
    return tape_open(&stint->arena,
                     journal_recording(&stint->arena, home->folder, start->recording), stint->run,
                     place, &stint->tape, error);
}

bool stint_open(Stint *stint, const Study *study, const Task *task, Home *home, Error *error) {
    const Entry *last = journal_last(&home->journal, ENTRY_START);
    bool begun = last && last->block == task->block && last->level == task->level;
    TapeStatus status = open_at(stint, study, task, begun ? last->recording : 0, home, error);
    while (status == TAPE_DIFFERS)
        status =
            stint_close(stint, error) ? open_at(stint, study, task, 0, home, error) : TAPE_FAILED;
    if (status == TAPE_READY && run_play(stint->run)->tick > 0)
        run_note(stint->run, "resume", "", stint->tape.ms);
    return status == TAPE_READY;
}

int64_t stint_clock(Stint *stint, int64_t ms) {
    if (!stint->clock_set)
        stint->clock_shift = stint->tape.ms - ms;
    stint->clock_set = true;
    return ms + stint->clock_shift;
}

// Without the settings' paths, which would tell of the participant's machine.
static const char *print_memory(Arena *arena, const Run *run) {
    Kept kept = run_kept(run);
    kept.settings = (RunSettings){.play = kept.settings.play};
    json_t *json = kept_write(&kept);
    char *dump = json_dumps(json, JSON_COMPACT), *text = arena_string(arena, dump);
    free(dump);
    json_decref(json);
    return text;
}

bool stint_end(Stint *stint, const char *outcome, Home *home, Error *error) {
    Entry end = stint->start;
    end.type = ENTRY_END;
    end.value = outcome;
    end.score = run_play(stint->run)->score;
    end.kept = run_director(stint->run) ? print_memory(home->arena, stint->run) : NULL;
    return run_end_recording(stint->run, error) && tape_close(&stint->tape, error) &&
           home_add(home, end, error);
}

bool stint_close(Stint *stint, Error *error) {
    bool ended = run_close(stint->run, error);
    bool closed = tape_close(&stint->tape, error);
    arena_free(&stint->arena);
    *stint = STINT_NONE;
    return ended && closed;
}
