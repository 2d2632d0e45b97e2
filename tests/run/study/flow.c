// The steps of a study, consent and withdrawal, ids, and changes to the study file.
#include "run/study/code.h"
#include "support/sitter.h"

#include <string.h>
#include <unistd.h>

#define HEAD "[study]\ntitle = T\nconsent = C\n"
#define HALL "[condition a]\nfiles = hall.txt\n"

static bool exists(Fixture *t, const char *name) {
    return access(scratch_path(t, name), F_OK) == 0;
}

static Flow *try_open(Fixture *t, const Study *study, FlowOptions options) {
    options.folder = scratch_path(t, "data");
    return flow_open(study, &options, &t->error);
}

static void advance_to(Fixture *t, Flow *flow, Step step) {
    while (flow_view(flow)->step != step)
        CHECK_OK(sitter_act(flow, &t->error));
}

TEST(the_steps_come_in_order) {
    Flow *flow = try_open(t, sitter_full_study(t), (FlowOptions){.participant = "p", .group = 2});
    const FlowView *view = flow_view(flow);
    Buffer seen = {.arena = &t->arena};
    for (Step last = STEP_FAILED; !sitter_done(flow);) {
        if (view->step == STEP_PLAY && run_play(view->run)->tick == 0)
            buffer_format(&seen, "%d.%d/%d ", view->block, view->level, view->levels);
        else if (view->step != last || view->step == STEP_QUESTION)
            buffer_format(&seen, *view->text ? "%s " : "%s", view->text);
        last = view->step;
        CHECK_OK(sitter_act(flow, &t->error));
    }
    assert_string_equal(seen.bytes, "Agree? Run. Hand? 0.1/1 Three halls. 1.1/3 1.2/3 Hard? 1.3/3 "
                                    "Fun? 2.1/0 2.2/0 Hard? 2.3/0 2.4/0 Hard? Fun? More? ");
    assert_string_equal(view->text, "Thanks.");
    assert_string_equal(view->group, "set>led");
    sitter_close(t, flow);

    Participant who = sitter_load(t, "data", "p");
    const char *outcomes[] = {"won", "won", "won", "skipped", "won", "lost", "skipped", "timeout"};
    assert_int_equal(who.level_count, COUNT_OF(outcomes));
    for (int i = 0; i < who.level_count; i++)
        assert_string_equal(who.levels[i].outcome, outcomes[i]);
    int ticks = 0;
    for (int i = 0; i < who.journal.entry_count; i++)
        ticks += who.journal.entries[i].block == 2 ? who.journal.entries[i].score.ticks : 0;
    assert_int_equal(ticks, 432);
    assert_string_equal(journal_last(&who.journal, ENTRY_ANSWER)->value, "=1+1, \"Zoë\"\n");
    CHECK_HAS(read_whole(t, who.levels[5].recording),
              "\"study\":{\"title\":\"Full\",\"participant\":\"p\",\"condition\":\"led\","
              "\"block\":2,\"level\":2}");
}

TEST(nothing_is_written_before_consent_or_after_declining) {
    Flow *flow = sitter_open(t, sitter_full_study(t), "data", "p");
    CHECK_OK(flow_note(flow, "focus", "lost", 0, &t->error));
    CHECK_REFUSED(flow_continue(flow, &t->error), "not possible at this step");
    CHECK_REFUSED(flow_withdraw(flow, false, &t->error), "no data");
    CHECK_OK(flow_consent(flow, false, &t->error));
    assert_int_equal(flow_view(flow)->step, STEP_DECLINED);
    sitter_close(t, flow);
    assert_false(exists(t, "data"));
}

TEST(bad_answers_and_early_skips_change_nothing) {
    Flow *flow = sitter_join(t, sitter_full_study(t), "data", "p");
    advance_to(t, flow, STEP_QUESTION);
    CHECK_REFUSED(flow_answer(flow, "", &t->error), "needs an answer");
    CHECK_REFUSED(flow_answer(flow, "Both", &t->error), "not one of");
    CHECK_OK(flow_answer(flow, "Left", &t->error));
    Participant who = sitter_load(t, "data", "p");
    assert_string_equal(journal_last(&who.journal, ENTRY_ANSWER)->value, "Left");
    CHECK_REFUSED(flow_skip(flow, &t->error), "not possible");
    while (strcmp(flow_view(flow)->text, "More?") != 0)
        CHECK_OK(sitter_act(flow, &t->error));
    CHECK_REFUSED(flow_answer(flow, "\xff", &t->error), "UTF-8");
    CHECK_OK(flow_answer(flow, "", &t->error));
    assert_true(sitter_done(flow));
    sitter_close(t, flow);
}

