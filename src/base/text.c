#include "base/text.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/spelling.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>

enum { MAX_LINE = 4 << 20 }; // bytes

// Returns NULL unless all of the bytes are valid in `encoding`.
static char *convert(Arena *arena, const char *encoding, const char *bytes, size_t *size) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return NULL;
    size_t in_left = *size, out_left = *size * (strcmp(encoding, "UTF-8") != 0 ? 3 : 1);
    ArenaMark mark = arena_mark(arena);
    char *result = ARENA_NEW(arena, char, out_left + 1), *out = result, *in = (char *)bytes;
    bool valid = iconv(converter, &in, &in_left, &out, &out_left) != (size_t)-1;
    iconv_close(converter);
    if (!valid) {
        arena_rewind(arena, mark);
        return NULL;
    }
    *size = (size_t)(out - result);
    return result;
}

// Our formats all begin with ASCII, so a zero in the first pair marks UTF-16 that has no mark.
static const char *marked_encoding(const unsigned char *bytes, size_t size) {
    if (size < 2)
        return NULL;
    if (size >= 4 && memcmp(bytes, "\xff\xfe\0\0", 4) == 0)
        return "UTF-32LE";
    if ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] && !bytes[1]))
        return "UTF-16LE";
    if ((bytes[0] == 0xfe && bytes[1] == 0xff) || (!bytes[0] && bytes[1]))
        return "UTF-16BE";
    return NULL;
}

// Before decoding, which would take longer than a refusal should.
static bool check_lines(const char *name, const char *bytes, size_t size, Error *error) {
    int line = 1;
    for (size_t i = 0, start = 0; i < size && size - start > MAX_LINE; i++) {
        line += bytes[i] == '\n';
        if (bytes[i] == '\n' || bytes[i] == '\r')
            start = i + 1;
        else if (i - start == MAX_LINE)
            return FAIL(error, name, line, "the line is over the limit of %d MB", MAX_LINE >> 20);
    }
    return true;
}

bool text_decode(Arena *arena, const char *name, const void *bytes, size_t size, Text *text,
                 Error *error) {
    if (!check_lines(name, bytes, size, error))
        return false;
    const char *marked = marked_encoding(bytes, size);
    char *decoded = convert(arena, marked ? marked : "UTF-8", bytes, &size);
    if (!decoded && !marked)
        decoded = convert(arena, "WINDOWS-1252", bytes, &size);
    if (!decoded)
        return FAIL(error, name, 1, "this is not a text file; save it as UTF-8");
    char *out = decoded;
    int line = 1;
    for (size_t i = 0; i < size; i++) {
        char c = decoded[i];
        if (c == '\xef' && strncmp(decoded + i, "\xef\xbb\xbf", 3) == 0) {
            i += 2;
            continue;
        }
        if (c == '\0')
            return FAIL(error, name, line, "a zero byte: this is not a text file");
        if ((c == '\r' && (decoded[i + 1] == '\n' || strncmp(decoded + i, "\r\r\n", 3) == 0)) ||
            (c == '\x1a' && i + 1 == size))
            continue;
        *out = (char)(c == '\r' ? '\n' : c);
        line += *out++ == '\n';
    }
    *out = '\0';
    *text = (Text){.name = arena_string(arena, name), .rest = decoded};
    return true;
}

bool text_load(Arena *arena, const char *path, Text *text, Error *error) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return FAIL(error, path, 0, "cannot open: %s", strerror(errno));
    Arena scratch = {0};
    size_t capacity = 1 << 14, size = 0;
    char *bytes = ARENA_NEW(&scratch, char, capacity);
    while ((size += fread(bytes + size, 1, capacity - size, file)) == capacity &&
           size <= TEXT_MAX_BYTES) {
        capacity = capacity * 4 > TEXT_MAX_BYTES ? TEXT_MAX_BYTES + 1 : capacity * 4;
        bytes = memcpy(ARENA_NEW(&scratch, char, capacity), bytes, size);
    }
    bool ok;
    if (ferror(file))
        ok = FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    else if (size > TEXT_MAX_BYTES)
        ok = FAIL(error, path, 0, "larger than the limit of %d MB", TEXT_MAX_BYTES >> 20);
    else
        ok = text_decode(arena, path, bytes, size, text, error);
    fclose(file);
    arena_free(&scratch);
    return ok;
}

char *text_trim(char *string) {
    static const char no_break[] = "\xc2\xa0", blanks[] = " \t\n\f\v";
    for (;;) {
        string += strspn(string, blanks);
        if (strncmp(string, no_break, 2) != 0)
            break;
        string += 2;
    }
    size_t length = strlen(string);
    while (length > 0) {
        if (strchr(blanks, string[length - 1]))
            length--;
        else if (length >= 2 && strncmp(string + length - 2, no_break, 2) == 0)
            length -= 2;
        else
            break;
    }
    string[length] = '\0';
    return string;
}

char *text_line(Text *text) {
    while (*text->rest) {
        char *line = text->rest;
        text->rest += strcspn(line, "\n");
        if (*text->rest)
            *text->rest++ = '\0';
        text->line++;
        line = text_trim(line);
        if (*line && *line != ';' && strncmp(line, "//", 2) != 0)
            return line;
    }
    return NULL;
}

bool text_count_lines(const Text *text, int limit, int *count, Error *error) {
    *count = 0;
    for (const char *end = text->rest; (end = strchr(end, '\n')); end++)
        if (text->line + ++*count > limit)
            return FAIL(error, text->name, limit + 1, "over the limit of %d lines", limit);
    return true;
}

bool text_expect_format(Text *text, const char *format, int newest, Error *error) {
    char *line = text_line(text);
    char *space = line ? line + strcspn(line, " \t") : NULL;
    int64_t version = 0;
    if (space && *space)
        *space++ = '\0';
    if (!line || !text_same(line, format) || !number_whole(text_trim(space), &version) ||
        version < 1)
        return FAIL(error, text->name, int_max(text->line, 1), "the first line must be '%s %d'",
                    format, newest);
    return version <= newest || error_newer(error, text->name, text->line, format, version, newest);
}

char *text_section(char *line) {
    size_t length = strlen(line);
    if (length < 2 || line[0] != '[' || line[length - 1] != ']')
        return NULL;
    line[length - 1] = '\0';
    return text_trim(line + 1);
}

char *text_unquote(char *text) {
    char *close = *text == '"' ? strchr(text + 1, '"') : NULL;
    if (!close || close[1])
        return text;
    *close = '\0';
    return text + 1;
}

bool text_same(const char *a, const char *b) {
    while (*a && spelling_fold(*a) == spelling_fold(*b))
        a++, b++;
    return !*a && !*b;
}

int text_choose(const char *word, const char *what, const char *const *names, int count,
                const char *file, int line, Error *error) {
    for (int i = 0; i < count; i++)
        if (text_same(word, names[i]))
            return i;
    int nearest = spelling_nearest(word, names, count);
    char choices[400] = "";
    for (int i = 0; i < count; i++) {
        size_t used = strlen(choices);
        snprintf(choices + used, sizeof choices - used, "%s%s", i ? ", " : "", names[i]);
    }
    if (nearest >= 0)
        error_set(error, file, line, "unknown %s '%.60s'; did you mean '%s'?", what, word,
                  names[nearest]);
    else
        error_set(error, file, line, "unknown %s '%.60s'; choose from: %s", what, word, choices);
    return -1;
}
