#include "base/cells.h"

#include <string.h>

void cells_add(Buffer *out, const char *text) {
    if (strpbrk(text, ",;\t\"\r\n"))
        cells_add_quoted(out, text);
    else
        buffer_add(out, text, strlen(text));
}

void cells_add_quoted(Buffer *out, const char *text) {
    buffer_add(out, "\"", 1);
    for (const char *quote; (quote = strchr(text, '"')); text = quote + 1) {
        buffer_add(out, text, (size_t)(quote - text));
        buffer_add(out, "\"\"", 2);
    }
    buffer_add(out, text, strlen(text));
    buffer_add(out, "\"", 1);
}
