#include "run/reader.h"

#include "run/stored.h"
#include "run/untrusted.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const int64_t MAX_MS = 999999999999999; // 31,000 years: sums of a few cannot overflow

static Read read_line(Reader *reader, size_t *size, Error *error) {
    reader->line += reader->line < STORED_MAX_COUNT;
    int c;
    for (*size = 0; (c = getc_unlocked(reader->stream)) != EOF && c != '\n';) {
        if (*size == RECORD_MAX_LINE) {
            error_set(error, reader->path, reader->line, "the line is over the limit of %d bytes",
                      RECORD_MAX_LINE);
            return READ_BROKEN;
        }
        reader->bytes[(*size)++] = (char)c;
    }
    if (c == EOF && ferror(reader->stream)) {
        error_set(error, reader->path, 0, "cannot read: %s", strerror(errno));
        return READ_BROKEN;
    }
    reader->bytes[*size] = '\0';
    reader->unfinished = c == EOF;
    return READ_RECORD;
}

// Takes what an editor may add: carriage returns and empty lines.
static Read read_full_line(Reader *reader, size_t *size, Error *error) {
    for (*size = 0; *size == 0 || (*size == 1 && reader->bytes[0] == '\r');) {
        if (reader->unfinished)
            return READ_NO_MORE;
        if (read_line(reader, size, error) == READ_BROKEN)
            return READ_BROKEN;
    }
    return READ_RECORD;
}

static Read parse_json(Reader *reader, size_t size, json_t **json, Error *error) {
    json_error_t cause;
    *json = untrusted_parse(reader->bytes, size, &cause);
    if (*json)
        return READ_RECORD;
    if (reader->unfinished)
        return READ_NO_MORE;
    error_set(error, reader->path, reader->line, "not a line of a recording: %s", cause.text);
    return READ_BROKEN;
}

static bool check_header(Reader *reader, Error *error) {
    const json_t *header = reader->header;
    const char *path = reader->path;
    int version, rules;
    if (strcmp(stored_read_text(header, "format"), RECORD_FORMAT) != 0 ||
        !stored_read_int(header, "version", 1, STORED_MAX_COUNT, &version))
        return FAIL(error, path, 1, "not a Foothold recording, or cut within its header");
    if (version > RECORD_VERSION)
        return error_newer(error, path, 1, RECORD_FORMAT, version, RECORD_VERSION);
    const char *bad =
        !stored_read_int(header, "rules", 1, STORED_MAX_COUNT, &rules)                  ? "rules"
        : !stored_read_seed(json_object_get(header, "seed"), &reader->seed)             ? "seed"
        : !stored_read_settings(json_object_get(header, "settings"), &reader->settings) ? "settings"
        : !stored_read_history(json_object_get(header, "history"), &reader->history)    ? "history"
                                                                                        : NULL;
    if (bad)
        return FAIL(error, path, 1, "the header's \"%s\" is missing or out of range", bad);
    return rules == RULES_VERSION ||
           FAIL(error, path, 1, "recorded under rules version %d; this program plays version %d",
                rules, RULES_VERSION);
}

bool reader_open(Arena *arena, const char *path, Reader *reader, Error *error) {
    *reader = (Reader){.path = arena_string(arena, path), .stream = fopen(path, "rb")};
    // Not from the arena, which would touch all its pages to zero them.
    if (!reader->stream || !(reader->bytes = malloc(RECORD_MAX_LINE + 1)))
        return FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    size_t size;
    Read read = read_full_line(reader, &size, error);
    if (read == READ_RECORD)
        read = parse_json(reader, size, &reader->header, error);
    return read != READ_BROKEN && check_header(reader, error);
}

static bool pass(char **at, const char *text) {
    size_t size = strlen(text);
    bool there = strncmp(*at, text, size) == 0;
    *at += there ? size : 0;
    return there;
}

// As JSON has it, with no zero in front, and below STORED_MAX_COUNT.
static bool pass_count(char **at, int *count) {
    const char *first = *at;
    for (*count = 0; **at >= '0' && **at <= '9' && *count < STORED_MAX_COUNT / 10; ++*at)
        *count = *count * 10 + (**at - '0');
    return *first == '0' ? *at == first + 1 : *at > first;
}

// Nine lines in ten are keys or hashes. Where one is exactly as record.c writes it, this reads it
// in a small part of Jansson's time; any other line is left for Jansson.
static bool scan_common_line(Reader *reader, size_t size) {
    char *at = reader->bytes;
    bool has_keys = pass(&at, "{\"type\":\"keys\",\"tick\":");
    int tick, ms;
    if (!(has_keys || pass(&at, "{\"type\":\"hash\",\"tick\":")) || !pass_count(&at, &tick) ||
        !pass(&at, ",\"ms\":") || !pass_count(&at, &ms) || (has_keys && !pass(&at, ",\"keys\":\"")))
        return false;
    char *keys = at, *keys_end = at += has_keys ? strspn(at, "LRJD-") : 0;
    if ((has_keys && !pass(&at, "\"")) || !pass(&at, ",\"hash\":\""))
        return false;
    char *hash = at, *hash_end = at += strspn(at, "0123456789abcdef");
    if (!pass(&at, "\"}") || at != reader->bytes + size)
        return false;
    *keys_end = *hash_end = '\0';
    reader->type = has_keys ? RECORD_KEYS : RECORD_HASH;
    reader->tick = tick;
    reader->ms = ms;
    reader->keys = keys;
    reader->hash = hash;
    reader->give_up = false;
    return true;
}

Read reader_next(Reader *reader, Error *error) {
    json_decref(reader->record);
    reader->record = NULL;
    size_t size;
    Read read = read_full_line(reader, &size, error);
    if (read != READ_RECORD || scan_common_line(reader, size))
        return read;
    read = parse_json(reader, size, &reader->record, error);
    if (read != READ_RECORD)
        return read;
    reader->hash = stored_read_text(reader->record, "hash");
    reader->keys = stored_read_text(reader->record, "keys");
    reader->give_up = json_is_true(json_object_get(reader->record, "give_up"));
    int type;
    if (!stored_read_choice(reader->record, "type", RECORD_NAMES, RECORD_TYPES, &type)) {
        error_set(error, reader->path, reader->line, "unknown record type '%.60s'",
                  stored_read_text(reader->record, "type"));
        return READ_BROKEN;
    }
    reader->type = (RecordType)type;
    json_int_t ms = json_integer_value(json_object_get(reader->record, "ms"));
    reader->ms = ms > 0 && ms <= MAX_MS ? ms : 0;
    if (stored_read_int(reader->record, "tick", 0, STORED_MAX_COUNT, &reader->tick))
        return READ_RECORD;
    error_set(error, reader->path, reader->line, "\"tick\" must be a whole number from 0 to %d",
              STORED_MAX_COUNT);
    return READ_BROKEN;
}

void reader_close(Reader *reader) {
    if (reader->stream)
        fclose(reader->stream);
    free(reader->bytes);
    json_decref(reader->header);
    json_decref(reader->record);
}
