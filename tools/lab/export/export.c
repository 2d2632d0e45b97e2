#include "lab/export/export.h"

#include "base/number.h"
#include "lab/export/codebook.h"
#include "lab/export/plain.h"
#include "lab/export/playthrough.h"
#include "lab/export/staging.h"
#include "run/reader.h"
#include "run/stored.h"
#include "run/study/data.h"

#include <math.h>
#include <string.h>
#include <time.h>

typedef struct {
    const ExportOptions *options;
    Arena scratch; // of one participant
    Writer writer;
    const char *unpack_folder;
    json_t *ids; // those in use, as keys
    json_t *damaged;
    int duplicates, bots;
} Export;

// A file's name need not be UTF-8, but the tables must be.
static char *as_text(Export *export, const char *bytes) {
    json_t *json = stored_text(bytes);
    char *text = arena_string(&export->scratch, json_string_value(json));
    json_decref(json);
    return text;
}

static char *within_folder(Export *export, const char *path) {
    size_t size = strlen(export->options->from);
    if (strncmp(path, export->options->from, size) == 0)
        path += size + strspn(path + size, "/");
    return as_text(export, path);
}

static void name_damage(Export *export, const char *problem) {
    fprintf(export->options->log, "Damaged: %s\n", problem);
    json_array_append_new(export->damaged, stored_text(problem));
}

// False, after saying why, for a file that gives no participant.
static bool counts(Export *export, const char *path, const char *problem, const char *copy_of) {
    if (problem) {
        name_damage(export, problem);
    } else if (copy_of) {
        fprintf(export->options->log, "Counted once: %s repeats %s\n", path, copy_of);
        export->duplicates++;
    }
    return !problem && !copy_of;
}

// An id with a number after it must not be one that a later participant typed.
static const char *unique_id(Export *export, const char *typed) {
    const char *id = typed;
    if (json_is_true(json_object_get(export->ids, id))) {
        for (int number = 2; json_object_get(export->ids, id); number++)
            id = arena_format(&export->scratch, "%s#%d", typed, number);
        fprintf(export->options->log, "Two participants have the id %s; one is exported as %s\n",
                typed, id);
    }
    json_object_set_new(export->ids, id, json_true());
    return id;
}

static const char *time_of(Export *export, int64_t ms) {
    char text[64];
    struct tm utc;
    time_t seconds = (time_t)(ms / 1000);
    if (ms <= 0 || !gmtime_r(&seconds, &utc))
        return NULL;
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S", &utc);
    return arena_format(&export->scratch, "%s.%03dZ", text, (int)(ms % 1000));
}

static void add_recording(Export *export, const Playthrough *playthrough, ParticipantRow *row) {
    Error error;
    if (playthrough_export(&export->scratch, &export->writer, playthrough, row, &error))
        return;
    name_damage(export, error.text);
    row->damaged++;
}

static void add_participant(Export *export, const ParticipantRow *row) {
    writer_add(&export->writer, SHEET_PARTICIPANTS, row);
    export->bots += row->bot && *row->bot;
}

static Place place_of(const ParticipantRow *row, const char *condition, int block, int level) {
    return (Place){row->participant, row->bot, condition, block, level ? level : NONE};
}

static void add_level(Export *export, const DataSource *source, const DataLevel *level,
                      ParticipantRow *row) {
    const char *file = source->bundle ? arena_format(&export->scratch, "%s:%s", row->source,
                                                     strrchr(level->recording, '/') + 1)
                                      : within_folder(export, level->recording);
    Playthrough playthrough = {level->recording, file,
                               place_of(row, level->condition, level->block, level->level),
                               level->name, level->outcome};
    add_recording(export, &playthrough, row);
}

static void add_event(Export *export, Place place, int64_t time, const char *event,
                      const char *value) {
    EventRow row = {place, time_of(export, time), event, value, NONE, NONE, NONE, NONE};
    writer_add(&export->writer, SHEET_EVENTS, &row);
}

static void add_answer(Export *export, Place place, const Entry *entry) {
    AnswerRow row = {place,
                     .question = entry->name,
                     .asked = entry->when,
                     .kind = entry->kind,
                     .answer = entry->value,
                     .label = entry->label,
                     .time = time_of(export, entry->time),
                     .wording = entry->text,
                     .response_ms = entry->ms};
    if (strcmp(entry->kind, "likert") != 0 || !number_real(entry->value, &row.number))
        row.number = NAN;
    writer_add(&export->writer, SHEET_ANSWERS, &row);
}

