// What every test includes: cmocka, an arena and a scratch folder that last for one test, and a
// way to run the built programs. Tests run from the project's root.
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <jansson.h>

#include "base/arena.h"
#include "base/error.h"
#include "base/maths.h"
#include "sim/level.h"

// A test that repeats one thing very often does so in full in the plain build. The sanitizers,
// which need only see each path, get one repeat in THINNING.
#ifdef __SANITIZE_ADDRESS__
enum { THINNING = 5 };
#else
enum { THINNING = 1 };
#endif

typedef struct {
    Arena arena;
    Error error;
    const char *folder; // empty at first; the XDG variables point into it
} Fixture;

int fixture_open(void **state);
int fixture_close(void **state);

// Defines a test in which `t` is its Fixture; list it in main with CASE(name).
#define TEST(name)                                                                                 \
    static void name##_body(Fixture *t);                                                           \
    static void name(void **state) {                                                               \
        name##_body(*state);                                                                       \
    }                                                                                              \
    static void name##_body(Fixture *t __attribute__((unused)))
#define CASE(name) cmocka_unit_test_setup_teardown(name, fixture_open, fixture_close)
#define RUN_CASES(...)                                                                             \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests_name(__FILE__, tests, NULL, NULL);                           \
    }

// Ends the test with a message. Unlike cmocka's own checks, it tells the analyser that it does.
_Noreturn void check_fail(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define CHECK(condition, ...) ((condition) ? (void)0 : check_fail(__FILE__, __LINE__, __VA_ARGS__))

// cmocka's own passes for NaN, and rounds both to floats.
#undef assert_float_equal
#define assert_float_equal(a, b, slack) check_near(__FILE__, __LINE__, (a), (b), (slack))
void check_near(const char *file, int line, double a, double b, double slack);

// For a call that takes &t->error: it must succeed, or fail with `words` in its error.
#define CHECK_OK(call) CHECK(call, "%s", t->error.text)
#define CHECK_REFUSED(call, words)                                                                 \
    (CHECK(!(call), "accepted: %s", #call), CHECK_HAS(t->error.text, words))
#define CHECK_HAS(text, words) check_has(__FILE__, __LINE__, (text), (words))
void check_has(const char *file, int line, const char *text, const char *words);

const char *scratch_path(Fixture *t, const char *name);
const char *scratch_bytes(Fixture *t, const char *name, const void *bytes, size_t size);
const char *scratch_text(Fixture *t, const char *name, const char *text); // returns the path
char *read_whole(Fixture *t, const char *path);

// A level from what follows its "[map]" line.
Level level_of(Fixture *t, const char *map);

typedef struct {
    int status;
    char *out, *err;
} Ran;

const char *program_path(Fixture *t, const char *name); // "foothold" or "foothold-lab"

// Runs foothold-lab in the scratch folder, with no display; the shell reads the arguments.
Ran run_lab(Fixture *t, const char *format, ...) __attribute__((format(printf, 2, 3)));

// A value of the JSON object that a command printed. Booleans come as 0 and 1.
double ran_number(const Ran *ran, const char *key);
const char *ran_text(Fixture *t, const Ran *ran, const char *key);
