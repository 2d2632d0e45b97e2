#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

void error_set(Error *error, const char *file, int line, const char *format, ...) {
    char cause[sizeof error->text * 5 / 8]; // apart, since an argument may be the old text
    va_list args;
    va_start(args, format);
    vsnprintf(cause, sizeof cause, format, args);
    va_end(args);
    if (file && line > 0)
        snprintf(error->text, sizeof error->text, "%.360s:%d: %s", file, line, cause);
    else if (file)
        snprintf(error->text, sizeof error->text, "%.360s: %s", file, cause);
    else
        snprintf(error->text, sizeof error->text, "%s", cause);
    // What a file held must not steer the terminal, or split the message.
    for (char *c = error->text; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = ' ';
}
