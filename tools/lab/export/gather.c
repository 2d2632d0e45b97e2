#include "lab/export/gather.h"

#include "base/number.h"
#include "base/paths.h"
#include "lab/export/plain.h"
#include "lab/export/playthrough.h"
#include "lab/files.h"
#include "run/reader.h"
#include "run/stored.h"
#include "run/study/data.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

typedef struct {
    const GatherOptions *options;
    Arena scratch; // of one participant
    json_t *ids;   // those in use, as keys
    json_t *damaged;
    int participants, duplicates, bots;
} Gather;

// A file's name need not be UTF-8, but the tables must be.
static char *as_text(Gather *gather, const char *bytes) {
    json_t *json = stored_text(bytes);
    char *text = arena_string(&gather->scratch, json_string_value(json));
    json_decref(json);
    return text;
}

static char *within_folder(Gather *gather, const char *path) {
    size_t size = strlen(gather->options->from);
    if (strncmp(path, gather->options->from, size) == 0)
        path += size + strspn(path + size, "/");
    return as_text(gather, path);
}

static void name_damage(Gather *gather, const char *problem) {
    fprintf(gather->options->log, "Damaged: %s\n", problem);
    json_array_append_new(gather->damaged, stored_text(problem));
}

// False, after saying why, for a file that gives no participant.
static bool counts(Gather *gather, const char *path, const char *problem, const char *copy_of) {
    if (problem) {
        name_damage(gather, problem);
    } else if (copy_of) {
        fprintf(gather->options->log, "Counted once: %s repeats %s\n", path, copy_of);
        gather->duplicates++;
    }
    return !problem && !copy_of;
}

// An id with a number after it must not be one that a later participant typed.
static const char *unique_id(Gather *gather, const char *typed) {
    const char *id = typed;
    if (json_is_true(json_object_get(gather->ids, id))) {
        for (int number = 2; json_object_get(gather->ids, id); number++)
            id = arena_format(&gather->scratch, "%s#%d", typed, number);
        fprintf(gather->options->log, "Two participants have the id %s; one is listed as %s\n",
                typed, id);
    }
    json_object_set_new(gather->ids, id, json_true());
    return id;
}

static const char *time_of(Gather *gather, int64_t ms) {
    char text[64];
    struct tm utc;
    time_t seconds = (time_t)(ms / 1000);
    if (ms <= 0 || !gmtime_r(&seconds, &utc))
        return NULL;
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S", &utc);
    return arena_format(&gather->scratch, "%s.%03dZ", text, (int)(ms % 1000));
}

static void add_recording(Gather *gather, const Playthrough *playthrough, ParticipantRow *row) {
    Error error;
    if (playthrough_rows(&gather->scratch, &gather->options->sink, playthrough, row, &error))
        return;
    name_damage(gather, error.text);
    row->damaged++;
}

static void add_participant(Gather *gather, const ParticipantRow *row) {
    rows_add(&gather->options->sink, ROWS_PARTICIPANTS, row);
    gather->participants++;
    gather->bots += row->bot && *row->bot;
}

static Place place_of(const ParticipantRow *row, const char *condition, int block, int level) {
    return (Place){row->participant, row->bot, condition, block, level ? level : NONE};
}

static void add_level(Gather *gather, const DataSource *source, const DataLevel *level,
                      ParticipantRow *row) {
    const char *file = source->bundle ? arena_format(&gather->scratch, "%s:%s", row->source,
                                                     paths_name(level->recording))
                                      : within_folder(gather, level->recording);
    Playthrough playthrough = {level->recording, file,
                               place_of(row, level->condition, level->block, level->level),
                               level->name, level->outcome};
    add_recording(gather, &playthrough, row);
}

static void add_event(Gather *gather, Place place, int64_t time, const char *event,
                      const char *value) {
    EventRow row = {place, time_of(gather, time), event, value, NONE, NONE, NONE, NONE};
    rows_add(&gather->options->sink, ROWS_EVENTS, &row);
}

static void add_answer(Gather *gather, Place place, const Entry *entry) {
    AnswerRow row = {place,
                     .question = entry->name,
                     .asked = entry->when,
                     .kind = entry->kind,
                     .answer = entry->value,
                     .label = entry->label,
                     .time = time_of(gather, entry->time),
                     .wording = entry->text,
                     .response_ms = entry->ms};
    if (strcmp(entry->kind, "likert") != 0 || !number_real(entry->value, &row.number))
        row.number = NAN;
    rows_add(&gather->options->sink, ROWS_ANSWERS, &row);
}

static void add_entry(Gather *gather, const Entry *entry, ParticipantRow *row) {
    Place place = place_of(row, entry->condition, entry->block, entry->level);
    if (entry->type == ENTRY_ANSWER) {
        add_answer(gather, place, entry);
        row->answers++;
        return;
    }
    const char *event = entry->type == ENTRY_NOTE ? entry->name : ENTRY_NAMES[entry->type];
    const char *value = entry->type == ENTRY_START ? entry->name
                        : entry->type == ENTRY_READ
                            ? arena_format(&gather->scratch, "%d", entry->ms)
                            : entry->value;
    add_event(gather, place, entry->time, event, value);
}

