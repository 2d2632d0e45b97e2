#include "run/untrusted.h"

#include <stdbool.h>
#include <string.h>

// Each value but the outermost follows a comma or an opening bracket.
static size_t count_values(const char *bytes, size_t size) {
    size_t count = 0;
    bool in_string = false;
    for (size_t i = 0; i < size; i++) {
        char c = bytes[i];
        in_string ^= c == '"';
        i += in_string && c == '\\';
        count += !in_string && (c == ',' || c == '[' || c == '{');
    }
    return count;
}

json_t *untrusted_parse(const char *bytes, size_t size, json_error_t *cause) {
    static const char MARK[3] = {'\xef', '\xbb', '\xbf'};
    size_t skip = size >= sizeof MARK && !memcmp(bytes, MARK, sizeof MARK) ? sizeof MARK : 0;
    if (size <= UNTRUSTED_MAX_VALUES || count_values(bytes, size) <= UNTRUSTED_MAX_VALUES)
        return json_loadb(bytes + skip, size - skip, 0, cause);
    *cause = (json_error_t){0};
    snprintf(cause->text, sizeof cause->text, "over the limit of %d values", UNTRUSTED_MAX_VALUES);
    return NULL;
}
