#include "lab/fit/corpus.h"

#include "lab/export/gather.h"
#include "lab/export/playthrough.h"
#include "lab/fit/follower.h"
#include "run/stored.h"

#include <sys/stat.h>

typedef struct {
    Corpus *corpus;
    Follower follower;
    Subject subject;
} Collector;

static void watch(void *context, Sight sight, const Place *place, const Play *play) {
    Collector *collector = context;
    follower_watch(&collector->follower, sight, place, play, collector->corpus->arena,
                   &collector->subject);
}

static void add_row(void *context, RowKind kind, const void *row) {
    Collector *collector = context;
    Corpus *corpus = collector->corpus;
    const ParticipantRow *participant = row;
    if (kind != ROWS_PARTICIPANTS)
        return;
    collector->subject.id = arena_string(corpus->arena, participant->participant);
    collector->subject.bot = arena_string(corpus->arena, participant->bot ? participant->bot : "");
    ARENA_PUSH(corpus->arena, corpus->subjects, corpus->count, collector->subject);
    collector->subject = (Subject){0};
}

static bool add_recording(Corpus *corpus, const RowSink *sink, const char *path, Error *error) {
    ParticipantRow row = {.participant = path};
    Playthrough playthrough = {path, path, .place = {path, .block = NONE}};
    if (!playthrough_rows(corpus->arena, sink, &playthrough, &row, error)) {
        if (!row.levels)
            return false;
        fprintf(corpus->log, "Damaged: %s\n", error->text);
        json_array_append_new(corpus->damaged, stored_text(error->text));
    }
    rows_add(sink, ROWS_PARTICIPANTS, &row);
    return true;
}

static bool add_folder(Corpus *corpus, const RowSink *sink, const char *folder, Error *error) {
    int before = corpus->count;
    json_t *found = json_object();
    GatherOptions options = {folder, .sink = *sink, .log = corpus->log};
    bool read = gather_folder(&options, found, error);
    json_array_extend(corpus->damaged, json_object_get(found, "damaged"));
    json_decref(found);
    return read &&
           (corpus->count > before ||
            FAIL(error, folder, 0, "holds no study data and no recording that can be read"));
}

bool corpus_add(Corpus *corpus, const char *path, Error *error) {
    Collector collector = {.corpus = corpus};
    RowSink sink = {add_row, watch, &collector};
    struct stat info;
    bool added = stat(path, &info) == 0 && S_ISDIR(info.st_mode)
                     ? add_folder(corpus, &sink, path, error)
                     : add_recording(corpus, &sink, path, error);
    follower_close(&collector.follower);
    return added;
}

Histogram corpus_histogram(const Subject *subjects, int count) {
    Histogram histogram = {0};
    for (int i = 0; i < count; i++)
        histogram_add(&histogram, subjects[i].traces, subjects[i].trace_count);
    return histogram;
}
