// foothold-lab play and trial, as a user runs them.
#include "run/replay.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

#define CORRIDOR "foothold-level 1\n[map]\n#######\n#S...E#\n#######\n"

// The mean of a key over the list that a command printed, from item `first` up to `end`.
static double mean_of(const Ran *ran, const char *list, const char *key, size_t first, size_t end) {
    json_t *result = json_loads(ran->out, 0, NULL);
    double sum = 0;
    for (size_t i = first; i < end; i++) {
        json_t *item = json_array_get(json_object_get(result, list), i);
        json_t *value = json_object_get(item, key);
        const char *name = strcmp(list, "tiers") == 0 ? "tier" : "state";
        CHECK(value && json_is_string(json_object_get(item, name)), "no %s in item %zu", key, i);
        sum += json_is_true(value) ? 1 : json_number_value(value);
    }
    json_decref(result);
    return sum / (double)(end - first);
}

TEST(a_run_is_recorded_as_a_bots_and_verifies) {
    const char *command = "play --bot skill:0.1 --director random --attempts 40 --json --seed";
    Ran ran = run_lab(t, "%s 3 --record run.jsonl", command);
    Ran verified = run_lab(t, "verify run.jsonl --json");
    assert_int_equal(ran.status + verified.status, EXIT_DONE);
    assert_true(ran_number(&verified, "complete"));
    assert_int_equal(ran_number(&verified, "ticks"), ran_number(&ran, "ticks"));
    double deaths = ran_number(&verified, "deaths");
    assert_true(deaths > 0);
    assert_true(lround(40 * mean_of(&ran, "attempts", "survived", 0, 40) + deaths) == 40);

    Replay *replay = replay_open(scratch_path(t, "run.jsonl"), &t->error);
    CHECK_OK(replay);
    assert_string_equal(replay_info(replay)->bot, "skill:0.1");
    replay_close(replay);

    assert_string_equal(run_lab(t, "%s 3", command).out, ran.out);
    assert_string_not_equal(run_lab(t, "%s 4", command).out, ran.out);
}

TEST(the_director_gives_the_expert_harder_rooms_than_the_novice) {
    Ran novice = run_lab(t, "play --bot novice --attempts 150 --json");
    Ran expert = run_lab(t, "play --bot expert --attempts 150 --json");
    assert_true(mean_of(&novice, "attempts", "designer_reward", 75, 150) + 0.15 <
                mean_of(&expert, "attempts", "designer_reward", 75, 150));
}

TEST(it_plays_mazes_and_level_files_and_gives_up_on_a_sealed_one) {
    assert_int_equal(run_lab(t, "play --bot expert --mode maze --attempts 2").status, EXIT_DONE);
    scratch_text(t, "open.txt", CORRIDOR);
    Ran open = run_lab(t, "play --bot novice --level open.txt --attempts 3 --json");
    assert_int_equal(ran_number(&open, "levels_won"), 3);
    scratch_text(t, "sealed.txt", "foothold-level 1\n[map]\n#######\n#S.#.E#\n#######\n");
    Ran sealed = run_lab(t, "play --bot novice --level sealed.txt --attempts 2 --json");
    assert_true(mean_of(&sealed, "attempts", "gave_up", 0, 2) == 1);
}

TEST(mistakes_are_named) {
    static const char *const CASES[][2] = {
        {"play", "--bot"},
        {"play --bot pro", "unknown bot \"pro\""},
        {"play --bot novice --attempts 0", "--attempts"},
        {"play --bot novice --director nobody", "nobody"},
        {"play --bot novice --level a.txt --mode maze", "--level or --mode, not both"},
        {"play --bot novice --level a.txt --record a.txt", "would overwrite"},
        {"play --bot novice --out data", "--out needs --study"},
        {"play --bot novice --study s.ini --out data", "--participant"},
        {"play --bot novice --study s.ini --participant 1 --out data", "s.ini"},
        {"play --bot novice --study s.ini --lives 2", "--lives does not go with --study"},
        {"play --bot novice --study s.ini --buffer 0", "--buffer does not go with --study"},
        {"trial --bot pro", "unknown bot"},
        {"trial --states a.txt", "needs both"},
    };
    const char *path = scratch_text(t, "a.txt", CORRIDOR);
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Ran ran = run_lab(t, "%s", CASES[i][0]);
        assert_int_equal(ran.status, EXIT_BAD_INPUT);
        CHECK_HAS(ran.err, CASES[i][1]);
    }
    assert_string_equal(read_whole(t, path), CORRIDOR);
}

TEST(a_trial_tells_gentle_from_brutal_at_any_thread_count) {
    scratch_text(t, "states.csv",
                 "id,kind,cell,density,leniency,designer_reward,trap_share,cycle_min,cycle_max,"
                 "mines\ngentle,segment,,0,0,0,0.15,2.6,3,0\nbrutal,segment,,1,1,1,1,0.8,1,2\n");
    scratch_text(t, "edges.csv", "from,to\nstart,gentle\ngentle,brutal\nbrutal,gentle\n");
    const char *command = "trial --states states.csv --edges edges.csv --rooms 40 --json --threads";
    Ran ran = run_lab(t, "%s 2", command);
    CHECK(ran.status == EXIT_DONE, "%s", ran.err);
    assert_string_equal(run_lab(t, "%s 1", command).out, ran.out);
    assert_int_equal(ran_number(&ran, "hopeless"), 0);
    assert_true(mean_of(&ran, "tiers", "novice", 0, 1) > 0.6);
    assert_true(mean_of(&ran, "tiers", "novice", 1, 2) < 0.4);
    double expert = mean_of(&ran, "states", "expert", 1, 2);
    assert_true(expert > 0.25 && expert < 1);
}

RUN_CASES(CASE(a_run_is_recorded_as_a_bots_and_verifies),
          CASE(the_director_gives_the_expert_harder_rooms_than_the_novice),
          CASE(it_plays_mazes_and_level_files_and_gives_up_on_a_sealed_one),
          CASE(mistakes_are_named), CASE(a_trial_tells_gentle_from_brutal_at_any_thread_count))
