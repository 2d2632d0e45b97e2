// The reader's own scan of common lines must agree with Jansson, which reads all the others.
#include "run/reader.h"
#include "base/rng.h"
#include "support/check.h"

#include <inttypes.h>
#include <string.h>

static const char *reading_of(Fixture *t, const char *header, const char *line) {
    Reader reader;
    const char *path =
        scratch_text(t, "run.jsonl", arena_format(&t->arena, "%s%s\n", header, line));
    CHECK_OK(reader_open(&t->arena, path, &reader, &t->error));
    const char *reading =
        reader_next(&reader, &t->error) != READ_RECORD
            ? "broken"
            : arena_format(&t->arena, "%d %d %" PRId64 " %s %s %d", reader.type, reader.tick,
                           reader.ms, reader.keys, reader.hash, reader.give_up);
    reader_close(&reader);
    return reading;
}

// A space in front means nothing to JSON, and sends the line to Jansson.
TEST(a_common_line_reads_as_json_does) {
    static const char *const LINES[] = {
        "{\"type\":\"keys\",\"tick\":50,\"ms\":833,\"keys\":\"RJ\",\"hash\":\"0da68b35906351d5\"}",
        "{\"type\":\"hash\",\"tick\":999999999,\"ms\":0,\"hash\":\"357483d2feb822f1\"}"};
    static const char BYTES[] = "0019-.e\"\\{},: LRx";
    char *header = read_whole(t, "tests/run/sample.jsonl");
    strchr(header, '\n')[1] = '\0';
    assert_string_equal(reading_of(t, header, LINES[0]), "0 50 833 RJ 0da68b35906351d5 0");
    assert_string_equal(reading_of(t, header, LINES[1]), "1 999999999 0  357483d2feb822f1 0");
    Rng rng = rng_stream(1, "lines", 0);
    for (int i = 0; i < 1500 / THINNING; i++) {
        const char *line = LINES[i % 2];
        int at = rng_below(&rng, (int)strlen(line)), dropped = rng_below(&rng, 2);
        int added = rng_below(&rng, 2), byte = rng_below(&rng, (int)strlen(BYTES));
        const char *spaced = arena_format(&t->arena, " %.*s%.*s%s", at, line, added, BYTES + byte,
                                          line + at + dropped);
        assert_string_equal(reading_of(t, header, spaced + 1), reading_of(t, header, spaced));
    }
}

RUN_CASES(CASE(a_common_line_reads_as_json_does))
