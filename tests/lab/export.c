// foothold-lab export, on plain recordings and on a study's data.
#include "base/buffer.h"
#include "base/paths.h"
#include "base/table.h"
#include "run/study/data.h"
#include "run/study/flow.h"
#include "support/check.h"

#include <sqlite3.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#define SAMPLE "tests/run/sample.jsonl"
#define HALL "foothold-level 1\n[map]\n###########\n#.........#\n#S.*.....E#\n###########\n"
#define SAW "[traps]\nsaw x=6 y=2 period=2.0 phase=0\n"

static const char STUDY[] =
    "[study]\ntitle = Halls\nconsent = Will you?\nskip = yes\nskip_after = 0\n"
    "[condition halls]\nfiles = hall.txt, saw.txt\n"
    "[question fun]\nwhen = level\ntype = likert\ntext = Fun?\n"
    "[question more]\nwhen = after\ntype = text\ntext = Anything else?\n";

static int add_row(void *context, int count, char **values, char **names) {
    (void)names;
    Buffer *rows = context;
    for (int i = 0; i < count; i++)
        buffer_format(rows, "%s%s",
                      i            ? "|"
                      : rows->size ? "\n"
                                   : "",
                      values[i] ? values[i] : "NULL");
    return 0;
}

static const char *query(Fixture *t, const char *sql) {
    sqlite3 *database;
    Buffer rows = {.arena = &t->arena};
    sqlite3_open_v2(scratch_path(t, "out/study.sqlite"), &database, SQLITE_OPEN_READONLY, NULL);
    CHECK(sqlite3_exec(database, sql, add_row, &rows, NULL) == SQLITE_OK, "%s",
          sqlite3_errmsg(database));
    sqlite3_close(database);
    return rows.size ? rows.bytes : "";
}
#define CHECK_QUERY(sql, rows) assert_string_equal(query(t, sql), rows)

static const char *csv_of(Fixture *t, const char *table) {
    return read_whole(t, scratch_path(t, arena_format(&t->arena, "out/%s.csv", table)));
}

static void put(Fixture *t, const char *name, const char *text, size_t size) {
    const char *path = scratch_path(t, name);
    CHECK_OK(paths_make_parents(path, &t->error) &&
             paths_write(path, text, size ? size : strlen(text), &t->error));
}

static Ran export(Fixture *t, const char *options) {
    Ran ran = run_lab(t, "export data -o out --json %s", options);
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    return ran;
}

static int occurrences(const char *text, const char *words) {
    int count = 0;
    for (; (text = strstr(text, words)); text++)
        count++;
    return count;
}

// Runs right through the first hall. In the second: dies once, pauses, gives up once, and skips.
static void play_on(Fixture *t, Flow *flow) {
    const FlowView *view = flow_view(flow);
    const Play *play = run_play(view->run);
    int deaths = play->total.deaths;
    if (deaths == 2 && play->keys == 0) {
        CHECK_OK(flow_skip(flow, &t->error));
        return;
    }
    Keys keys = deaths == 0 ? KEY_RIGHT : deaths == 1 && !play->respawn_ticks ? KEY_GIVE_UP : 0;
    if (keys == KEY_GIVE_UP)
        CHECK_OK(flow_note(flow, "pause", "on", 20 * (int64_t)play->tick, &t->error));
    CHECK_OK(flow_tick(flow, keys, 20 * (int64_t)play->tick, &t->error));
}

static void take_part(Fixture *t, FlowOptions options, const char *comment) {
    Study study;
    scratch_text(t, "hall.txt", HALL);
    scratch_text(t, "saw.txt", HALL SAW);
    CHECK_OK(study_load(&t->arena, scratch_text(t, "study.ini", STUDY), &study, &t->error));
    options.folder = scratch_path(t, options.folder);
    Flow *flow = flow_open(&study, &options, &t->error);
    CHECK_OK(flow && flow_consent(flow, true, &t->error));
    for (const FlowView *view = flow_view(flow); view->step != STEP_FINISHED;) {
        if (view->step == STEP_PLAY)
            play_on(t, flow);
        else if (view->step == STEP_QUESTION)
            CHECK_OK(flow_answer(flow, view->question->option_count ? "4" : comment, &t->error));
        else
            CHECK_OK(flow_continue(flow, &t->error));
    }
    CHECK_OK(flow_close(flow, &t->error));
}

