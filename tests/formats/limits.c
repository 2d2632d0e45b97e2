// Input at and past the limits of docs/formats.md, and what all readers and writers share.
// tools/limits.sh measures what a refusal costs.
#include "base/cells.h"
#include "director/segment_graph.h"
#include "gen/kinds.h"
#include "model/rating.h"
#include "run/untrusted.h"
#include "sim/level_file.h"
#include "support/check.h"

#include <string.h>

static char *repeated(Fixture *t, const char *opening, const char *part, size_t count) {
    size_t first = strlen(opening), size = strlen(part);
    char *text = memcpy(ARENA_NEW(&t->arena, char, first + count * size + 2), opening, first + 1);
    for (size_t i = 0; i < count * size; i++)
        text[first + i] = part[i % size];
    return text;
}

static bool table_of(Fixture *t, char *string, Table *table) {
    return table_parse(&t->arena, &(Text){"t.csv", string, 0}, (const char *[]){"id", NULL}, table,
                       &t->error);
}

TEST(lines_have_a_limit_of_length_and_number) {
    const char *line = repeated(t, "\n", "a", (4 << 20) + 1);
    CHECK_REFUSED(text_decode(&t->arena, "t", line, strlen(line), &(Text){0}, &t->error),
                  "t:2: the line is over the limit of 4 MB");
    CHECK_REFUSED(table_of(t, repeated(t, "id\n", "\n", 1 << 20), &(Table){0}), "1048576 lines");
    CHECK_REFUSED(table_of(t, repeated(t, "id,a,b,c,d,e,f,g,h,i\n", "\n", 400001), &(Table){0}),
                  "4000000 cells");
}

TEST(states_have_a_limit_and_a_repeated_edge_counts_once) {
    SegmentGraph graph;
    const char *edges = scratch_text(t, "e.csv", "from,to\nstart,a\na,b\na,a\na,b\nb,b\nb,a\n");
    const char *states = scratch_text(t, "s.csv", "id,designer_reward\na,0\nb,1\n");
    CHECK_OK(segment_graph_load(&t->arena, states, edges, &graph, &t->error));
    assert_true(graph.states[0].successor_count == 2 && graph.states[1].successor_count == 2);
    assert_true(graph.states[0].successors[0] == 1 && graph.states[0].successors[1] == 0);
    scratch_text(t, "s.csv", repeated(t, "id,designer_reward\n", "a\n", 100001));
    CHECK_REFUSED(segment_graph_load(&t->arena, states, edges, &graph, &t->error),
                  "s.csv:100002: over the limit of 100000 states");
}

TEST(a_cell_holds_sixteen_traps) {
    const char *opening = "foothold-level 1\n[map]\nS.E\n[traps]\n", *mine = "mine x=1 y=0\n";
    Level level;
    CHECK_OK(level_from_string(&t->arena, "l", repeated(t, opening, mine, 16), &level, &t->error));
    CHECK_REFUSED(
        level_from_string(&t->arena, "l", repeated(t, opening, mine, 17), &level, &t->error),
        "l:21: over the limit of 16 traps at x=1 y=0");
}

TEST(json_is_limited_by_its_values_and_not_by_its_strings) {
    json_error_t cause;
    char *text = repeated(t, "[", "{},", UNTRUSTED_MAX_VALUES / 2);
    assert_null(untrusted_parse(text, strlen(text), &cause));
    CHECK_HAS(cause.text, "500000 values");
    text = arena_format(&t->arena, "%s\"]", repeated(t, "[\"\\\"", ",", UNTRUSTED_MAX_VALUES));
    json_t *json = untrusted_parse(text, strlen(text), &cause);
    assert_int_equal(json_string_length(json_array_get(json, 0)), UNTRUSTED_MAX_VALUES + 1);
    json_decref(json);
}

TEST(rooms_that_need_the_solver_use_up_an_allowance) {
    Level shut = level_of(t, "S..#E\n[traps]\nmine x=1 y=0\n");
    Level open = level_of(t, "S...E\n[traps]\nmine x=1 y=0\n");
    ChallengeModel model;
    CHECK_OK(challenge_model_load(NULL, &model, &t->error));
    Nav nav;
    nav_open(&nav);
    int64_t allowance = 1, left[2];
    for (int i = 0; i < 2; i++) {
        Ground *ground = ground_build(&t->arena, &nav.moves, &shut);
        assert_false(rating_within(&t->arena, &nav, &model, ground, &allowance).passable);
        left[i] = allowance;
    }
    assert_true(left[0] <= 0 && left[1] == left[0]);
    Ground *ground = ground_build(&t->arena, &nav.moves, &open);
    assert_true(rating_within(&t->arena, &nav, &model, ground, &allowance).passable);
    nav_close(&nav);
}

