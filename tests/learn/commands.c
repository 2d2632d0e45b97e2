// train, accuracy, generate --difficulty and play --difficulty, as a user runs them.
#include "model/difficulty/weights.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

#define SMALL "train --oracle heuristic --forest none --rooms 20 --steps 50 --json"

TEST(training_is_the_same_at_any_thread_count) {
    Ran one = run_lab(t, SMALL " --threads 1 -o one --plot losses.svg");
    Ran three = run_lab(t, SMALL " --threads 3 -o three");
    CHECK(one.status == 0 && three.status == 0, "%s", one.err);
    assert_string_equal(one.out, three.out);
    assert_string_equal(read_whole(t, scratch_path(t, "one")),
                        read_whole(t, scratch_path(t, "three")));
    CHECK_HAS(one.err, "generator: step 50 of 50");
    CHECK_HAS(read_whole(t, scratch_path(t, "losses.svg")), "generator: offset");
}

TEST(accuracy_measures_by_the_weights_own_oracle) {
    Weights weights;
    CHECK_OK(weights_load(&t->arena, NULL, &weights, &t->error));
    weights.oracle = "heuristic";
    CHECK_OK(weights_save(&weights, scratch_path(t, "w"), &t->error));
    Ran ran = run_lab(t, "accuracy --weights w --forest none --seeds 2 --alone --json");
    CHECK_HAS(ran.out, "\"oracle\": \"heuristic\", \"rooms\": 22");
}

TEST(generate_gives_a_room_and_its_prediction) {
    Ran ran = run_lab(t, "generate --difficulty 0,6 --seed 4 -o a.txt --json");
    CHECK(ran.status == 0 && fabs(ran_number(&ran, "difficulty") - 0.6) < 0.15, "%s", ran.out);
    assert_string_equal(ran.out, run_lab(t, "generate --difficulty .6 --seed 4 -o b --json").out);
    Ran other = run_lab(t, "generate --difficulty 0.6 --seed 5 -o b --json");
    assert_string_not_equal(ran_text(t, &ran, "hash"), ran_text(t, &other, "hash"));
    CHECK(run_lab(t, "solve a.txt --reverse -o keys.csv").status == 0, "no way back");
}

TEST(a_difficulty_out_of_reach_is_reported) {
    Weights weights;
    CHECK_OK(weights_load(&t->arena, NULL, &weights, &t->error));
    weights.hardest = 0.5;
    CHECK_OK(weights_save(&weights, scratch_path(t, "mild"), &t->error));
    Ran ran = run_lab(t, "generate --difficulty 0.8 --weights mild -o a.txt --json");
    CHECK(ran.status == EXIT_ANSWER_NO && ran_number(&ran, "in_reach") == 0, "%s", ran.out);
    CHECK_HAS(ran.err, "difficulty 0.8 is out of reach");
    CHECK_HAS(read_whole(t, scratch_path(t, "a.txt")), "[map]");
    CHECK_HAS(run_lab(t, "play --bot novice --difficulty 0.8 --weights mild").err, "to 0.50");
}

TEST(bad_usage_is_refused) {
    static const char *const CASES[][2] = {
        {"generate --difficulty 1.5 -o a", "from 0 to 1"},
        {"generate --difficulty hard -o a", "from 0 to 1"},
        {"generate --difficulty 0.5 --traps 0.2 -o a", "--difficulty or --traps"},
        {"generate --weights w -o a", "needs --difficulty"},
        {"play --bot novice --difficulty 0.5 --director api", "--difficulty or --director"},
        {"train -o w --oracle gapp", "gap"},
        {"train -o w --plot w", "one file"},
        {"train -o nowhere/w", "nowhere/w: cannot write"},
        {"oracles --audience 1:2", "MU:SIGMA:ALPHA"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Ran ran = run_lab(t, "%s", CASES[i][0]);
        CHECK(ran.status == EXIT_BAD_INPUT, "%s", CASES[i][0]);
        CHECK_HAS(ran.err, CASES[i][1]);
    }
}

TEST(free_play_is_recorded_with_no_director) {
    Ran hard = run_lab(t, "play --bot average --difficulty 0.8 --attempts 20 --record r --json");
    Ran easy = run_lab(t, "play --bot average --difficulty 0.1 --attempts 10 --json");
    CHECK(ran_number(&easy, "survival") > ran_number(&hard, "survival") + 0.3, "%s", hard.err);
    CHECK(ran_number(&easy, "levels_won") >= 1, "it never came to a second level");
    Ran verified = run_lab(t, "verify r --json");
    CHECK(verified.status == 0 && ran_number(&verified, "deaths") == ran_number(&hard, "deaths"),
          "%s", verified.err);
    const char *recording = read_whole(t, scratch_path(t, "r"));
    CHECK_HAS(recording, "\"difficulty\":\"0.8\"");
    CHECK_HAS(recording, "\"lives\":20");
    CHECK_HAS(recording, "\"joined\":true");
    CHECK(!strstr(recording, "\"choice\""), "a director chose");
}

RUN_CASES(CASE(training_is_the_same_at_any_thread_count),
          CASE(accuracy_measures_by_the_weights_own_oracle),
          CASE(generate_gives_a_room_and_its_prediction),
          CASE(a_difficulty_out_of_reach_is_reported), CASE(bad_usage_is_refused),
          CASE(free_play_is_recorded_with_no_director))