static void add_entry(Export *export, const Entry *entry, ParticipantRow *row) {
    Place place = place_of(row, entry->condition, entry->block, entry->level);
    if (entry->type == ENTRY_ANSWER) {
        add_answer(export, place, entry);
        row->answers++;
        return;
    }
    const char *event = entry->type == ENTRY_NOTE ? entry->name : ENTRY_NAMES[entry->type];
    const char *value = entry->type == ENTRY_START ? entry->name
                        : entry->type == ENTRY_READ
                            ? arena_format(&export->scratch, "%d", entry->ms)
                            : entry->value;
    add_event(export, place, entry->time, event, value);
}

static void add_study_data(Export *export, const DataSource *source, const Participant *data) {
    const Journal *journal = &data->journal;
    ParticipantRow row = {.participant = unique_id(export, journal->participant),
                          .bot = journal->bot,
                          .typed_id = journal->participant,
                          .study = journal->study,
                          .design = journal->design,
                          .condition = journal->condition,
                          .status = journal_status(journal),
                          .code = source->code,
                          .started = time_of(export, journal->time),
                          .source = within_folder(export, source->path),
                          .revision = journal->revision,
                          .damaged = data->damage != NULL};
    add_event(export, place_of(&row, NULL, 0, 0), journal->time, "consent", NULL);
    for (int i = 0, level = 0; i < journal->entry_count; i++) {
        add_entry(export, &journal->entries[i], &row);
        if (journal->entries[i].type == ENTRY_START && level < data->level_count)
            add_level(export, source, &data->levels[level++], &row);
    }
    if (data->damage)
        name_damage(export, data->damage);
    add_participant(export, &row);
}

static void add_source(Export *export, const DataSource *source) {
    Participant data;
    Error error;
    if (!counts(export, source->path, source->problem, source->copy_of))
        return;
    if (data_load(&export->scratch, source, export->unpack_folder, &data, &error))
        add_study_data(export, source, &data);
    else
        name_damage(export, error.text);
    staging_remove(export->unpack_folder);
}

// A recording that was taken out of a study still says whose it is, and of which block.
static const char *read_header(Export *export, const char *path, ParticipantRow *row,
                               Place *place) {
    Arena *arena = &export->scratch;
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

static void add_plain(Export *export, const PlainFile *file) {
    if (file->in_study)
        return;
    ParticipantRow row = {.source = within_folder(export, file->path), .revision = NONE};
    Playthrough playthrough = {file->path, .file = row.source};
    const char *problem =
        file->copy_of ? NULL : read_header(export, file->path, &row, &playthrough.place);
    if (!counts(export, file->path, problem, file->copy_of))
        return;
    char *name = arena_string(&export->scratch, row.source);
    *strrchr(name, '.') = '\0';
    playthrough.place.participant = row.participant = unique_id(export, name);
    add_recording(export, &playthrough, &row);
    add_participant(export, &row);
}

static bool add_all(Export *export, Arena *arena, json_t *summary, Error *error) {
    const char *from = export->options->from;
    DataList list;
    if (!data_list(arena, from, &list, error))
        return false;
    int plain_count;
    const PlainFile *plain = plain_list(arena, from, &plain_count);
    for (int i = 0; i < list.count; i++)
        json_object_set_new(export->ids, list.sources[i].participant, json_false());
    for (int i = 0; i < list.count + plain_count && !export->writer.failed; i++) {
        if (i < list.count)
            add_source(export, &list.sources[i]);
        else
            add_plain(export, &plain[i - list.count]);
        arena_rewind(&export->scratch, (ArenaMark){0});
    }
    const Outlet *outlets = export->writer.outlets;
    for (int kind = 0; kind < SHEET_CODEBOOK; kind++)
        json_object_set_new(summary, SHEETS[kind].name, json_integer(outlets[kind].rows));
    json_object_update_new(summary,
                           json_pack("{si si si sO}", "bots", export->bots, "erased", list.erased,
                                     "duplicates", export->duplicates, "damaged", export->damaged));
    // Once the only participant has had their data erased, an earlier export must go too.
    return outlets[SHEET_PARTICIPANTS].rows || list.erased ||
           FAIL(error, from, 0, "holds no study data and no recording that can be read");
}

bool export_folder(const ExportOptions *options, json_t *summary, Error *error) {
    Arena arena = {0};
    Staging staging;
    bool done = staging_open(&arena, options->to, &staging, error);
    if (done) {
        Export export = {options, .unpack_folder = arena_format(&arena, "%s/.bundle", staging.path),
                         .ids = json_object(), .damaged = json_array()};
        writer_open(&arena, staging.path, options->semicolons, &export.writer);
        done = add_all(&export, &arena, summary, error) &&
               codebook_write(&arena, &export.writer, staging.path, error);
        done =
            writer_close(&export.writer, error) && done && staging_publish(&arena, &staging, error);
        staging_close(&staging);
        json_decref(export.ids);
        json_decref(export.damaged);
        arena_free(&export.scratch);
    }
    arena_free(&arena);
    return done;
}
