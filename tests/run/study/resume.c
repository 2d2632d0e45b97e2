// However a sitting is broken off, resuming it leaves the data of one that was not.
#include "support/sitter.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *finish(Fixture *t, const Study *study, const char *folder) {
    Flow *flow = sitter_open(t, study, folder, "p");
    sitter_finish(t, flow);
    sitter_close(t, flow);
    Participant who = sitter_load(t, folder, "p");
    return sitter_digest(t, &who);
}

static int tick_of(const Flow *flow) {
    return flow_view(flow)->step == STEP_PLAY ? run_play(flow_view(flow)->run)->tick : 0;
}

// Quits at every step, and every so many ticks.
static void sit_in_pieces(Fixture *t, const Study *study, int ticks) {
    Flow *flow = sitter_join(t, study, "pieces", "p");
    while (!sitter_done(flow)) {
        CHECK_OK(sitter_act(flow, &t->error));
        FlowView before = *flow_view(flow);
        int tick = tick_of(flow);
        if (tick % ticks)
            continue;
        uint64_t hash = before.step == STEP_PLAY ? play_hash(run_play(before.run)) : 0;
        sitter_close(t, flow);
        flow = sitter_open(t, study, "pieces", "p");
        const FlowView *after = flow_view(flow);
        if (before.step == STEP_SUMMARY)
            continue;
        assert_true(after->step == before.step && after->question == before.question);
        assert_true(after->block == before.block && after->level == before.level);
        assert_true(after->ticks_left == before.ticks_left && after->resumed == (tick > 0));
        assert_true(after->step != STEP_PLAY || play_hash(run_play(after->run)) == hash);
    }
    sitter_close(t, flow);
    assert_string_equal(finish(t, study, "pieces"), finish(t, study, "whole"));
}

TEST(quitting_at_every_step_loses_nothing) {
    sit_in_pieces(t, sitter_full_study(t), 23);
    Participant who = sitter_load(t, "pieces", "p");
    long last = 0;
    for (const char *at = read_whole(t, who.levels[0].recording); (at = strstr(at, "\"ms\":"));
         at++) {
        long ms = strtol(at + 5, NULL, 10);
        assert_true(ms >= last);
        last = ms;
    }
    assert_true(last > 1000);
}

TEST(generated_levels_and_rooms_resume_too) {
    sit_in_pieces(t,
                  sitter_study(t,
                               "[study]\ntitle = T\nconsent = C\ndesign = within\n"
                               "[condition a]\nlayout = linear\nrooms = 2x1\nminutes = 0.03\n"
                               "[condition b]\ndirector = random\nforest = none\nminutes = 0.03\n"),
                  47);
}

// Leaves the folder as a kill would have, with `name` as the file last written and cut to `size`.
static void copy_cut(Fixture *t, const char *name, const char *text, size_t size) {
    scratch_bytes(t, arena_format(&t->arena, "data/id-p/%s", name), text, size);
}

static const Study *directed(Fixture *t) {
    return sitter_study(
        t, "[study]\ntitle = T\nconsent = C\n[condition led]\ndirector = api\nforest = none\n"
           "states = states.csv\nedges = edges.csv\nsegments = 2\nlevels = 2\n"
           "[question more]\ntype = text\ntext = More?\n");
}

// At each line's start, middle, and just before its end.
static size_t next_cut(const char *text, size_t at) {
    size_t rest = strcspn(text + at, "\n");
    return at + (rest == 0 ? 1 : at == 0 || text[at - 1] == '\n' ? rest / 2 : rest);
}

TEST(a_recording_cut_anywhere_is_taken_up) {
    const Study *study = directed(t);
    const char *whole = finish(t, study, "data");
    const char *journal = read_whole(t, scratch_path(t, "data/id-p/" JOURNAL_FILE));
    const char *recording = read_whole(t, scratch_path(t, "data/id-p/002.jsonl"));
    CHECK_HAS(recording, "give_up");
    const char *second_end = strstr(strstr(journal, "{\"type\":\"end\"") + 1, "{\"type\":\"end\"");
    for (size_t size = 0; size < strlen(recording); size = next_cut(recording, size)) {
        copy_cut(t, JOURNAL_FILE, journal, (size_t)(second_end - journal));
        copy_cut(t, "002.jsonl", recording, size);
        assert_string_equal(finish(t, study, "data"), whole);
    }
}