TEST(withdrawing_keeps_or_erases) {
    const Study *study = sitter_full_study(t);
    const char *bundle = scratch_path(t, "back.foothold");
    FlowOptions options = {.participant = "secret", .bundle = bundle};
    Flow *flow = try_open(t, study, options);
    advance_to(t, flow, STEP_SUMMARY);
    CHECK_OK(flow_withdraw(flow, false, &t->error));
    sitter_close(t, flow);
    Participant who = sitter_load(t, "data", "secret");
    assert_string_equal(journal_status(&who.journal), "withdrawn");
    assert_true(exists(t, "back.foothold"));

    flow = try_open(t, study, options);
    assert_int_equal(flow_view(flow)->step, STEP_WITHDRAWN);
    CHECK_OK(flow_withdraw(flow, true, &t->error));
    sitter_close(t, flow);
    assert_false(exists(t, "data/id-secret") || exists(t, "back.foothold"));
    DataList list = sitter_list(t, "data");
    assert_true(list.count == 0 && list.erased == 1);
    assert_null(strstr(read_whole(t, scratch_path(t, "data/erased.log")), "secret"));
}

TEST(an_erasure_that_a_kill_broke_off_is_honoured) {
    const Study *study = sitter_study(t, HEAD HALL);
    sitter_close(t, sitter_join(t, study, "data", "p"));
    const char *name = "data/id-p/" JOURNAL_FILE;
    scratch_text(t, name,
                 arena_format(&t->arena,
                              "%s{\"type\":\"withdraw\",\"time\":1,\"value\":\"erase\"}\n",
                              read_whole(t, scratch_path(t, name))));
    assert_int_equal(sitter_list(t, "data").count, 0);
    Flow *flow = sitter_open(t, study, "data", "p");
    assert_int_equal(flow_view(flow)->step, STEP_CONSENT);
    assert_false(exists(t, "data/id-p"));
    sitter_close(t, flow);
}

TEST(ids_survive_as_typed_and_stay_in_the_folder) {
    const Study *study = sitter_study(t, HEAD HALL);
    const char *ids[] = {"007", "7",  "Zoë",  "zoë", "ZOË",   "../x", "/",   ".",
                         "..",  "+z", "%2bz", "Z",   " a b ", "=1+1", "-rf", "con"};
    for (int i = 0; i < COUNT_OF(ids); i++)
        sitter_close(t, sitter_join(t, study, "data", ids[i]));
    DataList list = sitter_list(t, "data");
    assert_int_equal(list.count, COUNT_OF(ids));
    for (int i = 0; i < list.count; i++) {
        assert_int_equal(sitter_load(t, "data", ids[i]).level_count, 1);
        const char *name = list.sources[i].path + strlen(scratch_path(t, "data/"));
        assert_string_equal(name + strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_+%"),
                            "/" JOURNAL_FILE);
    }
    const char *bad[] = {"", "  ", "a\nb", "Zo\xeb", arena_format(&t->arena, "%065d", 1)};
    for (int i = 0; i < COUNT_OF(bad); i++)
        CHECK_REFUSED(try_open(t, study, (FlowOptions){.participant = bad[i]}), "a participant id");
}

TEST(one_id_is_at_one_station_at_a_time) {
    const Study *study = sitter_study(t, HEAD HALL);
    Flow *late = sitter_open(t, study, "data", "p"), *first = sitter_join(t, study, "data", "p");
    CHECK_REFUSED(try_open(t, study, (FlowOptions){.participant = "p"}), "at another station");
    CHECK_REFUSED(flow_consent(late, true, &t->error), "at another station");
    CHECK_REFUSED(flow_withdraw(late, true, &t->error), "no data");
    sitter_close(t, late);
    sitter_finish(t, first);
    sitter_close(t, first);
    CHECK_REFUSED(try_open(t, study, (FlowOptions){.participant = "p", .bot = "novice"}),
                  "belongs to a person");
}

