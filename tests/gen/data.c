// Building pieces and trap patterns as files.
#include "gen/room.h"
#include "nav/proof.h"
#include "support/check.h"

#include <string.h>

static bool open_with(Fixture *t, const char *pieces, const char *traps) {
    Generator generator;
    bool opened = generator_open(&generator, pieces ? scratch_text(t, "pieces.txt", pieces) : NULL,
                                 traps ? scratch_text(t, "traps.txt", traps) : NULL, &t->error);
    if (opened)
        generator_close(&generator);
    return opened;
}

static void play_piece(Fixture *t, Nav *nav, const Piece *piece, bool reverse) {
    Level level = level_create(&t->arena, piece->width + 2, piece->height + 2);
    for (int y = 0; y < piece->height; y++)
        for (int x = 0; x < piece->width; x++)
            level_set(&level, x + 1, y + 1, strchr("C.", piece->rows[y][x]) ? 0 : TILE_SOLID);
    level.start = (Cell){piece->connections[reverse].x + 1, piece->connections[reverse].y + 1};
    level.exit = (Cell){piece->connections[!reverse].x + 1, piece->connections[!reverse].y + 1};
    level_index(&t->arena, &level);
    Solution solution = solver_solve(&t->arena, nav, &level, RULES_STRICT);
    Motion end = solver_replay(&level, RULES_DEFAULT, solver_at_start(&level), &solution.keys, 600);
    CHECK(end.outcome == OUTCOME_FINISHED, "piece '%s'%s", piece->name, reverse ? ", back" : "");
}

TEST(every_shipped_piece_plays_both_ways) {
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    assert_true(generator.pieces.count >= 20);
    for (int n = 0; n < 2 * generator.pieces.count; n++)
        play_piece(t, &generator.nav, &generator.pieces.pieces[n / 2], n % 2);
    generator_close(&generator);
}

TEST(a_bad_piece_is_refused_by_name) {
#define PIECES "foothold-pieces 1\n[walk]\nCC\n##\n"
    CHECK_OK(open_with(t, PIECES, NULL));
    CHECK_REFUSED(open_with(t, PIECES "[cliff]\n.C\n.#\n.#\nC#\n#?\n", NULL),
                  "pieces.txt:5: piece 'cliff' cannot be played both ways");
    CHECK_REFUSED(open_with(t, PIECES "[blocked]\nC?C\n###\n", NULL), "'blocked' cannot be played");
    CHECK_REFUSED(open_with(t, PIECES "[floorless]\nC.......\n#??????C\n???????#\n", NULL),
                  "'floorless' cannot be played");
    CHECK_REFUSED(open_with(t, PIECES "[afloat]\nCC\n#.\n", NULL), "'afloat' needs a # under");
    CHECK_REFUSED(open_with(t, PIECES "[lone]\nC.\n##\n", NULL), "'lone' needs 2 to 6 connections");
    CHECK_REFUSED(open_with(t, PIECES "[ragged]\nCC\n###\n", NULL), "pieces.txt:7: this row");
    CHECK_REFUSED(open_with(t, "foothold-pieces 1\n", NULL), "expected a piece");
}

TEST(the_modifier_table_is_figure_3_8) {
    static const char modifiers[] = "#o=.td^+", cells[] = "#o=.td";
    static const char *const allowed[] = {"100000", "010000", "101000", "010100",
                                          "010000", "110000", "110000", "110000"};
    Generator generator;
    CHECK_OK(generator_open(&generator, NULL, NULL, &t->error));
    for (int n = 0; n < 8 * 6; n++) {
        Pattern pattern = {.width = 1, .height = 1, .rows = {{modifiers[n / 6]}}};
        Draft draft = draft_create(7, 5);
        draft.cells[2][2] = cells[n % 6];
        assert_int_equal(pattern_fits(&generator.patterns, &pattern, (Cell){2, 2}, &draft),
                         allowed[n / 6][n % 6] == '1');
    }
    generator_close(&generator);
}

TEST(a_bad_pattern_is_refused_by_line) {
#define TRAPS "foothold-traps 1\n[modifiers]\nt on=o becomes=t\n= on=#= becomes==\n[mine]\n"
    CHECK_OK(open_with(t, NULL, TRAPS "t\n=\nstand x=0 y=0\nsqueeze x=0 y=0 height=1\n"));
    CHECK_REFUSED(open_with(t, NULL, TRAPS "t\n!\n"), "traps.txt:7: the symbol at x=0 is not in");
    CHECK_REFUSED(open_with(t, NULL, TRAPS "t\n=\nstand x=0 y=0\n"), "pattern 'mine' has no trap");
    CHECK_REFUSED(open_with(t, NULL, TRAPS "t\n=\nstand x=0 y=0\nsaw x=0 y=0\n"),
                  "traps.txt:9: a trap lies");
    CHECK_REFUSED(open_with(t, NULL, TRAPS "t\nstnad x=0 y=0\n"), "did you mean 'stand'?");
    CHECK_REFUSED(open_with(t, NULL, "foothold-traps 1\n[modifiers]\nx on=o. becomes=#\n"),
                  "traps.txt:3: obliged cells must stay so");
}

RUN_CASES(CASE(every_shipped_piece_plays_both_ways), CASE(a_bad_piece_is_refused_by_name),
          CASE(the_modifier_table_is_figure_3_8), CASE(a_bad_pattern_is_refused_by_line))
