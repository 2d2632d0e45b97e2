// Lines of the form `kind key=value key="two words"`, as in a level's [traps].
// Keys take any letter case; a key that the kind does not have gets a suggestion.
#pragma once

#include "base/text.h"

enum { FIELDS_MAX = 12 };

typedef struct {
    const Text *text; // for errors
    const char *kind;
    const char *keys[FIELDS_MAX], *values[FIELDS_MAX];
    int count;
} Fields;

// Splits the line that `text` gave out last, in place. A quote inside quotes is written twice.
bool fields_split(const Text *text, char *line, Fields *fields, Error *error);

// Fails where the line has a key outside `allowed`, which ends with NULL.
bool fields_allow(const Fields *fields, const char *const *allowed, Error *error);

const char *fields_text(const Fields *fields, const char *key); // NULL where absent

// Each reads a required value; a number must lie from `low` to `high`.
bool fields_required(const Fields *fields, const char *key, const char **value, Error *error);
bool fields_int(const Fields *fields, const char *key, int low, int high, int *value, Error *error);
bool fields_real(const Fields *fields, const char *key, double low, double high, double *value,
                 Error *error);
