#include "support/check.h"

#include "base/buffer.h"
#include "base/paths.h"
#include "sim/level_file.h"

#include <ftw.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

int fixture_open(void **state) {
    Fixture *t = calloc(1, sizeof *t);
    *state = t;
    if (!t)
        return -1;
    const char *temporary = getenv("TMPDIR");
    t->folder =
        mkdtemp(arena_format(&t->arena, "%s/foothold-test-XXXXXX", temporary ? temporary : "/tmp"));
    if (!t->folder)
        return -1;
    setenv("XDG_CONFIG_HOME", scratch_path(t, "config"), 1);
    setenv("XDG_DATA_HOME", scratch_path(t, "data"), 1);
    return 0;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *walk) {
    (void)info, (void)kind, (void)walk;
    return remove(path);
}

int fixture_close(void **state) {
    Fixture *t = *state;
    int status = nftw(t->folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    arena_free(&t->arena);
    free(t);
    return status;
}

void check_fail(const char *file, int line, const char *format, ...) {
    va_list args;
    va_start(args, format);
    vfprintf(stderr, format, args);
    va_end(args);
    fputc('\n', stderr);
    _fail(file, line);
    abort();
}

void check_near(const char *file, int line, double a, double b, double slack) {
    if (a != b && !(fabs(a - b) <= slack))
        check_fail(file, line, "%.17g is not within %g of %.17g", a, slack, b);
}

void check_has(const char *file, int line, const char *text, const char *words) {
    if (!strstr(text, words))
        check_fail(file, line, "expected \"%s\" in \"%s\"", words, text);
}

const char *scratch_path(Fixture *t, const char *name) {
    return arena_format(&t->arena, "%s/%s", t->folder, name);
}

const char *scratch_bytes(Fixture *t, const char *name, const void *bytes, size_t size) {
    const char *path = scratch_path(t, name);
    CHECK_OK(paths_make_parents(path, &t->error) && paths_write(path, bytes, size, &t->error));
    return path;
}

const char *scratch_text(Fixture *t, const char *name, const char *text) {
    return scratch_bytes(t, name, text, strlen(text));
}

char *read_whole(Fixture *t, const char *path) {
    FILE *file = fopen(path, "rb");
    CHECK(file, "cannot open %s", path);
    Buffer whole = {.arena = &t->arena};
    char chunk[4096];
    size_t size;
    do {
        size = fread(chunk, 1, sizeof chunk, file);
        buffer_add(&whole, chunk, size);
    } while (size == sizeof chunk);
    fclose(file);
    return whole.bytes;
}

Level level_of(Fixture *t, const char *map) {
    Level level;
    const char *text = arena_format(&t->arena, "foothold-level 1\n[map]\n%s", map);
    CHECK_OK(level_from_string(&t->arena, "level", text, &level, &t->error));
    return level;
}

const char *program_path(Fixture *t, const char *name) {
    const char *build = getenv("FOOTHOLD_BUILD");
    CHECK(build, "run the tests through make, or set FOOTHOLD_BUILD to the build folder");
    return arena_format(&t->arena, "%s/%s", build, name);
}

Ran run_lab(Fixture *t, const char *format, ...) {
    char arguments[2048];
    va_list args;
    va_start(args, format);
    vsnprintf(arguments, sizeof arguments, format, args);
    va_end(args);
    int status = system(arena_format(&t->arena, "cd '%s' && env -u DISPLAY '%s' %s >.out 2>.err",
                                     t->folder, program_path(t, "foothold-lab"), arguments));
    Ran ran = {WEXITSTATUS(status), read_whole(t, scratch_path(t, ".out")),
               read_whole(t, scratch_path(t, ".err"))};
    CHECK(WIFEXITED(status) && ran.status <= EXIT_BAD_INPUT && !strstr(ran.err, "Sanitizer") &&
              !strstr(ran.err, "runtime error"),
          "foothold-lab %s crashed:\n%s", arguments, ran.err);
    return ran;
}

static json_t *result_value(const Ran *ran, const char *key) {
    json_t *result = json_loads(ran->out, 0, NULL);
    json_t *value = json_incref(json_object_get(result, key));
    json_decref(result);
    CHECK(value, "no key '%s' in: %s%s", key, ran->out, ran->err);
    return value;
}

double ran_number(const Ran *ran, const char *key) {
    json_t *value = result_value(ran, key);
    CHECK(json_is_number(value) || json_is_boolean(value), "'%s' is no number: %s", key, ran->out);
    double number = json_is_true(value) ? 1 : json_number_value(value);
    json_decref(value);
    return number;
}

const char *ran_text(Fixture *t, const Ran *ran, const char *key) {
    json_t *value = result_value(ran, key);
    CHECK(json_is_string(value), "'%s' is no string: %s", key, ran->out);
    const char *text = arena_string(&t->arena, json_string_value(value));
    json_decref(value);
    return text;
}
