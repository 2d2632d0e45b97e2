#include "base/fields.h"

#include "base/number.h"

#include <string.h>

static const char BETWEEN[] = " \t;";

// Ends the word at `*cursor` before any of `stops` and returns it.
static char *take_word(char **cursor, const char *stops, char *stop) {
    char *word = *cursor, *end = word + strcspn(word, stops);
    *stop = *end;
    *cursor = end + (*end != '\0');
    *end = '\0';
    return word;
}

static char *take_quoted(char **cursor) {
    char *value = *cursor + 1, *out = value;
    for (char *in = value; *in; in++) {
        if (*in == '"' && *++in != '"') {
            *out = '\0';
            *cursor = in;
            return value;
        }
        *out++ = *in;
    }
    return NULL;
}

static char *take_value(char **cursor) {
    *cursor += strspn(*cursor, " \t");
    if (**cursor == '"')
        return take_quoted(cursor);
    char stop, *value = take_word(cursor, BETWEEN, &stop);
    size_t length = strlen(value);
    if (length > 0 && value[length - 1] == ',') // "x=5, y=2"
        value[length - 1] = '\0';
    return value;
}

bool fields_split(const Text *text, char *line, Fields *fields, Error *error) {
    char stop;
    *fields = (Fields){.text = text, .kind = take_word(&line, BETWEEN, &stop)};
    while (*(line += strspn(line, BETWEEN)) && strncmp(line, "//", 2) != 0) {
        char *key = take_word(&line, " \t;=", &stop);
        if (stop != '=' && *(line += strspn(line, " \t")) == '=')
            stop = *line++;
        if (stop != '=')
            return FAIL(error, text->name, text->line, "expected key=value, found '%.60s'", key);
        char *value = take_value(&line);
        if (!value)
            return FAIL(error, text->name, text->line, "the quote after %.60s= never closes", key);
        if (fields_text(fields, key))
            return FAIL(error, text->name, text->line, "%.60s is given twice", key);
        if (fields->count == FIELDS_MAX)
            return FAIL(error, text->name, text->line, "more than %d keys on a line", FIELDS_MAX);
        fields->keys[fields->count] = key;
        fields->values[fields->count++] = value;
    }
    return true;
}

bool fields_allow(const Fields *fields, const char *const *allowed, Error *error) {
    int count = 0;
    while (allowed[count])
        count++;
    for (int i = 0; i < fields->count; i++)
        if (text_choose(fields->keys[i], "key", allowed, count, fields->text->name,
                        fields->text->line, error) < 0)
            return false;
    return true;
}

const char *fields_text(const Fields *fields, const char *key) {
    for (int i = 0; i < fields->count; i++)
        if (text_same(fields->keys[i], key))
            return fields->values[i];
    return NULL;
}

bool fields_required(const Fields *fields, const char *key, const char **value, Error *error) {
    *value = fields_text(fields, key);
    return *value ||
           FAIL(error, fields->text->name, fields->text->line, "%s needs %s=", fields->kind, key);
}

bool fields_int(const Fields *fields, const char *key, int low, int high, int *value,
                Error *error) {
    const char *given;
    int64_t number;
    if (!fields_required(fields, key, &given, error))
        return false;
    if (!number_whole(given, &number) || number < low || number > high)
        return FAIL(error, fields->text->name, fields->text->line,
                    "%s must be a whole number from %d to %d, not '%.60s'", key, low, high, given);
    *value = (int)number;
    return true;
}

bool fields_real(const Fields *fields, const char *key, double low, double high, double *value,
                 Error *error) {
    const char *given;
    if (!fields_required(fields, key, &given, error))
        return false;
    return (number_real(given, value) && *value >= low && *value <= high) ||
           FAIL(error, fields->text->name, fields->text->line,
                "%s must be a number from %g to %g, not '%.60s'", key, low, high, given);
}
