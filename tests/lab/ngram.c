// Tile levels as people save them, the graph that is built from them, and the agent that plays it.
#include "lab/assembly/ngram.h"
#include "lab/assembly/tile_agent.h"
#include "support/check.h"

#include <string.h>

// The columns are a a b a a c d. Nothing follows c d, and so nothing can follow a c.
#define TOP "--E--?-"
#define LOW "XXXXXX-"
#define LEVEL TOP "\n" LOW "\n"
#define OUT " --states s.csv --edges e.csv"

static bool build(Fixture *t, const char *text, const char *pad, Ngram *ngram) {
    const char *path = scratch_text(t, "level.txt", text);
    NgramSettings settings = NGRAM_DEFAULT;
    Tile tile;
    if (pad && tile_read(pad, &tile))
        settings.pad = &tile;
    return ngram_build(&t->arena, &(LevelFiles){&path, 1}, &settings, ngram, &t->error);
}

static const char *states_of(Fixture *t, const char *text, const char *pad) {
    Ngram ngram;
    CHECK_OK(build(t, text, pad, &ngram));
    return ngram.states_csv;
}

TEST(a_graph_worked_by_hand) {
    Ngram ngram;
    CHECK_OK(build(t, LEVEL, NULL, &ngram));
    assert_string_equal(ngram.states_csv,
                        "id,kind,cell,density,leniency,designer_reward,tiles,solid\n"
                        "gram1,segment,,0.5,0,0,\"[-X]\",[.#]\n"
                        "gram2,segment,,0.5,0.5,1,\"[EX]\",[.#]\n"
                        "gram3,segment,,0.5,0,0,\"[-X]\",[.#]\n");
    assert_string_equal(ngram.edges_csv,
                        "from,to\nstart,gram1\ngram1,gram2\ngram2,gram3\ngram3,gram1\n");
    assert_true(ngram.states == 3 && ngram.edges == 3 && ngram.dead_ends == 2);
}

TEST(a_level_reads_the_same_however_it_was_saved) {
    static const char *const forms[] = {
        "\xef\xbb\xbf" TOP "\r\n" LOW,
        "\n\n" TOP "  \n\n" LOW "\t\n\n",
        "    " TOP "\n    " LOW "\n         \n",
        "-,-,E,-,-,?,-\nX,X,X,X,X,X,-\n",
        "-\t-\tE\t-\t-\t?\t-\r\nX\tX\tX\tX\tX\tX\t-\r\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(states_of(t, forms[i], NULL), states_of(t, LEVEL, NULL));
}

TEST(a_tile_may_be_a_space_a_quote_or_any_character) {
    CHECK_HAS(states_of(t, "     \n  \"  \n█████\n", NULL), "\"[ \"\"█]\",[...]");
    assert_string_equal(states_of(t, "  E\n\nXXXXX\n", " "),
                        states_of(t, "  E  \n     \nXXXXX\n", NULL));
    CHECK_HAS(states_of(t, "foothold-level 1\n[map]\n#######\n#S...E#\n#######\n", NULL),
              "0,0,\"[#.#]\",[#.#]");
}

TEST(faulty_levels_are_refused_with_their_line) {
    Ngram ngram;
    CHECK_REFUSED(build(t, "World 1\n-----\n-----\nXXXXX\n", NULL, &ngram),
                  "level.txt:1: this row");
    CHECK_REFUSED(build(t, "-----\n----\nXXXXX\n", NULL, &ngram),
                  "level.txt:2: this row has 4 tiles where others have 5");
    CHECK_REFUSED(build(t, " \n\n", NULL, &ngram), "no tiles");
    CHECK_REFUSED(build(t, "abcdef\n", NULL, &ngram), "every state is a dead end");
    scratch_text(t, "low.txt", LEVEL);
    scratch_text(t, "high.txt", "-------\n" LEVEL);
    scratch_text(t, "tiled.csv", "10,0,0\n10,1,1\n");
    CHECK_HAS(run_lab(t, "ngram tiled.csv" OUT).err, "tiled.csv:1: a level saved as a table");
    CHECK_HAS(run_lab(t, "ngram high.txt low.txt" OUT).err, "low.txt:1: this level has 2 rows");
    Ran padded = run_lab(t, "ngram high.txt low.txt --pad - --json" OUT);
    assert_true(ran_number(&padded, "states") == 3);
}

TEST(the_tables_load_and_replace_no_input) {
    const char *level = scratch_text(t, "level.txt", LEVEL);
    CHECK_HAS(run_lab(t, "ngram . --states s.csv --edges level.txt").err, "would overwrite");
    CHECK_HAS(run_lab(t, "ngram . --states new.csv --edges ./new.csv").err, "name one file");
    assert_string_equal(read_whole(t, level), LEVEL);
    assert_int_equal(run_lab(t, "ngram level.txt" OUT).status, EXIT_DONE);
    CHECK_HAS(run_lab(t, "policy --json" OUT).out, "\"start\": \"gram1\", \"gram1\": \"gram2\"");
    Ran played = run_lab(t, "simulate --player astar --runs 1 --levels 2 --json" OUT);
    assert_true(ran_number(&played, "complete_mean") == 1);

    scratch_text(t, "tower.txt", "E-\nXX\n--\nXX\n--\n");
    assert_int_equal(run_lab(t, "ngram tower.txt --vertical --n 2" OUT).status, EXIT_DONE);
    CHECK_HAS(read_whole(t, scratch_path(t, "s.csv")), "gram1,segment,,0,0,0,\"[--]\",\n");
    CHECK_HAS(run_lab(t, "simulate --player astar" OUT).err, "s.csv:2: astar cannot play 'gram1'");
}

// Each digit is the height of a column of rock.
static int clears(Fixture *t, const char *heights) {
    static const char rock[] = ".........#########";
    int count = (int)strlen(heights);
    const char **columns = ARENA_NEW(&t->arena, const char *, count);
    for (int i = 0; i < count; i++)
        columns[i] = rock + (heights[i] - '0');
    return tile_agent_play(&t->arena, columns, count, 9);
}

TEST(the_agent_jumps_four_up_and_nine_across) {
    assert_int_equal(clears(t, "11511"), 5);
    assert_int_equal(clears(t, "11611"), 1);
    assert_int_equal(clears(t, "115911"), 6);
    assert_int_equal(clears(t, "1100000000011"), 13);
    assert_in_range(clears(t, "11000000000001"), 2, 12);
}

TEST(the_agent_climbs_by_a_ledge_and_passes_between_no_corners) {
    static const char *const ledge[] = {".......#", "....#..#", "....#..#", ".......#", ".#######"};
    assert_int_equal(tile_agent_play(&t->arena, ledge, COUNT_OF(ledge), 8), COUNT_OF(ledge));
    static const char *const corners[] = {"........#", "#######.#", "######.##", "........#"};
    assert_int_equal(tile_agent_play(&t->arena, corners, COUNT_OF(corners), 9), 1);
}

RUN_CASES(CASE(a_graph_worked_by_hand), CASE(a_level_reads_the_same_however_it_was_saved),
          CASE(a_tile_may_be_a_space_a_quote_or_any_character),
          CASE(faulty_levels_are_refused_with_their_line),
          CASE(the_tables_load_and_replace_no_input), CASE(the_agent_jumps_four_up_and_nine_across),
          CASE(the_agent_climbs_by_a_ledge_and_passes_between_no_corners))
