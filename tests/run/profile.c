// Profiles as files.
#include "run/profile.h"
#include "base/paths.h"
#include "support/check.h"

#include <string.h>

static const char *saved_profile(Fixture *t, const char *name, int tutorials) {
    Profile profile;
    CHECK_OK(profile_open(&profile, name, &t->error));
    profile.tutorials_done = tutorials;
    CHECK_OK(profile_save(&profile, &t->error));
    const char *path = arena_string(&t->arena, profile.path);
    profile_close(&profile);
    return path;
}

TEST(any_name_comes_back_as_typed_and_stays_in_the_folder) {
    static const char *const names[] = {" ",   "%41", "%s%n", "..",  "../x",    "/etc",
                                        "007", "A",   "Zoë",  "a.b", "caf\xe9", "zoë"};
    const char *folder = paths_user(&t->arena, PATHS_SAVES, "profiles/");
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *path = saved_profile(t, names[i], i);
        assert_memory_equal(path, folder, strlen(folder));
        assert_null(strchr(path + strlen(folder), '/'));
    }
    int count;
    const char **listed = profile_list(&t->arena, &count);
    assert_int_equal(count, COUNT_OF(names));
    Profile profile;
    for (int i = 0; i < COUNT_OF(names); i++) {
        assert_string_equal(listed[i], names[i]);
        CHECK_OK(profile_open(&profile, listed[i], &t->error));
        assert_int_equal(profile.tutorials_done, i);
        profile_close(&profile);
    }
    saved_profile(t, arena_format(&t->arena, "%*s", PROFILE_MAX_NAME, ""), 0);
    CHECK_REFUSED(profile_open(&profile, "", &t->error), "1 to 64 bytes");
    CHECK_REFUSED(profile_open(&profile, arena_format(&t->arena, "%65s", ""), &t->error), "1 to");
}

TEST(a_best_gives_way_only_to_a_faster_finish) {
    Profile profile;
    Score best;
    CHECK_OK(profile_open(&profile, "p", &t->error));
    assert_false(profile_best(&profile, "maze 1", &best));
    assert_true(profile_offer_best(&profile, "maze 1", (Score){.ticks = 900}));
    assert_true(profile_offer_best(&profile, "maze 1", (Score){.ticks = 800, .gems = 2}));
    assert_false(profile_offer_best(&profile, "maze 1", (Score){.ticks = 801}));
    CHECK_OK(profile_save(&profile, &t->error));
    profile_close(&profile);
    CHECK_OK(profile_open(&profile, "p", &t->error));
    assert_true(profile_best(&profile, "maze 1", &best) && best.ticks == 800 && best.gems == 2);
    assert_int_equal(profile_level(&profile), 0);
    profile_close(&profile);
}

TEST(each_damaged_save_is_set_aside) {
    static const char *const damage[] = {
        "", "{\"format\":\"foothold-pro", "[1]",
        ("{\"format\":\"foothold-profile\",\"version\":1,\"tutorials_done\":2,"
         "\"best_difficulty\":0,\"bests\":{},\"run\":{\"seed\":1}}")};
    const char *path = saved_profile(t, "p", 1), *kept[COUNT_OF(damage)];
    for (int i = 0; i < COUNT_OF(damage); i++) {
        Profile profile;
        CHECK_OK(paths_write(path, damage[i], strlen(damage[i]), &t->error));
        CHECK_OK(profile_open(&profile, "p", &t->error));
        CHECK(profile.set_aside && profile.tutorials_done == 0, "took damage %d", i);
        kept[i] = arena_string(&t->arena, profile.set_aside);
        CHECK_OK(profile_save(&profile, &t->error));
        profile_close(&profile);
    }
    for (int i = 0; i < COUNT_OF(damage); i++)
        assert_string_equal(read_whole(t, kept[i]), damage[i]);
    int count;
    profile_list(&t->arena, &count);
    assert_int_equal(count, 1);
}

TEST(a_newer_save_is_refused_and_left_alone) {
    static const char NEWER[] = "{\"format\":\"foothold-profile\",\"version\":2}";
    const char *path = saved_profile(t, "p", 1);
    Profile profile;
    CHECK_OK(paths_write(path, NEWER, strlen(NEWER), &t->error));
    CHECK_REFUSED(profile_open(&profile, "p", &t->error), "foothold-profile version 2");
    CHECK_REFUSED(profile_save(&profile, &t->error), "no profile");
    assert_string_equal(read_whole(t, path), NEWER);
}

RUN_CASES(CASE(any_name_comes_back_as_typed_and_stays_in_the_folder),
          CASE(a_best_gives_way_only_to_a_faster_finish), CASE(each_damaged_save_is_set_aside),
          CASE(a_newer_save_is_refused_and_left_alone))