TEST(a_changed_study_needs_a_new_revision) {
    FlowOptions options = {.participant = "p"};
    sitter_close(t, sitter_join(t, sitter_study(t, HEAD HALL), "data", "p"));
    sitter_close(t, sitter_open(t, sitter_study(t, "; a comment\n" HEAD "\n" HALL), "data", "p"));
    CHECK_REFUSED(try_open(t, sitter_study(t, HEAD "skip = yes\n" HALL), options), "revision = 2");
    CHECK_REFUSED(try_open(t, sitter_study(t, "[study]\ntitle = U\nconsent = C\n" HALL), options),
                  "holds the study 'T'");
    sitter_study(t, HEAD HALL);
    scratch_text(t, "hall.txt", read_whole(t, scratch_path(t, "short.txt")));
    Study study;
    CHECK_OK(study_load(&t->arena, scratch_path(t, "study.ini"), &study, &t->error));
    CHECK_REFUSED(try_open(t, &study, options), "or a file it names, has changed");
    CHECK_REFUSED(try_open(t,
                           sitter_study(t, HEAD "revision = 2\n[condition b]\nfiles = hall.txt\n"),
                           options),
                  "group, 'a', is no longer there");

    const char *second = HEAD "revision = 2\n[condition a]\nfiles = short.txt\n";
    Flow *flow = sitter_open(t, sitter_study(t, second), "data", "p");
    sitter_finish(t, flow);
    sitter_close(t, flow);
    Participant who = sitter_load(t, "data", "p");
    assert_int_equal(who.level_count, 2);
    assert_string_equal(who.levels[0].outcome, "unfinished");
    assert_string_equal(who.levels[1].outcome, "won");
    sitter_digest(t, &who);
    assert_string_equal(read_whole(t, scratch_path(t, "data/study-2.ini")), second);
    CHECK_REFUSED(try_open(t, sitter_study(t, HEAD HALL), options), "is at revision 2");
}

static const char *earn_code(Fixture *t, const Study *study, const char *folder, const char *id) {
    Flow *flow = sitter_open(t, study, folder, id);
    sitter_finish(t, flow);
    const char *code = arena_string(&t->arena, flow_view(flow)->code);
    sitter_close(t, flow);
    return code;
}

TEST(a_code_is_kept_and_does_not_follow_from_the_id) {
    const Study *study = sitter_study(t, HEAD HALL);
    const char *code = earn_code(t, study, "data", "p");
    assert_string_equal(code, earn_code(t, study, "data", "p"));
    assert_string_not_equal(code, earn_code(t, study, "other", "p"));
    assert_true(code_matches("10AB-CDEF-GH23", " lOab cdef gh23\n"));
    assert_false(code_matches("10AB-CDEF-GH23", "10AB-CDEF-GH2") || code_matches("", "-"));

    sitter_close(t, sitter_join(t, study, "data", "unfinished"));
    Ran ran = run_lab(t, "study code data %s --json", code);
    assert_int_equal(ran.status, 0);
    assert_string_equal(ran_text(t, &ran, "participant"), "p");
    assert_int_equal(run_lab(t, "study code data %s --participant q", code).status, 1);
    assert_int_equal(run_lab(t, "study code other %s", code).status, 1);
    assert_int_equal(run_lab(t, "study code data ''").status, 1);
    assert_int_equal(run_lab(t, "study code nowhere %s", code).status, 2);
}

RUN_CASES(CASE(the_steps_come_in_order), CASE(nothing_is_written_before_consent_or_after_declining),
          CASE(bad_answers_and_early_skips_change_nothing), CASE(withdrawing_keeps_or_erases),
          CASE(an_erasure_that_a_kill_broke_off_is_honoured),
          CASE(ids_survive_as_typed_and_stay_in_the_folder),
          CASE(one_id_is_at_one_station_at_a_time), CASE(a_changed_study_needs_a_new_revision),
          CASE(a_code_is_kept_and_does_not_follow_from_the_id))
