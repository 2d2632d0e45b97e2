// Tables as spreadsheets save them.
#include "base/table.h"
#include "support/check.h"

static bool parse(Fixture *t, const char *csv, Table *table) {
    static const char *const columns[] = {"id", "designer_reward", NULL};
    return table_load(&t->arena, scratch_text(t, "t.csv", csv), columns, table, &t->error);
}

TEST(every_dialect_gives_the_same_cells) {
    const char *const files[] = {
        "id,designer_reward\na b,0.5\n",
        "\xef\xbb\xbfID;Designer Reward\r\na b;0,5\r\n;\r\n",
        "sep=;\nid;designer_reward\na b;0,5",
        "designer_reward\tid\t\t\n\n0,5\t a b \t\t\n",
        "My \"best\" graph, second try\n\n\"id\",\"designer_reward\"\n\"a b\",\"0,5\"\n",
    };
    for (int i = 0; i < COUNT_OF(files); i++) {
        Table table;
        double value;
        CHECK_OK(parse(t, files[i], &table));
        assert_int_equal(table.row_count, 1);
        assert_string_equal(table_text(&table, 0, table_column(&table, "id")), "a b");
        CHECK_OK(table_real(&table, 0, table_column(&table, "designer_reward"), 0, 1, &value,
                            &t->error));
        assert_float_equal(value, 0.5, 0);
    }
}

TEST(faults_name_their_line) {
    Table table;
    double value;
    CHECK_REFUSED(parse(t, "\nid;reward\na;1\n", &table),
                  "t.csv:2: the header has no column 'designer_reward'");
    CHECK_REFUSED(parse(t, "", &table), "no header row");
    CHECK_REFUSED(parse(t, "id,designer_reward\na,1\nb,0,5\n", &table), "t.csv:3: 3 cells");
    CHECK_REFUSED(parse(t, "id,designer_reward\na,1\n\"b,1\nc,1\n", &table), "t.csv:3: a quote");
    CHECK_REFUSED(parse(t, "id,designer_reward,ID\n", &table), "stands twice");
    CHECK_OK(parse(t, "id,designer_reward\n\"two\nlines\",1\n\nb,high\n", &table));
    CHECK_REFUSED(table_real(&table, 1, 1, 0, 1, &value, &t->error),
                  "t.csv:5: designer_reward must be a number from 0 to 1, not 'high'");
}

TEST(a_title_may_give_the_version) {
    const char *const columns[] = {"a", NULL};
    Table table;
    CHECK_OK(table_load(&t->arena, scratch_text(t, "t.csv", "foothold-table 1\na,b\n1,2\n"),
                        columns, &table, &t->error));
    assert_int_equal(table.row_count, 1);
    const char *const newer[] = {"\nfoothold-table 2\na,b\n1,2\n",
                                 "\n\"Foothold-Table 2\";\na;b\n1;2\n",
                                 "a title\nfoothold-table 2\t\nc\td\n"};
    for (int i = 0; i < COUNT_OF(newer); i++)
        CHECK_REFUSED(
            table_load(&t->arena, scratch_text(t, "t.csv", newer[i]), columns, &table, &t->error),
            "t.csv:2: foothold-table version 2 is newer");
}

RUN_CASES(CASE(a_title_may_give_the_version), CASE(every_dialect_gives_the_same_cells),
          CASE(faults_name_their_line))
