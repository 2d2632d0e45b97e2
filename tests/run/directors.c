// What must hold for every director in a real run with a bot.
#include "run/driver.h"
#include "run/hindsight.h"
#include "run/run.h"
#include "support/check.h"

static void play_level(Fixture *t, Run *run, uint64_t seed) {
    Driver driver = {.actor = actor_open((Role){.traits = traits_of_skill(0.3)}, seed)};
    run_next_level(run);
    while (!play_level_over(run_play(run)))
        CHECK_OK(run_step(run, driver_keys(&driver, run_play(run)), 0, &t->error));
    actor_close(driver.actor);
}

static void check_same_memory(const Director *a, const Director *b) {
    json_t *first = director_save(a), *second = director_save(b);
    CHECK(director_save_is_sound(first), "the save of %s is not sound", a->name);
    CHECK(json_equal(first, second), "the memories of %s differ", a->name);
    json_decref(first);
    json_decref(second);
}

TEST(a_recording_and_a_profile_spell_out_the_usual_target) {
    const char *path = scratch_path(t, "run.jsonl");
    Run *run = run_open(&RUN_DEFAULT, &t->error);
    CHECK_OK(run && run_record_file(run, path, &t->error));
    Profile profile = {0};
    run_keep(run, &profile);
    assert_string_equal(json_string_value(json_object_get(profile.run, "target")), "0.7");
    profile_close(&profile);
    CHECK_OK(run_close(run, &t->error));
    Replay *replay = replay_open(path, &t->error);
    CHECK_OK(replay);
    assert_string_equal(replay_info(replay)->target, "0.7");
    replay_close(replay);
}

TEST(a_recording_and_a_profile_each_bring_the_director_back) {
    for (int kind = 0; kind < DIRECTOR_KINDS; kind++) {
        RunSettings settings = RUN_DEFAULT;
        settings.director = director_name(kind);
        settings.play.segments = 4;
        if (director_check(settings.director, NULL, "0.6", &t->error))
            settings.target = "0.6 0.8 0.5";
        const char *path = scratch_path(t, "run.jsonl");
        Run *run = run_open(&settings, &t->error);
        CHECK_OK(run && run_record_file(run, path, &t->error));
        play_level(t, run, 1);
        play_level(t, run, 2);
        CHECK_OK(run_end_recording(run, &t->error));

        Footage *footage = footage_open(path, &t->error);
        CHECK_OK(footage);
        footage_seek(footage, footage_timeline(footage)->ticks);
        Hindsight hindsight = {0};
        const Director *told = hindsight_director(&hindsight, footage, &t->error);
        CHECK_OK(told);
        check_same_memory(run_director(run), told);
        hindsight_close(&hindsight);
        footage_close(footage);

        Profile profile = {0};
        run_keep(run, &profile);
        Run *resumed = run_resume(&profile, &t->error);
        CHECK_OK(resumed);
        run_next_level(run);
        assert_string_equal(run_play(resumed)->room->state, run_play(run)->room->state);
        check_same_memory(run_director(run), run_director(resumed));
        json_decref(profile.run);
        CHECK_OK(run_close(run, &t->error) && run_close(resumed, &t->error));
    }
}

TEST(a_setting_is_refused_by_a_director_that_has_no_use_for_it) {
    Ran ran = run_lab(t, "play --bot average --director static --target 0.7");
    assert_int_equal(ran.status, 2);
    CHECK_HAS(ran.err, "'static' aims at no survival rate");
    ran = run_lab(t, "play --bot average --reward paper");
    assert_int_equal(ran.status, 2);
    CHECK_HAS(ran.err, "'flow' has rewards of its own");
}

RUN_CASES(CASE(a_recording_and_a_profile_spell_out_the_usual_target),
          CASE(a_recording_and_a_profile_each_bring_the_director_back),
          CASE(a_setting_is_refused_by_a_director_that_has_no_use_for_it))
