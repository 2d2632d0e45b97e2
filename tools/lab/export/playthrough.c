#include "lab/export/playthrough.h"

#include "lab/export/scribe.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

// Only the study knows why play stopped within a level.
static const char *stopped_as(const Playthrough *source, ReplayStatus status) {
    const char *outcome = source->outcome ? source->outcome : "";
    bool stopped = strcmp(outcome, "skipped") == 0 || strcmp(outcome, "timeout") == 0;
    return stopped && status <= REPLAY_CUT ? outcome : "unfinished";
}

static ReplayStatus play_through(Scribe *scribe, Replay *replay, Error *error) {
    ReplayStatus status;
    while ((status = replay_step(replay, error)) == REPLAY_PLAYING)
        scribe_see(scribe, replay_play(replay));
    return status;
}

static void describe(Arena *arena, const Replay *replay, RecordingRow *row) {
    const ReplayInfo *info = replay_info(replay);
    const PlaySettings *settings = &replay_play(replay)->settings;
    if (!row->place.bot)
        row->place.bot = arena_string(arena, info->bot);
    row->started = arena_string(arena, info->started);
    row->mode = MODE_NAMES[settings->mode];
    row->director = info->director;
    row->reward = info->reward;
    row->target = info->target;
    row->seed = arena_format(arena, "%" PRIu64, info->seed);
    row->coyote_ticks = settings->rules.coyote_ticks;
    row->buffer_ticks = settings->rules.buffer_ticks;
}

// The path may lie in a folder that is gone after the export, and is no business of the tables'.
static void name_file(Error *error, const Playthrough *source) {
    Error cause = *error;
    size_t size = strlen(source->path);
    if (strncmp(cause.text, source->path, size) == 0)
        error_set(error, NULL, 0, "%s%s", source->file, cause.text + size);
}

// A study that is killed as a level starts leaves no file, or part of a header, and has lost
// nothing.
static bool was_never_begun(const Playthrough *source) {
    if (!source->outcome || strcmp(source->outcome, "unfinished") != 0)
        return false;
    FILE *stream = fopen(source->path, "rb");
    if (!stream)
        return errno == ENOENT;
    int c;
    while ((c = getc(stream)) != EOF && c != '\n')
        continue;
    fclose(stream);
    return c == EOF;
}

bool playthrough_rows(Arena *arena, const RowSink *sink, const Playthrough *playthrough,
                      ParticipantRow *participant, Error *error) {
    Scribe scribe = {arena, sink, playthrough->name, participant, .place = playthrough->place};
    RecordingRow row = {playthrough->place, .file = playthrough->file,
                        .recording = ++participant->recordings, .coyote_ticks = NONE,
                        .buffer_ticks = NONE};
    Replay *replay = replay_open_heard(playthrough->path, (Listener){scribe_hear, &scribe}, error);
    ReplayStatus status = !replay && was_never_begun(playthrough) ? REPLAY_CUT : REPLAY_BROKEN;
    if (replay) {
        describe(arena, replay, &row);
        status = play_through(&scribe, replay, error);
    }
    scribe_finish(&scribe, stopped_as(playthrough, status));
    bool sound = status <= REPLAY_CUT;
    if (!sound) {
        name_file(error, playthrough);
        row.problem = error->text;
    }
    row.status = status == REPLAY_COMPLETE              ? "complete"
                 : sound                                ? "cut"
                 : access(playthrough->path, F_OK) == 0 ? "damaged"
                                                        : "missing";
    row.ticks = scribe.tick;
    rows_add(sink, ROWS_RECORDINGS, &row);
    participant->ticks += row.ticks;
    participant->seconds = rows_seconds(participant->ticks);
    participant->bot = participant->bot ? participant->bot : row.place.bot;
    participant->started = participant->started ? participant->started : row.started;
    replay_close(replay);
    return sound;
}
