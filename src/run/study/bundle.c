#include "run/study/bundle.h"

#include "base/paths.h"
#include "run/stored.h"
#include "run/untrusted.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#define OPENING "{\"format\":\"" BUNDLE_FORMAT "\""

// Adds a file's whole lines. One that a kill kept from being made adds none.
static bool add_file(Buffer *bundle, const char *path, Error *error) {
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return errno == ENOENT || FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    Buffer line = {.arena = bundle->arena};
    while (journal_line(stream, &line))
        if (line.bytes[line.size - 1] == '\n' && !journal_line_is_empty(&line))
            buffer_add(bundle, line.bytes, line.size);
    bool read = !ferror(stream) || FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    fclose(stream);
    return read;
}

bool bundle_write(const char *folder, int recordings, const char *path, Error *error) {
    Arena arena = {0};
    Buffer bundle = {.arena = &arena};
    buffer_format(&bundle, OPENING ",\"version\":%d}\n", BUNDLE_VERSION);
    bool sound = add_file(&bundle, arena_format(&arena, "%s/" JOURNAL_FILE, folder), error);
    for (int number = 1; sound && number <= recordings; number++) {
        buffer_format(&bundle, "\n{\"recording\":%d}\n", number);
        sound = add_file(&bundle, journal_recording(&arena, folder, number), error);
    }
    sound = sound && paths_make_parents(path, error) &&
            paths_write(path, bundle.bytes, bundle.size, error);
    arena_free(&arena);
    return sound;
}

bool bundle_is_one(const char *path) {
    char start[sizeof OPENING] = "";
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return false;
    bool is_one = fgets(start, sizeof start, stream) && strcmp(start, OPENING) == 0;
    fclose(stream);
    return is_one;
}

// The number under `key` in the stream's next line, or 0.
static int read_number(FILE *stream, Buffer *line, const char *key) {
    int number = 0;
    json_t *json = journal_line(stream, line)
                       ? untrusted_parse(line->bytes, line->size, &(json_error_t){0})
                       : NULL;
    stored_read_int(json, key, 1, STORED_MAX_COUNT, &number);
    json_decref(json);
    return number;
}

static bool copy_recording(FILE *stream, Buffer *line, const char *path, Error *error) {
    if (!paths_make_parents(path, error))
        return false;
    FILE *out = fopen(path, "wb");
    bool written = out != NULL;
    while (written && journal_line(stream, line) && !journal_line_is_empty(line))
        written = fwrite(line->bytes, 1, line->size, out) == line->size;
    written &= out && fclose(out) == 0;
    return written || FAIL(error, path, 0, "cannot write: %s", strerror(errno));
}

static bool unpack(FILE *stream, Buffer *line, const char *folder, const Journal *journal,
                   Error *error) {
    const Entry *last = journal_last(journal, ENTRY_START);
    bool more = true;
    for (int number = 1; last && number <= last->recording; number++) {
        const char *path = journal_recording(line->arena, folder, number);
        more = more && read_number(stream, line, "recording") == number;
        unlink(path); // of an earlier unpacking
        if (more && !copy_recording(stream, line, path, error))
            return false;
    }
    return true;
}

static bool read_stream(Arena *arena, FILE *stream, Buffer *line, const char *path,
                        const char *folder, Journal *journal, Error *error) {
    int version = read_number(stream, line, "version");
    if (version == 0 || !strstr(line->bytes, BUNDLE_FORMAT))
        return FAIL(error, path, 1, "not a Foothold bundle, or cut within its header");
    if (version > BUNDLE_VERSION)
        return error_newer(error, path, 1, BUNDLE_FORMAT, version, BUNDLE_VERSION);
    bool sound = journal_read(arena, stream, path, 1, journal, error);
    while (!sound && journal_line(stream, line) && !journal_line_is_empty(line))
        continue;
    return (!folder || unpack(stream, line, folder, journal, error)) && sound;
}

bool bundle_read(Arena *arena, const char *path, const char *folder, Journal *journal,
                 Error *error) {
    *journal = (Journal){0};
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    Arena scratch = {0};
    bool read =
        read_stream(arena, stream, &(Buffer){.arena = &scratch}, path, folder, journal, error);
    arena_free(&scratch);
    fclose(stream);
    return read;
}
