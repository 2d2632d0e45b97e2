// Parses JSON that someone else may have written. Jansson takes up to 250 bytes for a value of
// three, so a text's size alone does not bound its memory: the number of values has a limit too.
#pragma once

#include <jansson.h>

enum { UNTRUSTED_MAX_VALUES = 500000 };

// As json_loadb, after any byte-order mark. `cause` may not be NULL.
json_t *untrusted_parse(const char *bytes, size_t size, json_error_t *cause);