static void add_study_data(Gather *gather, const DataSource *source, const Participant *data) {
    const Journal *journal = &data->journal;
    ParticipantRow row = {.participant = unique_id(gather, journal->participant),
                          .bot = journal->bot,
                          .typed_id = journal->participant,
                          .study = journal->study,
                          .design = journal->design,
                          .condition = journal->condition,
                          .status = journal_status(journal),
                          .code = source->code,
                          .started = time_of(gather, journal->time),
                          .source = within_folder(gather, source->path),
                          .revision = journal->revision,
                          .damaged = data->damage != NULL};
    add_event(gather, place_of(&row, NULL, 0, 0), journal->time, "consent", NULL);
    for (int i = 0, level = 0; i < journal->entry_count; i++) {
        add_entry(gather, &journal->entries[i], &row);
        if (journal->entries[i].type == ENTRY_START && level < data->level_count)
            add_level(gather, source, &data->levels[level++], &row);
    }
    if (data->damage)
        name_damage(gather, data->damage);
    add_participant(gather, &row);
}

static void add_source(Gather *gather, const DataSource *source) {
    Participant data;
    Error error;
    if (!counts(gather, source->path, source->problem, source->copy_of))
        return;
    const char *folder = gather->options->unpack_folder;
    if (source->bundle && !folder && !(folder = files_temporary_folder(&gather->scratch))) {
        error_set(&error, source->path, 0, "cannot be unpacked: %s", strerror(errno));
        name_damage(gather, error.text);
        return;
    }
    if (data_load(&gather->scratch, source, folder, &data, &error))
        add_study_data(gather, source, &data);
    else
        name_damage(gather, error.text);
    if (source->bundle)
        files_remove_folder(folder);
}

// A recording that was taken out of a study still says whose it is, and of which block.
static const char *read_header(Gather *gather, const char *path, ParticipantRow *row,
                               Place *place) {
    Arena *arena = &gather->scratch;
    Reader reader;
    Error error;
    bool sound = reader_open(arena, path, &reader, &error);
    const json_t *study = json_object_get(json_object_get(reader.header, "settings"), "study");
    int block = NONE;
    stored_read_int(study, "block", 0, STORED_MAX_COUNT, &block);
    row->study = arena_string(arena, stored_read_text(study, "title"));
    row->typed_id = arena_string(arena, stored_read_text(study, "participant"));
    *place = place_of(row, arena_string(arena, stored_read_text(study, "condition")), block, 0);
    reader_close(&reader);
    return sound ? NULL : arena_string(arena, error.text);
}

static void add_plain(Gather *gather, const PlainFile *file) {
    if (file->in_study)
        return;
    ParticipantRow row = {.source = within_folder(gather, file->path), .revision = NONE};
    Playthrough playthrough = {file->path, .file = row.source};
    const char *problem =
        file->copy_of ? NULL : read_header(gather, file->path, &row, &playthrough.place);
    if (!counts(gather, file->path, problem, file->copy_of))
        return;
    char *name = arena_string(&gather->scratch, row.source);
    *strrchr(name, '.') = '\0';
    playthrough.place.participant = row.participant = unique_id(gather, name);
    add_recording(gather, &playthrough, &row);
    add_participant(gather, &row);
}

bool gather_is_folder(const char *path, Error *error) {
    struct stat info;
    if (stat(path, &info) != 0)
        return FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    return S_ISDIR(info.st_mode) ||
           FAIL(error, path, 0, "this is a file; name the folder that holds it");
}

static bool add_all(Gather *gather, Arena *arena, json_t *summary, Error *error) {
    const GatherOptions *options = gather->options;
    DataList list;
    if (!data_list(arena, options->from, &list, error))
        return false;
    int plain_count;
    const PlainFile *plain = plain_list(arena, options->from, &plain_count);
    for (int i = 0; i < list.count; i++)
        json_object_set_new(gather->ids, list.sources[i].participant, json_false());
    for (int i = 0; i < list.count + plain_count && !(options->stop && *options->stop); i++) {
        if (i < list.count)
            add_source(gather, &list.sources[i]);
        else
            add_plain(gather, &plain[i - list.count]);
        arena_rewind(&gather->scratch, (ArenaMark){0});
    }
    json_object_update_new(summary,
                           json_pack("{si si si si sO}", "participants", gather->participants,
                                     "bots", gather->bots, "erased", list.erased, "duplicates",
                                     gather->duplicates, "damaged", gather->damaged));
    return true;
}

bool gather_folder(const GatherOptions *options, json_t *summary, Error *error) {
    Arena arena = {0};
    Gather gather = {options, .ids = json_object(), .damaged = json_array()};
    bool done = add_all(&gather, &arena, summary, error);
    json_decref(gather.ids);
    json_decref(gather.damaged);
    arena_free(&gather.scratch);
    arena_free(&arena);
    return done;
}
