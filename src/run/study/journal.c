#include "run/study/journal.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "run/stored.h"
#include "run/untrusted.h"

#include <errno.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LINE = 8 << 20 }; // bytes
enum { MAX_ENTRIES = 100000 };

const char *const ENTRY_NAMES[ENTRY_TYPES] = {"read", "answer", "start",  "end",     "note",
                                              "quit", "resume", "finish", "withdraw"};

typedef struct {
    const char *key;
    size_t offset;
    int most; // of an int; 0 for a string
} Field;

#define TEXT(type, name)                                                                           \
    { #name, offsetof(type, name), 0 }
#define COUNT(type, name, most)                                                                    \
    { #name, offsetof(type, name), most }

static const Field HEADER_FIELDS[] = {TEXT(Journal, participant),
                                      TEXT(Journal, token),
                                      TEXT(Journal, bot),
                                      TEXT(Journal, study),
                                      COUNT(Journal, revision, STORED_MAX_COUNT),
                                      TEXT(Journal, fingerprint),
                                      TEXT(Journal, design),
                                      COUNT(Journal, group, STORED_MAX_COUNT),
                                      TEXT(Journal, condition),
                                      {0}};

static const Field ENTRY_FIELDS[] = {COUNT(Entry, block, STORED_MAX_COUNT),
                                     TEXT(Entry, condition),
                                     COUNT(Entry, level, STORED_MAX_COUNT),
                                     COUNT(Entry, recording, JOURNAL_MAX_RECORDINGS),
                                     TEXT(Entry, name),
                                     TEXT(Entry, value),
                                     TEXT(Entry, label),
                                     COUNT(Entry, ms, STORED_MAX_COUNT),
                                     TEXT(Entry, kind),
                                     TEXT(Entry, when),
                                     TEXT(Entry, text),
                                     TEXT(Entry, kept),
                                     {0}};

// Takes `json`.
static char *print_fields(Arena *arena, json_t *json, const Field *field, const void *record) {
    for (; field->key; field++) {
        const void *at = (const char *)record + field->offset;
        const char *text = field->most ? NULL : *(const char *const *)at;
        if (text && *text)
            json_object_set_new(json, field->key, stored_text(text));
        else if (field->most && *(const int *)at)
            json_object_set_new(json, field->key, json_integer(*(const int *)at));
    }
    char *dump = json_dumps(json, JSON_COMPACT), *line = arena_format(arena, "%s\n", dump);
    free(dump);
    json_decref(json);
    return line;
}

char *journal_print_header(Arena *arena, const Journal *journal) {
    json_t *json = json_pack("{ss si sI}", "format", JOURNAL_FORMAT, "version", JOURNAL_VERSION,
                             "time", (json_int_t)journal->time);
    return print_fields(arena, json, HEADER_FIELDS, journal);
}

char *journal_print_entry(Arena *arena, const Entry *entry) {
    json_t *json =
        json_pack("{ss sI so*}", "type", ENTRY_NAMES[entry->type], "time", (json_int_t)entry->time,
                  "score", entry->type == ENTRY_END ? stored_score(entry->score) : NULL);
    return print_fields(arena, json, ENTRY_FIELDS, entry);
}

// Returns the key of a bad field, or NULL.
static const char *read_fields(Arena *arena, const json_t *json, const Field *field, void *record,
                               int64_t *time) {
    for (; field->key; field++) {
        void *at = (char *)record + field->offset;
        const json_t *value = json_object_get(json, field->key);
        if (value && (field->most ? !stored_read_int(json, field->key, 0, field->most, at)
                                  : !json_is_string(value)))
            return field->key;
        if (!field->most)
            *(const char **)at = value ? arena_string(arena, json_string_value(value)) : "";
    }
    *time = json_integer_value(json_object_get(json, "time"));
    return *time > 0 ? NULL : "time";
}

static bool take_header(Arena *arena, const json_t *json, Journal *journal, Error *cause) {
    int version;
    if (strcmp(stored_read_text(json, "format"), JOURNAL_FORMAT) != 0 ||
        !stored_read_int(json, "version", 1, STORED_MAX_COUNT, &version))
        return FAIL(cause, NULL, 0, "not a Foothold journal");
    if (version > JOURNAL_VERSION)
        return error_newer(cause, NULL, 0, JOURNAL_FORMAT, version, JOURNAL_VERSION);
    Journal read = {0};
    const char *bad = read_fields(arena, json, HEADER_FIELDS, &read, &read.time);
    if (bad || !*stored_read_text(json, "participant"))
        return FAIL(cause, NULL, 0, "\"%s\" is missing or out of range", bad ? bad : "participant");
    *journal = read;
    return true;
}

static bool take_entry(Arena *arena, const json_t *json, Journal *journal, Error *cause) {
    if (journal->entry_count == MAX_ENTRIES)
        return FAIL(cause, NULL, 0, "over the limit of %d entries", MAX_ENTRIES);
    int type;
    if (!stored_read_choice(json, "type", ENTRY_NAMES, ENTRY_TYPES, &type))
        return FAIL(cause, NULL, 0, "unknown entry type '%.60s'", stored_read_text(json, "type"));
    Entry entry = {.type = (EntryType)type};
    const char *bad = read_fields(arena, json, ENTRY_FIELDS, &entry, &entry.time);
    if (type == ENTRY_END && !stored_read_score(json_object_get(json, "score"), &entry.score))
        bad = "score";
    // A recording is read once, however often a journal names it.
    const Entry *last = type == ENTRY_START ? journal_last(journal, ENTRY_START) : NULL;
    if (type == ENTRY_START && entry.recording != (last ? last->recording : 0) + 1)
        bad = "recording";
    if (bad)
        return FAIL(cause, NULL, 0, "\"%s\" is missing or out of range", bad);
    ARENA_PUSH(arena, journal->entries, journal->entry_count, entry);
    return true;
}

static bool take_line(Arena *arena, const Buffer *line, Journal *journal, Error *cause) {
    if (line->size > MAX_LINE || journal->size + line->size > JOURNAL_MAX_BYTES)
        return FAIL(cause, NULL, 0, "longer than a journal can be");
    json_error_t fault;
    json_t *json = untrusted_parse(line->bytes, line->size, &fault);
    if (!json)
        return line->bytes[line->size - 1] != '\n' ||
               FAIL(cause, NULL, 0, "not a line of a journal: %s", fault.text);
    bool taken = (journal->participant ? take_entry : take_header)(arena, json, journal, cause);
    journal->size += taken ? line->size : 0;
    json_decref(json);
    return taken;
}

bool journal_line(FILE *stream, Buffer *line) {
    char chunk[512];
    size_t filled = 0;
    line->size = 0;
    for (int c = 0; c != '\n' && line->size <= MAX_LINE && (c = getc_unlocked(stream)) != EOF;) {
        chunk[filled++] = (char)c;
        if (filled == sizeof chunk)
            buffer_add(line, chunk, filled), filled = 0;
    }
    buffer_add(line, chunk, filled);
    return line->size > 0;
}

bool journal_line_is_empty(const Buffer *line) {
    return strspn(line->bytes, "\r\n") == line->size;
}

typedef enum { UP_TO_HEADER, UP_TO_EMPTY_LINE, UP_TO_END } Reach;

static bool read_lines(Arena *arena, FILE *stream, const char *path, int number, Reach reach,
                       Journal *journal, Error *error) {
    Arena scratch = {0};
    Buffer line = {.arena = &scratch};
    Error cause;
    bool sound = true;
    while (sound && !(reach == UP_TO_HEADER && journal->participant) &&
           journal_line(stream, &line)) {
        number += number < STORED_MAX_COUNT;
        if (!journal_line_is_empty(&line))
            sound = take_line(arena, &line, journal, &cause);
        else if (reach == UP_TO_END)
            journal->size += line.size;
        else
            break;
    }
    arena_free(&scratch);
    if (!sound)
        return FAIL(error, path, number, "%s", cause.text);
    if (ferror(stream))
        return FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    return journal->participant || FAIL(error, path, 1, "no journal, or one cut within its header");
}

bool journal_read(Arena *arena, FILE *stream, const char *path, int line, Journal *journal,
                  Error *error) {
    *journal = (Journal){0};
    return read_lines(arena, stream, path, line, UP_TO_EMPTY_LINE, journal, error);
}

static bool load(Arena *arena, const char *path, Reach reach, Journal *journal, Error *error) {
    *journal = (Journal){0};
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    bool read = read_lines(arena, stream, path, 0, reach, journal, error);
    fclose(stream);
    return read;
}

bool journal_load(Arena *arena, const char *path, Journal *journal, Error *error) {
    return load(arena, path, UP_TO_END, journal, error);
}

bool journal_load_header(Arena *arena, const char *path, Journal *journal, Error *error) {
    return load(arena, path, UP_TO_HEADER, journal, error);
}

const Entry *journal_last(const Journal *journal, EntryType type) {
    for (int i = journal->entry_count - 1; i >= 0; i--)
        if (journal->entries[i].type == type)
            return &journal->entries[i];
    return NULL;
}

bool journal_to_be_erased(const Journal *journal) {
    const Entry *withdrawal = journal_last(journal, ENTRY_WITHDRAW);
    return withdrawal && strcmp(withdrawal->value, "erase") == 0;
}

const char *journal_status(const Journal *journal) {
    return journal_last(journal, ENTRY_WITHDRAW) ? "withdrawn"
           : journal_last(journal, ENTRY_FINISH) ? "finished"
                                                 : "unfinished";
}

char *journal_recording(Arena *arena, const char *folder, int number) {
    return arena_format(arena, "%s/%03d.jsonl", folder, number);
}
