// Latin squares, and assignment to groups.
#include "support/sitter.h"

#include <sys/wait.h>
#include <unistd.h>

enum { MOST = 7 };

static const Study *study_of(Fixture *t, const char *design, int conditions) {
    Buffer text = {.arena = &t->arena};
    buffer_format(&text, "[study]\ntitle = T\nconsent = C\ninstructions = I\ndesign = %s\n",
                  design);
    for (int i = 0; i < conditions; i++)
        buffer_format(&text, "[condition c%d]\nfiles = hall.txt\n", i);
    return sitter_study(t, text.bytes);
}

TEST(each_condition_is_in_each_place_and_after_each_other_equally_often) {
    for (int count = 1; count <= MOST; count++) {
        const Study *study = study_of(t, "within", count);
        int places[MOST][MOST] = {0}, follows[MOST][MOST] = {0};
        for (int group = 1; group <= study_groups(study); group++) {
            unsigned seen = 0;
            for (int block = 1, last = 0; block <= count; block++) {
                int index = (int)(study_condition(study, group, block) - study->conditions);
                places[index][block - 1]++;
                follows[last][index] += block > 1;
                seen |= 1U << (last = index);
            }
            assert_int_equal(seen, (1U << count) - 1);
        }
        int each = study_groups(study) / count;
        for (int i = 0; i < count * count; i++) {
            assert_int_equal(places[i / count][i % count], each);
            assert_int_equal(follows[i / count][i % count], i / count == i % count ? 0 : each);
        }
    }
}

static bool enrol(Fixture *t, const Study *study, FlowOptions options) {
    options.folder = scratch_path(t, "data");
    Flow *flow = flow_open(study, &options, &t->error);
    return flow && flow_consent(flow, true, &t->error) && flow_close(flow, &t->error);
}

static int group_of(Fixture *t, const Study *study, FlowOptions options) {
    CHECK_OK(enrol(t, study, options));
    return sitter_load(t, "data", options.participant).journal.group;
}

TEST(stations_that_share_a_folder_stay_balanced) {
    enum { STATIONS = 8, EACH = 6, GROUPS = 6 };
    const Study *study = study_of(t, "within", 3);
    for (int station = 0; station < STATIONS; station++) {
        if (fork() != 0)
            continue;
        bool sound = true;
        for (int i = 0; i < EACH; i++)
            sound &=
                enrol(t, study,
                      (FlowOptions){.participant = arena_format(&t->arena, "%d-%d", station, i)});
        _exit(!sound);
    }
    for (int status; wait(&status) > 0;)
        assert_int_equal(status, 0);
    DataList list = sitter_list(t, "data");
    int sizes[GROUPS + 1] = {0};
    for (int i = 0; i < list.count; i++) {
        Participant who;
        CHECK_OK(data_load(&t->arena, &list.sources[i], NULL, &who, &t->error));
        sizes[who.journal.group]++;
    }
    for (int group = 1; group <= GROUPS; group++)
        assert_int_equal(sizes[group], STATIONS * EACH / GROUPS);
}

TEST(each_round_fills_all_groups_whatever_bots_do_and_an_erased_place_is_refilled) {
    const Study *study = study_of(t, "between", 3);
    unsigned openers = 0;
    for (int round = 0; round < 5; round++) {
        unsigned seen = 0;
        for (int i = 0; i < 3; i++) {
            const char *id = arena_format(&t->arena, "%d", 3 * round + i);
            seen |= 1U << group_of(t, study, (FlowOptions){.participant = id});
            openers |= i == 0 ? seen : 0;
        }
        assert_int_equal(seen, 14);
        const char *id = arena_format(&t->arena, "bot%d", round);
        CHECK_OK(enrol(t, study, (FlowOptions){.participant = id, .bot = "novice", .group = 1}));
    }
    assert_true(openers & (openers - 1));
    assert_string_equal(sitter_load(t, "data", "bot0").journal.bot, "novice");
    int freed = sitter_load(t, "data", "4").journal.group;
    Flow *flow = sitter_open(t, study, "data", "4");
    CHECK_OK(flow_withdraw(flow, true, &t->error));
    sitter_close(t, flow);
    assert_int_equal(group_of(t, study, (FlowOptions){.participant = "new"}), freed);
}

TEST(a_group_can_be_fixed_or_follow_from_the_id) {
    const Study *study = study_of(t, "between", 3);
    const char *ids[] = {"P001", "2", "x-3", "10", "P100000000000000000000001"};
    for (int i = 0; i < COUNT_OF(ids); i++)
        assert_int_equal(
            group_of(t, study, (FlowOptions){.participant = ids[i], .group = FLOW_GROUP_BY_ID}),
            i % 3 + 1);
    assert_int_equal(group_of(t, study, (FlowOptions){.participant = "f", .group = 3}), 3);
    CHECK_REFUSED(enrol(t, study, (FlowOptions){.participant = "g", .group = 4}), "no group 4");
}

RUN_CASES(CASE(each_condition_is_in_each_place_and_after_each_other_equally_often),
          CASE(stations_that_share_a_folder_stay_balanced),
          CASE(each_round_fills_all_groups_whatever_bots_do_and_an_erased_place_is_refilled),
          CASE(a_group_can_be_fixed_or_follow_from_the_id))
