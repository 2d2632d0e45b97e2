// Bots as participants, each in a process of its own: many at once, and killed part-way.
#include "base/rng.h"
#include "base/table.h"
#include "run/replay.h"
#include "run/study/data.h"
#include "support/check.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define HEAD "[study]\ntitle = Pilot\nconsent = May we?\n"
#define QUESTIONS                                                                                  \
    "[question fun]\nwhen = level\ntype = likert\ntext = Fun?\n"                                   \
    "[question why]\nwhen = after\ntype = text\ntext = Why?\n"

// Starts a bot on study.ini. What it prints goes to NAME.out and NAME.err.
static pid_t launch(Fixture *t, const char *id, const char *name) {
    const char *program = program_path(t, "foothold-lab");
    int out = open(scratch_text(t, arena_format(&t->arena, "%s.out", name), ""), O_WRONLY);
    int err = open(scratch_text(t, arena_format(&t->arena, "%s.err", name), ""), O_WRONLY);
    pid_t child = fork();
    CHECK(child >= 0 && out >= 0 && err >= 0, "cannot start %s", program);
    if (child == 0) {
        if (chdir(t->folder) == 0 && dup2(out, STDOUT_FILENO) >= 0 && dup2(err, STDERR_FILENO) >= 0)
            execl(program, program, "play", "--bot", "average", "--study", "study.ini", "--out",
                  "pilot", "--participant", id, "--progress", "--json", (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    close(out);
    close(err);
    return child;
}

static Ran printed(Fixture *t, const char *name) {
    return (Ran){0, read_whole(t, scratch_path(t, arena_format(&t->arena, "%s.out", name))),
                 read_whole(t, scratch_path(t, arena_format(&t->arena, "%s.err", name)))};
}

static Table exported(Fixture *t, const char *name) {
    Table table;
    CHECK_OK(table_load(&t->arena, scratch_path(t, arena_format(&t->arena, "tables/%s.csv", name)),
                        (const char *[]){"participant", NULL}, &table, &t->error));
    return table;
}

static const char *cell(const Table *table, int row, const char *column) {
    return table_text(table, row, table_column(table, column));
}

// Over one participant's rows: their number, or the sum of a column.
static long total(const Table *table, const char *id, const char *column) {
    long sum = 0;
    for (int row = 0; row < table->row_count; row++)
        if (strcmp(cell(table, row, "participant"), id) == 0)
            sum += column ? strtol(cell(table, row, column), NULL, 10) : 1;
    return sum;
}

static long lines_in(const char *text) {
    long count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

// -1 stands for any.
static void await(pid_t child) {
    int status = 0;
    CHECK(waitpid(child, &status, 0) > 0 && status == 0, "a bot ended with status %d", status);
}

static void run_stations(Fixture *t, int participants, int stations) {
    for (int i = 0; i < participants + stations; i++) {
        if (i >= stations)
            await(-1);
        const char *id = arena_format(&t->arena, "%03d", i);
        if (i < participants)
            launch(t, id, id);
    }
}

TEST(sixty_bots_at_eight_stations_are_balanced_and_nothing_is_lost) {
    enum { PARTICIPANTS = 60 / THINNING, STATIONS = 8, GROUPS = 7, ANSWERS = 3 };
    const char *study = HEAD QUESTIONS; // 7 groups cannot share 60 evenly
    for (int group = 0; group < GROUPS; group++)
        study =
            arena_format(&t->arena, "%s[condition c%d]\nlayout = room\nlevels = 2\nforest = none\n",
                         study, group);
    scratch_text(t, "study.ini", study);
    run_stations(t, PARTICIPANTS, STATIONS);
    assert_int_equal(run_lab(t, "export pilot -o tables").status, EXIT_DONE);
    Table people = exported(t, "participants"), answers = exported(t, "answers");
    Table attempts = exported(t, "attempts");
    assert_int_equal(people.row_count, PARTICIPANTS);
    int sizes[GROUPS] = {0};
    for (int row = 0; row < PARTICIPANTS; row++) {
        const char *id = arena_format(&t->arena, "%03d", row);
        Ran ran = printed(t, id);
        assert_string_equal(cell(&people, row, "participant"), id);
        assert_string_equal(cell(&people, row, "bot"), "average");
        assert_string_equal(cell(&people, row, "condition"), ran_text(t, &ran, "condition"));
        assert_string_equal(cell(&people, row, "code"), ran_text(t, &ran, "code"));
        assert_int_equal(total(&people, id, "ticks"), lines_in(ran.err));
        assert_int_equal(total(&attempts, id, NULL), total(&people, id, "deaths") + 2);
        assert_int_equal(total(&answers, id, NULL), ANSWERS);
        sizes[cell(&people, row, "condition")[1] - '0']++;
    }
    for (int group = 0; group < GROUPS; group++)
        assert_in_range(sizes[group], PARTICIPANTS / GROUPS, PARTICIPANTS / GROUPS + 1);
    assert_string_equal(cell(&answers, ANSWERS - 1, "answer"), "Answered by the bot average.");
}

// A line of --progress.
typedef struct {
    long block, level, tick;
} Moment;

static Moment moment_at(const char *line) {
    Moment moment;
    char *rest;
    moment.block = strtol(line, &rest, 10);
    moment.level = strtol(rest, &rest, 10);
    moment.tick = strtol(rest, &rest, 10);
    CHECK(*rest == '\n', "not progress: %s", line);
    return moment;
}

static Moment last_moment(const char *lines) {
    const char *line = strrchr(lines, '\n');
    while (line > lines && line[-1] != '\n')
        line--;
    return moment_at(line);
}

static bool at_most_a_second_before(Moment moment, Moment reached) {
    if (moment.block != reached.block)
        return moment.block > reached.block;
    if (moment.level != reached.level)
        return moment.level > reached.level;
    return moment.tick >= reached.tick - TICKS_PER_SECOND;
}

static void check_recorded(Fixture *t, const char *id, Moment reached) {
    DataList list;
    Participant data = {0};
    CHECK_OK(data_list(&t->arena, scratch_path(t, "pilot"), &list, &t->error));
    for (int i = 0; i < list.count; i++)
        if (strcmp(list.sources[i].participant, id) == 0)
            CHECK_OK(data_load(&t->arena, &list.sources[i], t->folder, &data, &t->error));
    CHECK(!data.damage, "%s", data.damage);
    int found = 0;
    for (int i = 0; i < data.level_count; i++) {
        if (data.levels[i].block != reached.block || data.levels[i].level != reached.level)
            continue;
        Replay *replay = replay_open(data.levels[i].recording, &t->error);
        CHECK_OK(replay);
        ReplayStatus status;
        while ((status = replay_step(replay, &t->error)) == REPLAY_PLAYING)
            continue;
        int ticks = replay_play(replay)->tick;
        replay_close(replay);
        CHECK_OK(status == REPLAY_COMPLETE || status == REPLAY_CUT);
        CHECK(ticks >= reached.tick - TICKS_PER_SECOND, "%d of %ld ticks", ticks, reached.tick);
        found++;
    }
    assert_int_equal(found, 1);
}

// Kills the bot while it starts up or, more often, once it plays. False where it finished first.
static bool kill_at_random(Fixture *t, const char *id, Rng *rng) {
    enum { POLL = 200, MAX_IN_PLAY = 4000, MAX_AT_START = 20000, AT_START_PERCENT = 20 }; // µs
    pid_t child = launch(t, id, "station");
    const char *progress = scratch_path(t, "station.err");
    bool at_start = rng_percent(rng, AT_START_PERCENT), ended = false;
    int status = 0;
    struct stat info;
    while (!at_start && !ended && stat(progress, &info) == 0 && info.st_size == 0) {
        usleep(POLL);
        ended = waitpid(child, &status, WNOHANG) == child;
    }
    if (!ended) {
        usleep((useconds_t)rng_below(rng, at_start ? MAX_AT_START : MAX_IN_PLAY));
        kill(child, SIGKILL);
        waitpid(child, &status, 0);
    }
    bool killed = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
    CHECK(killed || status == 0, "status %d: %s", status, read_whole(t, progress));
    return killed;
}

TEST(killed_at_200_random_moments_a_run_loses_at_most_a_second_verifies_and_resumes) {
    enum { KILLS = 200 / THINNING, ANSWERS = 7 };
    scratch_text(t, "study.ini",
                 HEAD "design = within\n" QUESTIONS
                      "[condition adaptive]\ndirector = random\nsegments = 3\nlevels = 3\n"
                      "forest = none\n"
                      "[condition fixed]\nlayout = room\nlevels = 3\nforest = none\n");
    Rng rng = rng_stream(1, "kills", 0);
    int participants = 0, kills = 0, resumed_in_level = 0;
    for (; kills < KILLS; participants++) {
        const char *id = arena_format(&t->arena, "p%03d", participants);
        Moment reached = {0};
        for (bool killed = true; killed; kills += killed) {
            killed = kills < KILLS && kill_at_random(t, id, &rng);
            if (kills == KILLS)
                await(launch(t, id, "station"));
            const char *progress = printed(t, "station").err;
            if (strchr(progress, '\n')) {
                Moment first = moment_at(progress);
                CHECK(at_most_a_second_before(first, reached), "resumed too early");
                resumed_in_level += first.tick > 1;
                reached = last_moment(progress);
            }
            if (reached.tick > 0)
                check_recorded(t, id, reached);
        }
    }
    assert_true(resumed_in_level > 0);
    assert_int_equal(run_lab(t, "export pilot -o tables").status, EXIT_DONE);
    Table people = exported(t, "participants"), answers = exported(t, "answers");
    assert_int_equal(people.row_count, participants);
    for (int row = 0; row < participants; row++) {
        assert_string_equal(cell(&people, row, "status"), "finished");
        assert_string_equal(cell(&people, row, "damaged"), "0");
        assert_int_equal(total(&answers, cell(&people, row, "participant"), NULL), ANSWERS);
    }
    print_message("%d kills, %d participants, %d resumed within a level\n", kills, participants,
                  resumed_in_level);
}

TEST(a_bot_skips_a_hopeless_level_or_else_withdraws) {
    scratch_text(t, "shut.txt",
                 "foothold-level 1\n[map]\n#######\n#S...E#\n#######\n"
                 "[traps]\nsqueeze x=3 y=1 period=0.1 phase=0\n");
    scratch_text(t, "lenient.ini", HEAD "skip = yes\n[condition only]\nfiles = shut.txt\n");
    Ran ran = run_lab(t, "play --bot expert --study lenient.ini --participant 1 --out a --json");
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    assert_string_equal(ran_text(t, &ran, "condition"), "only");
    scratch_text(t, "strict.ini", HEAD "skip = no\n[condition only]\nfiles = shut.txt\n");
    ran = run_lab(t, "play --bot expert --study strict.ini --participant 1 --out b --json");
    assert_int_equal(ran.status, EXIT_ANSWER_NO);
    assert_false(ran_number(&ran, "finished"));
}

RUN_CASES(CASE(sixty_bots_at_eight_stations_are_balanced_and_nothing_is_lost),
          CASE(killed_at_200_random_moments_a_run_loses_at_most_a_second_verifies_and_resumes),
          CASE(a_bot_skips_a_hopeless_level_or_else_withdraws))
