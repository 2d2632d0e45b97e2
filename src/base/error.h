// Errors are returned, never printed where they arise. A function that can fail takes an Error
// last and returns false or NULL; the command prints the text and exits with EXIT_BAD_INPUT.
#pragma once

#include <stdbool.h>

enum { EXIT_DONE = 0, EXIT_ANSWER_NO = 1, EXIT_BAD_INPUT = 2 };

typedef struct {
    char text[1024]; // "file:line: cause"
} Error;

// `file` may be NULL and `line` 0 where there is none.
void error_set(Error *error, const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

// Sets the error and is false: `return FAIL(error, path, line, "no map");`
#define FAIL(...) (error_set(__VA_ARGS__), false)

// Refuses a file of a later release, in the words that all formats use, and is false.
static inline bool error_newer(Error *error, const char *file, int line, const char *format_name,
                               long long version, int newest) {
    return FAIL(error, file, line,
                "%s version %lld is newer than this program, which reads up to version %d",
                format_name, version, newest);
}
