// Files as people save them read like clean ones.
#include "base/fields.h"
#include "base/number.h"
#include "base/spelling.h"
#include "support/check.h"

#include <string.h>

static const char *decoded(Fixture *t, const char *bytes, size_t size) {
    Text text;
    CHECK_OK(text_decode(&t->arena, "file", bytes, size, &text, &t->error));
    return text.rest;
}
#define DECODED(literal) decoded(t, literal, sizeof(literal) - 1)

TEST(encodings_and_line_ends_give_the_same_text) {
    const char *clean = "Zo\xc3\xab\nb\n";
    assert_string_equal(DECODED("\xef\xbb\xbfZo\xc3\xab\r\nb\r\n"), clean);
    assert_string_equal(DECODED("Zo\xeb\rb\r"), clean);
    assert_string_equal(DECODED("\xff\xfeZ\0o\0\xeb\0\r\0\n\0b\0\n\0"), clean);
    assert_string_equal(DECODED("\xfe\xff\0Z\0o\0\xeb\0\n\0b\0\n"), clean);
    assert_string_equal(DECODED("Z\0o\0\xeb\0\n\0b\0\n\0"), clean);
    assert_string_equal(DECODED(""), "");
}

TEST(what_is_not_text_is_refused_by_line) {
    Text text;
    CHECK_REFUSED(text_decode(&t->arena, "file", "ab\ncd\0e", 7, &text, &t->error),
                  "file:2: a zero");
    CHECK_REFUSED(text_load(&t->arena, t->folder, &text, &t->error), "cannot read");
    CHECK_REFUSED(text_load(&t->arena, "/dev/zero", &text, &t->error), "limit of 32 MB");
}

TEST(lines_skip_blanks_and_comments_but_keep_their_numbers) {
    Text text = {"file", arena_string(&t->arena, "\n; note\n\xc2\xa0 one \t\n// note\ntwo"), 0};
    assert_string_equal(text_line(&text), "one");
    assert_int_equal(text.line, 3);
    assert_string_equal(text_line(&text), "two");
    assert_null(text_line(&text));
}

TEST(a_slip_gets_a_suggestion_and_a_stranger_the_choices) {
    const char *const names[] = {"period", "phase"};
    assert_int_equal(text_choose("PHASE", "key", names, 2, "file", 4, &t->error), 1);
    CHECK_REFUSED(text_choose("peroid", "key", names, 2, "file", 4, &t->error) >= 0,
                  "file:4: unknown key 'peroid'; did you mean 'period'?");
    CHECK_REFUSED(text_choose("colour", "key", names, 2, "file", 4, &t->error) >= 0,
                  "period, phase");
    CHECK_REFUSED(text_choose("a\nb\x1b[0m", "key", names, 2, "file", 4, &t->error) >= 0,
                  "'a b [0m'");
}

TEST(numbers_take_either_decimal_mark_and_nothing_else) {
    double real;
    int64_t whole;
    assert_true(number_real("1,25", &real) && real == 1.25);
    assert_true(number_real("\xe2\x88\x92"
                            "2.5e1",
                            &real) &&
                real == -25);
    const char *const bad[] = {"", "nan", "inf", "0x10", "1e999", "1,2,3", "2 s", "-"};
    for (int i = 0; i < COUNT_OF(bad); i++)
        CHECK(!number_real(bad[i], &real), "took '%s'", bad[i]);
    assert_true(number_whole("12,0", &whole) && whole == 12);
    assert_false(number_whole("1.5", &whole));
    assert_false(number_whole("1,000", &whole));
    uint64_t seed;
    assert_true(number_seed("18446744073709551615", &seed) && seed == UINT64_MAX);
    assert_false(number_seed("18446744073709551616", &seed) || number_seed("-1", &seed));
}

TEST(fields_take_spaces_commas_and_quotes) {
    Text text = {"file", "", 7};
    Fields fields;
    char *line = arena_string(&t->arena, "sign X = 3, y=1,5; text=\"say \"\"hi\"\"; go\" // note");
    CHECK_OK(fields_split(&text, line, &fields, &t->error));
    assert_int_equal(fields.count, 3);
    assert_string_equal(fields_text(&fields, "x"), "3");
    assert_string_equal(fields_text(&fields, "y"), "1,5");
    assert_string_equal(fields_text(&fields, "text"), "say \"hi\"; go");
    CHECK_REFUSED(fields_split(&text, arena_string(&t->arena, "saw x=1 x=2"), &fields, &t->error),
                  "file:7: x is given twice");
    CHECK_REFUSED(fields_split(&text, arena_string(&t->arena, "sign text=\"a"), &fields, &t->error),
                  "never closes");
}

TEST(a_missing_s_is_a_slip_but_another_word_is_not) {
    assert_true(spelling_is_slip("trap", "traps") && !spelling_is_slip("rooms", "room"));
    assert_true(spelling_is_slip("widht", "width"));
    assert_false(spelling_is_slip("weight", "height") || spelling_is_slip("roomy", "room") ||
                 spelling_is_slip("room", "room"));
}

RUN_CASES(CASE(encodings_and_line_ends_give_the_same_text),
          CASE(what_is_not_text_is_refused_by_line),
          CASE(lines_skip_blanks_and_comments_but_keep_their_numbers),
          CASE(a_slip_gets_a_suggestion_and_a_stranger_the_choices),
          CASE(numbers_take_either_decimal_mark_and_nothing_else),
          CASE(fields_take_spaces_commas_and_quotes),
          CASE(a_missing_s_is_a_slip_but_another_word_is_not))
