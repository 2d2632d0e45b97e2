// A study played by many bots: on one thread, in shards, and stopped part-way.
#include "support/check.h"

#include "base/table.h"
#include "lab/cohort.h"
#include "lab/files.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define COHORT "cohort study.ini --participants 3 --threads 1 --json"

static void write_study(Fixture *t) {
    scratch_text(t, "saw.txt",
                 "foothold-level 1\n[map]\n#########\n#.......#\n#.......#\n#S.....E#\n#########\n"
                 "[traps]\nsaw x=4 y=3 period=1.2 phase=0\n");
    scratch_text(t, "study.ini",
                 "[study]\ntitle = Pilot\nconsent = May we?\nskip = yes\n"
                 "[condition a]\nfiles = saw.txt, saw.txt\n[condition b]\nfiles = saw.txt\n"
                 "[question fun]\nwhen = level\ntype = likert\ntext = Fun?\n");
}

static Ran done(Ran ran) {
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    return ran;
}

static char *text_of(Fixture *t, const char *folder, const char *name) {
    return read_whole(t, scratch_path(t, arena_format(&t->arena, "%s/%s", folder, name)));
}

static Table table_of(Fixture *t, const char *folder, const char *name) {
    Table table;
    CHECK_OK(table_load(&t->arena,
                        scratch_path(t, arena_format(&t->arena, "%s.out/%s.csv", folder, name)),
                        (const char *[]){"participant", NULL}, &table, &t->error));
    return table;
}

static bool is_stamp(const Table *table, int row, int column) {
    static const char *const STAMPS[] = {"time", "started", "response_ms", "code"};
    for (int i = 0; i < COUNT_OF(STAMPS); i++)
        if (column == table_column(table, STAMPS[i]))
            return true;
    return column == table_column(table, "value") &&
           strcmp(table_text(table, row, table_column(table, "event")), "finish") == 0;
}

// `one` has been exported.
static void check_same_export(Fixture *t, const char *folder) {
    static const char *const TABLES[] = {"participants", "levels",  "attempts",  "keys",
                                         "events",       "answers", "recordings"};
    done(run_lab(t, "export %s -o %s.out", folder, folder));
    for (int i = 0; i < COUNT_OF(TABLES); i++) {
        Table one = table_of(t, "one", TABLES[i]), other = table_of(t, folder, TABLES[i]);
        assert_true(one.row_count > 0 && one.row_count == other.row_count);
        for (int row = 0; row < one.row_count; row++)
            for (int column = 0; column < one.column_count; column++)
                if (!is_stamp(&one, row, column))
                    assert_string_equal(table_text(&one, row, column),
                                        table_text(&other, row, column));
    }
}

TEST(groups_get_like_sizes_and_like_skills) {
    enum { GROUPS = 3 };
    int sizes[GROUPS] = {0}, ranks[GROUPS] = {0};
    for (int member = 0; member < 4 * GROUPS; member++) {
        int group = cohort_group(member, GROUPS) - 1;
        assert_in_range(group, 0, GROUPS - 1);
        assert_int_equal(sizes[group]++, member / GROUPS);
        ranks[group] += member;
    }
    assert_true(ranks[0] == ranks[1] && ranks[1] == ranks[2]);
}

TEST(merged_shards_are_one_run) {
    write_study(t);
    Ran one = done(run_lab(t, COHORT " --threads 3 -o one"));
    CHECK_HAS(one.out, "\"finished\": 3, \"withdrawn\": 0, \"groups\": {\"a\": 1, \"b\": 2}");
    done(run_lab(t, "export one -o one.out"));
    Table people = table_of(t, "one", "participants");
    assert_string_equal(table_text(&people, 1, table_column(&people, "bot")), "skill:0.5000");
    for (int number = 4; number > 0; number--)
        done(run_lab(t, COHORT " --shard %d/4 -o parts", number));
    assert_string_equal(done(run_lab(t, "merge parts -o all --json")).out, one.out);
    check_same_export(t, "all");
    Ran analysed = done(run_lab(t, "analyze one -o report.html --json"));
    assert_string_equal(done(run_lab(t, "analyze all -o report.html --json")).out, analysed.out);

    // The copy is whole, and shares nothing with the shards.
    assert_string_equal(done(run_lab(t, COHORT " -o all")).out, one.out);
    scratch_text(t, "all/id-bot-0001/001.jsonl", "");
    done(run_lab(t, "merge parts -o again"));
    CHECK_HAS(run_lab(t, "merge parts -o parts/1-of-4/all").err, "lies in the folder of shard 1");
    CHECK_HAS(run_lab(t, "merge parts -o parts").err, "holds other files");
}

TEST(a_stopped_cohort_ends_as_one_that_ran_through) {
    write_study(t);
    done(run_lab(t, COHORT " --bot novice -o one"));
    done(run_lab(t, "export one -o one.out"));

    // As a kill leaves it: the first has finished, the second is in a level, the third is to come.
    done(run_lab(t, COHORT " --bot novice -o cut"));
    const char *first = text_of(t, "cut", "id-novice-0001/journal.ndjson");
    char *label = text_of(t, "cut", "shard.json");
    char *journal = text_of(t, "cut", "id-novice-0002/journal.ndjson");
    const char *files = strstr(label, ",\n \"files\""), *end = strstr(journal, "{\"type\":\"end\"");
    CHECK(files && end, "%s%s", label, journal);
    scratch_text(t, "cut/shard.json",
                 arena_format(&t->arena, "%.*s}", (int)(files - label), label));
    scratch_bytes(t, "cut/id-novice-0002/journal.ndjson", journal, (size_t)(end - journal));
    files_remove_folder(scratch_path(t, "cut/id-novice-0003"));

    CHECK_HAS(run_lab(t, COHORT " --bot expert -o cut").err, "with bot \"novice\", not \"expert\"");
    done(run_lab(t, COHORT " --bot novice -o cut"));
    assert_string_equal(text_of(t, "cut", "id-novice-0001/journal.ndjson"), first);
    check_same_export(t, "cut");
}

RUN_CASES(CASE(groups_get_like_sizes_and_like_skills), CASE(merged_shards_are_one_run),
          CASE(a_stopped_cohort_ends_as_one_that_ran_through))
