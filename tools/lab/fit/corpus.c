#include "lab/fit/corpus.h"

#include "lab/export/plain.h"
#include "lab/export/staging.h"
#include "run/replay.h"
#include "run/study/data.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    Corpus *corpus;
    Subject *subject;
    const char *condition;
    Arena scratch; // of one stay
    Tracer tracer;
    Stay stay;
    int room_count, level; // the play's, in this stay; 0 before the first
} Follower;

static void end_stay(Follower *follower) {
    Subject *subject = follower->subject;
    Arena *arena = follower->corpus->arena;
    if (!follower->room_count)
        return;
    follower->stay.first_trace = subject->trace_count;
    follower->stay.trace_count = follower->tracer.count;
    for (int i = 0; i < follower->tracer.count; i++)
        ARENA_PUSH(arena, subject->traces, subject->trace_count, follower->tracer.traces[i]);
    ARENA_PUSH(arena, subject->stays, subject->stay_count, follower->stay);
    arena_rewind(&follower->scratch, (ArenaMark){0});
}

static void follow_into_room(Follower *follower, const Play *play) {
    const Subject *subject = follower->subject;
    if (!play->room || play->room_count == follower->room_count)
        return;
    end_stay(follower);
    int number = subject->stay_count ? subject->stays[subject->stay_count - 1].number : 0;
    follower->stay =
        (Stay){level_copy(follower->corpus->arena, &play->room->level), follower->condition,
               .number = number + (play->history.level != follower->level)};
    follower->room_count = play->room_count;
    follower->level = play->history.level;
    Ground *ground =
        ground_build(&follower->scratch, &follower->corpus->moves, &follower->stay.level);
    follower->tracer = tracer_begin(&follower->scratch, ground);
}

// A door is passed within its tick, so the finish is seen with the next room's Sim.
static void follow_tick(Follower *follower, const Play *play) {
    bool finished = play->events & EVENT_FINISH;
    if (finished || (play->events & EVENT_GIVE_UP))
        tracer_leave(&follower->tracer, finished);
    follower->stay.cleared |= finished;
    follower->stay.deaths += (play->events & (EVENT_DEATH | EVENT_GIVE_UP)) != 0;
    follow_into_room(follower, play);
    tracer_watch(&follower->tracer, &play->sim);
}

bool corpus_replay(Corpus *corpus, Subject *subject, const char *path, const char *condition,
                   Error *error) {
    Replay *replay = replay_open(path, error);
    if (!replay)
        return false;
    if (!corpus->moves.count[NODE_STAND])
        corpus->moves = moves_derive(corpus->arena);
    if (!subject->bot)
        subject->bot = arena_string(corpus->arena, replay_info(replay)->bot);
    Follower follower = {corpus, subject, .condition = arena_string(corpus->arena, condition)};
    const Play *play = replay_play(replay);
    follow_into_room(&follower, play);
    ReplayStatus status;
    while ((status = replay_step(replay, error)) == REPLAY_PLAYING)
        follow_tick(&follower, play);
    end_stay(&follower);
    arena_free(&follower.scratch);
    replay_close(replay);
    return status <= REPLAY_CUT;
}

static void note_damage(Corpus *corpus, const char *problem) {
    corpus->damaged++;
    if (corpus->log)
        fprintf(corpus->log, "Damaged: %s\n", problem);
}

static void add_participant(Corpus *corpus, const Participant *data) {
    Arena *arena = corpus->arena;
    const Journal *journal = &data->journal;
    Subject subject = {arena_string(arena, journal->participant),
                       arena_string(arena, journal->condition),
                       .bot = arena_string(arena, journal->bot)};
    Error error;
    for (const DataLevel *level = data->levels; level < data->levels + data->level_count; level++)
        if (level->block > 0 &&
            !corpus_replay(corpus, &subject, level->recording, level->condition, &error))
            note_damage(corpus, error.text);
    if (data->damage)
        note_damage(corpus, data->damage);
    ARENA_PUSH(arena, corpus->subjects, corpus->count, subject);
}

// A bundle is unpacked to a temporary folder, since the data's own may be read-only.
static void add_source(Corpus *corpus, const DataSource *source) {
    Arena scratch = {0};
    const char *temporary = getenv("TMPDIR");
    char *folder =
        arena_format(&scratch, "%s/foothold-XXXXXX", temporary && *temporary ? temporary : "/tmp");
    bool made = source->bundle && mkdtemp(folder);
    Participant data;
    Error error;
    if (source->bundle && !made)
        note_damage(corpus,
                    arena_format(&scratch, "%s: cannot be unpacked to %s", source->path, folder));
    else if (data_load(&scratch, source, folder, &data, &error))
        add_participant(corpus, &data);
    else
        note_damage(corpus, error.text);
    if (made)
        staging_remove(folder);
    arena_free(&scratch);
}

static bool add_recording(Corpus *corpus, const char *path, Error *error) {
    Subject subject = {arena_string(corpus->arena, path), .condition = ""};
    bool sound = corpus_replay(corpus, &subject, path, "", error);
    if (!sound && subject.stay_count == 0)
        return false;
    if (!sound)
        note_damage(corpus, error->text);
    ARENA_PUSH(corpus->arena, corpus->subjects, corpus->count, subject);
    return true;
}

static bool add_folder(Corpus *corpus, const char *folder, Error *error) {
    DataList list;
    if (!data_list(corpus->arena, folder, &list, error))
        return false;
    int before = corpus->count, plain_count;
    for (const DataSource *source = list.sources; source < list.sources + list.count; source++) {
        if (source->problem)
            note_damage(corpus, source->problem);
        else if (!source->copy_of)
            add_source(corpus, source);
    }
    const PlainFile *plain = plain_list(corpus->arena, folder, &plain_count);
    for (int i = 0; i < plain_count; i++)
        if (!plain[i].in_study && !plain[i].copy_of && !add_recording(corpus, plain[i].path, error))
            note_damage(corpus, error->text);
    return corpus->count > before ||
           FAIL(error, folder, 0, "holds no study data and no recording that can be read");
}

bool corpus_add(Corpus *corpus, const char *path, Error *error) {
    struct stat info;
    return stat(path, &info) == 0 && S_ISDIR(info.st_mode) ? add_folder(corpus, path, error)
                                                           : add_recording(corpus, path, error);
}

Histogram corpus_histogram(const Subject *subjects, int count) {
    Histogram histogram = {0};
    for (int i = 0; i < count; i++)
        histogram_add(&histogram, subjects[i].traces, subjects[i].trace_count);
    return histogram;
}