TEST(a_journal_cut_anywhere_is_taken_up) {
    const Study *study = directed(t);
    const char *whole = finish(t, study, "data");
    const char *journal = read_whole(t, scratch_path(t, "data/id-p/" JOURNAL_FILE));
    for (size_t size = strcspn(journal, "\n"); size < strlen(journal);
         size = next_cut(journal, size)) {
        copy_cut(t, JOURNAL_FILE, journal, size);
        assert_string_equal(finish(t, study, "data"), whole);
    }
}

TEST(a_damaged_recording_is_kept_and_a_damaged_journal_is_named) {
    const Study *study = directed(t);
    Flow *flow = sitter_join(t, study, "data", "p");
    while (tick_of(flow) < 70)
        CHECK_OK(sitter_act(flow, &t->error));
    sitter_close(t, flow);
    const char *path = scratch_path(t, "data/id-p/001.jsonl");
    char *recording = read_whole(t, path);
    strstr(recording, "\"keys\":\"RJ\"")[8] = 'L';
    copy_cut(t, "001.jsonl", recording, strlen(recording));
    flow = sitter_open(t, study, "data", "p");
    assert_true(flow_view(flow)->level == 1 && tick_of(flow) == 0);
    sitter_close(t, flow);
    assert_string_equal(read_whole(t, path), recording);

    path = scratch_path(t, "data/id-p/" JOURNAL_FILE);
    char *journal = read_whole(t, path);
    strchr(journal, '\n')[1] = '?';
    copy_cut(t, JOURNAL_FILE, journal, strlen(journal));
    FlowOptions options = {.folder = scratch_path(t, "data"), .participant = "p"};
    CHECK_REFUSED(flow_open(study, &options, &t->error), JOURNAL_FILE ":2: not a line");
    assert_string_equal(read_whole(t, path), journal);
}

// True where the study stopped with a message and stays stopped.
static bool stops_at_limit(Fixture *t, const Study *study, const char *folder, rlim_t bytes) {
    Flow *flow = sitter_open(t, study, folder, "p");
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, before.rlim_max});
    while (!sitter_done(flow) && sitter_act(flow, &t->error))
        continue;
    const FlowView *view = flow_view(flow);
    bool stopped = view->step == STEP_FAILED && strstr(view->text, "File too large") &&
                   strstr(view->text, folder) && !flow_tick(flow, 0, 0, &t->error);
    flow_close(flow, &t->error);
    setrlimit(RLIMIT_FSIZE, &before);
    return stopped;
}

TEST(a_full_disk_stops_the_study_and_loses_nothing) {
    const Study *study = sitter_full_study(t);
    const char *whole = finish(t, study, "whole");
    for (int bytes = 0; bytes < 4000; bytes += 330) {
        const char *folder = arena_format(&t->arena, "full-%d", bytes);
        CHECK(stops_at_limit(t, study, folder, (rlim_t)bytes), "%d bytes: %s", bytes,
              t->error.text);
        assert_string_equal(finish(t, study, folder), whole);
    }
}

TEST(a_kill_frees_the_id_and_loses_under_a_second) {
    enum { TICKS = 115 };
    const Study *study = directed(t);
    pid_t child = fork();
    if (child == 0) {
        FlowOptions options = {.folder = scratch_path(t, "data"), .participant = "p"};
        Flow *flow = flow_open(study, &options, &t->error);
        while (flow && tick_of(flow) < TICKS && sitter_act(flow, &t->error))
            continue;
        raise(SIGKILL);
    }
    waitpid(child, NULL, 0);
    Flow *flow = sitter_open(t, study, "data", "p");
    assert_in_range(tick_of(flow), TICKS - TICKS_PER_SECOND, TICKS);
    sitter_close(t, flow);
    assert_string_equal(finish(t, study, "data"), finish(t, study, "whole"));
}

RUN_CASES(CASE(quitting_at_every_step_loses_nothing), CASE(generated_levels_and_rooms_resume_too),
          CASE(a_recording_cut_anywhere_is_taken_up), CASE(a_journal_cut_anywhere_is_taken_up),
          CASE(a_damaged_recording_is_kept_and_a_damaged_journal_is_named),
          CASE(a_full_disk_stops_the_study_and_loses_nothing),
          CASE(a_kill_frees_the_id_and_loses_under_a_second))