TEST(a_study_becomes_tidy_tables) {
    take_part(t, (FlowOptions){"data", .participant = "P1"}, "Fine");
    take_part(t, (FlowOptions){"data", "P2", .bot = "novice"}, "");
    Ran ran = export(t, "");
    assert_int_equal(ran_number(&ran, "participants"), 2);
    assert_int_equal(ran_number(&ran, "bots"), 1);
    CHECK_QUERY("SELECT participant, bot, condition, status, code IS NULL, levels, levels_won, "
                "attempts, deaths, answers, damaged FROM participants",
                "P1|NULL|halls|finished|0|2|1|4|2|3|0\nP2|novice|halls|finished|0|2|1|4|2|3|0");
    CHECK_QUERY("SELECT block, level, name, outcome, deaths, gems FROM levels WHERE bot IS NULL",
                "1|1|hall.txt|won|0|1\n1|2|saw.txt|skipped|2|1");
    CHECK_QUERY("SELECT attempt, level, try_in_room, outcome, cause, trap, death_x, death_y, gems "
                "FROM attempts WHERE participant = 'P1' AND condition = 'halls'",
                "1|1|1|cleared|NULL|NULL|NULL|NULL|1\n2|2|1|died|saw|0|6|2|1\n"
                "3|2|2|gave_up|give_up|NULL|1|2|0\n4|2|3|skipped|NULL|NULL|NULL|NULL|0");
    CHECK_QUERY("PRAGMA user_version", "1");
    CHECK_QUERY("SELECT DISTINCT end_ms = 20 * (end_tick - 1) FROM attempts", "1");
    CHECK_QUERY("SELECT level, attempt, keys, \"right\", give_up, ms - 20 * tick FROM keys "
                "WHERE bot = 'novice'",
                "1|1|R|1|0|0\n2|2|R|1|0|0\n2|2|-|0|0|0\n2|3|-|0|1|0\n2|4|-|0|0|0");
    CHECK_QUERY("SELECT group_concat(event, ' ') FROM events WHERE participant = 'P1'",
                "consent start room clear level end start room death pause death end finish");
    CHECK_QUERY("SELECT level, question, answer, number FROM answers WHERE participant = 'P2'",
                "1|fun|4|4.0\n2|fun|4|4.0\nNULL|more|NULL|NULL");
}

TEST(ids_and_answers_stay_as_typed) {
    static const char *const CASES[][4] = {
        // An id and an answer, and both as CSV has them.
        {"007", "=1+1", "\n\"007\",", ",\"'=1+1\","},
        {"7", "'twas \"good\",\nreally", "\n\"7\",", ",\"''twas \"\"good\"\",\nreally\","},
        {"Zoë", "@SUM(A1)", "\n\"Zoë\",", ",\"'@SUM(A1)\","},
        {"../x", " -2+3", "\n\"../x\",", ",\"' -2+3\","},
        {"+49", "1e5; 日本", "\n\"'+49\",", ",\"1e5; 日本\","},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++)
        take_part(t, (FlowOptions){"data", .participant = CASES[i][0]}, CASES[i][1]);
    export(t, "");
    const char *csv = csv_of(t, "answers");
    assert_memory_equal(csv, "\xef\xbb\xbfparticipant,", 15);
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        CHECK_QUERY(arena_format(&t->arena,
                                 "SELECT answer FROM answers WHERE question = 'more' AND "
                                 "participant = '%s'",
                                 CASES[i][0]),
                    CASES[i][1]);
        CHECK_HAS(csv, CASES[i][2]);
        CHECK_HAS(csv, CASES[i][3]);
    }
}

TEST(copies_count_once_and_namesakes_twice) {
    const char *bundle = scratch_path(t, "data/mailed.foothold");
    take_part(t, (FlowOptions){"data/a", "P1", .bundle = bundle}, "first");
    take_part(t, (FlowOptions){"data/b", .participant = "P1#2"}, "typed");
    take_part(t, (FlowOptions){"away", "P1", .bundle = scratch_path(t, "data/other.foothold")},
              "second");
    DataList list;
    Participant data;
    CHECK_OK(data_list(&t->arena, scratch_path(t, "data/b"), &list, &t->error) &&
             data_load(&t->arena, list.sources, t->folder, &data, &t->error));
    put(t, "data/stray.jsonl", read_whole(t, data.levels[0].recording), 0);
    Ran ran = export(t, "");
    assert_int_equal(ran_number(&ran, "duplicates"), 2);
    CHECK_QUERY("SELECT participant, typed_id, attempts, damaged FROM participants ORDER BY 1",
                "P1|P1|4|0\nP1#2|P1#2|4|0\nP1#3|P1|4|0");
    CHECK_HAS(ran.err, "listed as P1#3");

    assert_int_equal(unlink(data.levels[0].recording), 0);
    ran = export(t, "");
    CHECK_HAS(ran.err, strrchr(data.levels[0].recording, '/'));
    CHECK_QUERY("SELECT participant, status FROM recordings WHERE status != 'complete'",
                "P1#2|missing");
    CHECK_QUERY("SELECT typed_id, block, levels.condition FROM participants JOIN levels "
                "USING (participant) WHERE participant = 'stray'",
                "P1#2|1|halls");
}