TEST(analyze_takes_a_thousand_questions_from_one_participant) {
    Buffer journal = {.arena = &t->arena};
    buffer_format(&journal, "{\"format\":\"foothold-journal\",\"version\":1,\"time\":1,"
                            "\"participant\":\"p\",\"study\":\"s\"}\n");
    for (int i = 0; i <= 1000; i++)
        buffer_format(&journal, "{\"type\":\"answer\",\"time\":1,\"name\":\"q%d\"}\n", i);
    scratch_text(t, "journal.ndjson", journal.bytes);
    CHECK_HAS(run_lab(t, "analyze . -o /dev/null").err, "after 1000 different questions");
}

TEST(written_cells_read_back) {
    static const char *const TEXTS[] = {"plain", "a,b", "a;b", "\"", "two\nlines", "\"é\" \t\"x"};
    Buffer out = {.arena = &t->arena};
    buffer_format(&out, "id,quoted\n");
    for (int i = 0; i < COUNT_OF(TEXTS); i++) {
        cells_add(&out, TEXTS[i]);
        buffer_format(&out, ",");
        cells_add_quoted(&out, TEXTS[i]);
        buffer_format(&out, "\n");
    }
    CHECK_HAS(out.bytes, "\nplain,\"plain\"\n");
    Table table;
    CHECK_OK(table_of(t, out.bytes, &table));
    assert_int_equal(table.row_count, COUNT_OF(TEXTS));
    for (int i = 0; i < 2 * COUNT_OF(TEXTS); i++)
        assert_string_equal(table_text(&table, i / 2, i % 2), TEXTS[i / 2]);
}

TEST(trap_kinds_take_any_separator) {
    for (const char *gap = " \t\n,;+|"; *gap; gap++) {
        unsigned kinds = 0;
        CHECK_OK(
            kinds_parse(arena_format(&t->arena, "Saw%csqueeze", *gap), &kinds, NULL, 0, &t->error));
        CHECK_OK(kinds_parse(" , ", &kinds, NULL, 0, &t->error));
        assert_int_equal(kinds, 1U << TRAP_SAW | 1U << TRAP_SQUEEZE);
    }
    CHECK_REFUSED(kinds_parse("spike saw", &(unsigned){0}, "f", 3, &t->error),
                  "f:3: unknown trap 'spike'; did you mean 'spikes'?");
}

TEST(a_misspelt_column_or_id_gets_a_suggestion) {
    static const char *const CASES[][3] = {
        {"designer_rewrad", "aa", "no column 'designer_reward'; is 'designer_rewrad' meant"},
        {"designer_reward,Widht", "aa", "s.csv:1: unknown column 'Widht'; did you mean 'width'?"},
        {"designer_reward,trap shar", "aa", "did you mean 'trap_share'?"},
        {"designer_reward,prefrence", "aa", "did you mean 'preference'?"},
        {"designer_reward,Mine", "aa", "did you mean 'mines'?"},
        {"designer_reward,win_raet", "aa", "did you mean 'win_rate'?"},
        {"designer_reward,weight,rooms,w,", "AA", "s.csv; did you mean 'aa'?"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const char *states = arena_format(&t->arena, "id,%s\naa,0\n", CASES[i][0]);
        const char *edges = arena_format(&t->arena, "from,to\nstart,aa\naa,%s\n", CASES[i][1]);
        CHECK_REFUSED(segment_graph_load(&t->arena, scratch_text(t, "s.csv", states),
                                         scratch_text(t, "e.csv", edges), &(SegmentGraph){0},
                                         &t->error),
                      CASES[i][2]);
    }
}

RUN_CASES(CASE(a_misspelt_column_or_id_gets_a_suggestion),
          CASE(lines_have_a_limit_of_length_and_number),
          CASE(states_have_a_limit_and_a_repeated_edge_counts_once),
          CASE(a_cell_holds_sixteen_traps),
          CASE(json_is_limited_by_its_values_and_not_by_its_strings),
          CASE(rooms_that_need_the_solver_use_up_an_allowance),
          CASE(analyze_takes_a_thousand_questions_from_one_participant),
          CASE(written_cells_read_back), CASE(trap_kinds_take_any_separator))