TEST(a_plain_recording_gives_every_key_and_death) {
    const char *text = read_whole(t, SAMPLE);
    put(t, "data/deep/run.jsonl", text, 0);
    Ran ran = export(t, "");
    assert_int_equal(ran_number(&ran, "keys"), occurrences(text, "\"type\":\"keys\""));
    // Five attempts end in death, and one is unfinished.
    assert_int_equal(ran_number(&ran, "attempts"), occurrences(text, "\"type\":\"clear\"") + 6);
    CHECK_QUERY("SELECT participant, bot, ticks, deaths FROM participants",
                "deep/run|solver|4568|5");
    CHECK_QUERY("SELECT sum(ticks), sum(deaths) FROM levels", "4568|5");
    CHECK_QUERY("SELECT DISTINCT bot FROM keys", "solver");
    CHECK_QUERY("SELECT state, difficulty, win_estimate, start_tick FROM attempts LIMIT 1",
                "walk-c|0.0|0.99|0");
    CHECK_QUERY("SELECT count(*) FROM keys JOIN attempts USING (attempt) WHERE tick < start_tick "
                "OR tick >= end_tick + 27",
                "0");
    CHECK_QUERY("SELECT (SELECT sum(gems) FROM attempts) = (SELECT sum(gems) FROM levels)", "1");
}

// Every cell is compared, so the codebook's columns are those of both files.
static void check_files_agree(Fixture *t, const char *name, bool semicolons) {
    Table table;
    const char *path = scratch_path(t, arena_format(&t->arena, "out/%s.csv", name));
    CHECK_OK(table_load(&t->arena, path, (const char *[]){"participant", NULL}, &table, &t->error));
    char *columns = arena_string(
        &t->arena, query(t, arena_format(&t->arena,
                                         "SELECT column_name, type FROM codebook WHERE "
                                         "table_name = '%s'",
                                         name)));
    assert_int_equal(occurrences(columns, "|"), table.column_count);
    for (int column = 0; column < table.column_count; column++) {
        const char *type = strsep(&columns, "\n"), *title = table.columns[column];
        assert_memory_equal(type, title, strlen(title));
        bool real = strstr(type, "|REAL");
        char *values = arena_string(
            &t->arena, query(t, arena_format(&t->arena, "SELECT \"%s\" FROM %s", title, name)));
        for (int row = 0; row < table.row_count; row++) {
            const char *value = strsep(&values, "\n"), *cell = table_text(&table, row, column);
            double number;
            if (!real || !*cell) {
                assert_string_equal(*cell ? cell : "NULL", value);
                continue;
            }
            CHECK_OK(table_real(&table, row, column, -1e9, 1e9, &number, &t->error));
            assert_true(number == strtod(value, NULL) && !strchr(cell, semicolons ? '.' : ','));
        }
        assert_null(values);
    }
}

TEST(csv_sqlite_and_codebook_agree_with_either_separator) {
    static const char *const TABLES[] = {"participants", "recordings", "levels", "attempts",
                                         "keys",         "events",     "answers"};
    take_part(t, (FlowOptions){"data", .participant = "P1"}, "One; two, 3.5");
    put(t, "data/run.jsonl", read_whole(t, SAMPLE), 0);
    for (int semicolons = 0; semicolons <= 1; semicolons++) {
        export(t, semicolons ? "--semicolons" : "");
        CHECK_HAS(csv_of(t, "keys"), semicolons ? "participant;bot;" : "participant,bot,");
        for (int i = 0; i < COUNT_OF(TABLES); i++)
            check_files_agree(t, TABLES[i], semicolons);
    }
    CHECK_HAS(read_whole(t, scratch_path(t, "out/codebook.md")), "| `death_x` | INTEGER |");
}

TEST(damage_is_named_and_the_rest_go_on) {
    const char *text = read_whole(t, SAMPLE);
    char *changed = arena_string(&t->arena, text);
    strstr(strstr(changed, "\"type\":\"death\""), "\"keys\":\"R\"")[strlen("\"keys\":\"")] = 'L';
    const char *maze = read_whole(t, "tests/run/recordings/maze.jsonl");
    put(t, "data/run.jsonl", text, 0);
    put(t, "data/run (copy).jsonl", text, 0);
    put(t, "data/a.jsonl", text, strlen(text) / 3);
    put(t, "data/changed.jsonl", changed, 0);
    put(t, "data/cut.jsonl", maze, strlen(maze) / 2);
    put(t, "data/junk\xe9.jsonl", "no JSON\n", 0);
    put(t, "data/._run.jsonl", "a resource fork", 0);
    assert_int_equal(mkfifo(scratch_path(t, "data/pipe.jsonl"), 0600), 0);
    Ran ran = export(t, "");
    assert_int_equal(ran_number(&ran, "duplicates"), 2);
    assert_int_equal(occurrences(ran.err, "Damaged: "), 2);
    CHECK_HAS(ran.out, "junk?.jsonl:1:");
    CHECK_HAS(ran.err, "changed.jsonl:");
    CHECK_QUERY("SELECT participant, status, problem LIKE '%differs at tick%' FROM recordings",
                "changed|damaged|1\ncut|cut|NULL\nrun|complete|NULL");
    CHECK_QUERY("SELECT deaths, damaged FROM participants WHERE participant = 'changed'", "1|1");
    ran = run_lab(t, "verify data/cut.jsonl --json");
    CHECK_QUERY("SELECT ticks, deaths FROM participants WHERE participant = 'cut'",
                arena_format(&t->arena, "%.0f|%.0f", ran_number(&ran, "ticks"),
                             ran_number(&ran, "deaths")));
}

TEST(a_lost_or_doubled_end_of_a_room_or_level_is_damage) {
    const char *text = read_whole(t, SAMPLE);
    for (int i = 0; i < 4; i++) {
        const char *line = strstr(text, i % 2 ? "{\"type\":\"clear\"" : "{\"type\":\"level\"");
        const char *next = strchr(line, '\n') + 1, *cut = i < 2 ? line : next;
        put(t, "data/run.jsonl",
            arena_format(&t->arena, "%.*s%s", (int)(cut - text), text, i < 2 ? next : line), 0);
        CHECK_HAS(export(t, "").err, "ends of rooms and levels");
    }
}

TEST(a_failed_export_leaves_the_earlier_one_whole) {
    take_part(t, (FlowOptions){"data", .participant = "P1"}, "");
    put(t, "out/analysis.R", "mine", 0);
    export(t, "");
    const char *before = csv_of(t, "participants");
    put(t, "data/run.jsonl", read_whole(t, "tests/run/recordings/adaptive.jsonl"), 0);

    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){30000, usual.rlim_max}), 0);
    Ran full = run_lab(t, "export data -o out");
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(full.status, EXIT_BAD_INPUT);
    CHECK_HAS(full.err, "cannot write");

    put(t, "empty/notes.txt", "none yet", 0);
    CHECK_HAS(run_lab(t, "export empty -o out").err, "holds no study data");
    CHECK_HAS(run_lab(t, "export absent -o out").err, "absent: cannot read");
    CHECK_HAS(run_lab(t, "export data -o out/analysis.R").err, "analysis.R: cannot write");
    assert_string_equal(csv_of(t, "participants"), before);
    CHECK_QUERY("SELECT participant FROM participants", "P1");
    assert_int_not_equal(access(scratch_path(t, "out/.export-in-progress"), F_OK), 0);

    put(t, "out/.export-in-progress/study.sqlite", "left by a killed export", 0);
    export(t, "");
    CHECK_QUERY("SELECT participant FROM participants", "P1\nrun");
    assert_string_equal(read_whole(t, scratch_path(t, "out/analysis.R")), "mine");
}

RUN_CASES(CASE(a_study_becomes_tidy_tables), CASE(ids_and_answers_stay_as_typed),
          CASE(copies_count_once_and_namesakes_twice),
          CASE(a_plain_recording_gives_every_key_and_death),
          CASE(csv_sqlite_and_codebook_agree_with_either_separator),
          CASE(damage_is_named_and_the_rest_go_on),
          CASE(a_lost_or_doubled_end_of_a_room_or_level_is_damage),
          CASE(a_failed_export_leaves_the_earlier_one_whole))
