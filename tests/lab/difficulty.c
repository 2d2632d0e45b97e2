// fit, rate, render, rewards, validate and calibrate, as a user runs them.
#include "run/segments.h"
#include "support/check.h"

#include <stb/stb_image.h>

#define LEVEL "foothold-level 1\n[map]\n#########\n#S.....E#\n#########\n[traps]\n"
#define SQUEEZE "squeeze x=4 y=1 period=1.5 phase=0\n"

static Ran done(Fixture *t, const char *command) {
    Ran ran = run_lab(t, "%s --json", command);
    CHECK(ran.status == EXIT_DONE, "%s: %s", command, ran.err);
    return ran;
}

static double within(const Ran *ran, const char *object, const char *key) {
    json_t *result = json_loads(ran->out, 0, NULL);
    json_t *json = json_object_get(json_object_get(result, object), key);
    CHECK(json_is_number(json), "no %s.%s in %s", object, key, ran->out);
    double value = json_number_value(json);
    json_decref(result);
    return value;
}

// Fifteen bins of the shapes that most rooms have, all with one success.
static void write_bins(Fixture *t, double success) {
    const char *table = "t_cycle,t_timing,jumps,success\n";
    static const char *const SHAPES[] = {"0.125,0", "0.375,1", "0.375,2", "0.625,1", "0.375,0"};
    for (int i = 0; i < 3 * COUNT_OF(SHAPES); i++)
        table = arena_format(&t->arena, "%s%g,%s,%g\n", table, 1.33 + 0.27 * (i % 3), SHAPES[i / 3],
                             success);
    scratch_text(t, "bins.csv", table);
}

TEST(rate_predicts_by_the_shipped_model_or_a_fitted_one_and_measures) {
    scratch_text(t, "a.txt", LEVEL SQUEEZE);
    Ran ran = done(t, "rate a.txt --bot average --tries 300");
    double line = 0.5639 - 0.2498 * 2 / 9.5 + 0.1602 * 1.5;
    assert_float_equal(ran_number(&ran, "predicted_success"), line, 1e-3);
    assert_float_equal(ran_number(&ran, "measured_success"), line, 0.12);
    write_bins(t, 0.25);
    done(t, "fit --bins bins.csv --form exponential -o ours.txt");
    ran = done(t, "rate a.txt --model ours.txt");
    assert_float_equal(ran_number(&ran, "predicted_success"), 0.25, 1e-5);
    scratch_text(t, "sealed.txt", "foothold-level 1\n[map]\n#######\n#S.#.E#\n#######\n");
    assert_int_equal(run_lab(t, "rate sealed.txt").status, EXIT_ANSWER_NO);
}

// Green less red, on the way into the squeeze.
static int greenness(Fixture *t, const char *traps, const char *options) {
    scratch_text(t, "a.txt", arena_format(&t->arena, LEVEL "%s", traps));
    done(t, arena_format(&t->arena, "render a.txt -o a.png --scale 30 %s", options));
    int width, height, channels;
    uint8_t *pixels = stbi_load(scratch_path(t, "a.png"), &width, &height, &channels, 3);
    CHECK(pixels, "no picture");
    int at = 3 * (50 * width + 115), difference = pixels[at + 1] - pixels[at];
    stbi_image_free(pixels);
    return difference;
}

TEST(render_colours_an_easy_challenge_green_and_a_hard_one_red) {
    assert_true(greenness(t, "squeeze x=4 y=1 period=3 phase=0\n", "") > 100);
    assert_true(greenness(t, "squeeze x=4 y=1 period=0.3 phase=0\n", "") < -100);
    assert_in_range(greenness(t, SQUEEZE, "--no-rating") + 10, 0, 20);
}

TEST(a_recording_gives_a_trace_for_each_life_at_one_trap) {
    scratch_text(t, "a.txt", LEVEL SQUEEZE);
    Ran played = done(t, "play --bot novice --level a.txt --attempts 60 --record run.jsonl");
    Ran ran = done(t, "fit run.jsonl --histogram bins.csv");
    assert_int_equal(ran_number(&ran, "traces"), 60);
    assert_int_equal(ran_number(&ran, "bots"), 1);
    CHECK_HAS(ran.err, "No linear model");
    CHECK_HAS(read_whole(t, scratch_path(t, "bins.csv")),
              arena_format(&t->arena, "1.600000,0.125,0,%.6f,60", ran_number(&played, "survival")));
}

TEST(rewards_fills_in_a_designers_table_and_keeps_the_rest) {
    scratch_text(t, "a.txt", LEVEL SQUEEZE "mine x=3 y=1 period=0.9 phase=0\n");
    scratch_text(t, "states.csv",
                 "id;kind;cell;density;leniency;Designer_Reward;trap_share;room;note\n"
                 "drawn;segment;;0,5;0;0;;a.txt;\"say \"\"hi\"\"\"\nbare;segment;;0;0;1;0;;\n");
    scratch_text(t, "edges.csv", "from,to\nstart,bare\nbare,drawn\ndrawn,bare\n");
    done(t, "rewards --states states.csv --edges edges.csv --rooms 2 --sort -o new.csv");
    CHECK_HAS(read_whole(t, scratch_path(t, "new.csv")),
              ",note,saws,spikes,squeezes,mines_met\n"
              "bare,segment,,0,0,0.000,0,,,0.00,0.00,0.00,0.00\n"
              "drawn,segment,,\"0,5\",0,0.301,,a.txt,\"say \"\"hi\"\"\",0.00,0.00,1.00,1.00\n");
    Ran again = done(t, "rewards --states new.csv --edges edges.csv --rooms 2");
    assert_true(ran_number(&again, "greatest_change") < 0.001);
}

// Two rooms a state are few, so this notices a shift of the whole table. `make segments` mends it.
TEST(the_shipped_rewards_are_sorted_and_not_stale) {
    SegmentGraph graph;
    CHECK_OK(segments_load_graph(&t->arena, NULL, NULL, &graph, &t->error));
    for (int state = 1; state < graph.count; state++)
        assert_true(graph.states[state].designer_reward >= graph.states[state - 1].designer_reward);
    Ran ran = done(t, "rewards --rooms 2 --seed 5");
    assert_float_equal(ran_number(&ran, "mean_change"), 0, 0.035);
    assert_true(ran_number(&ran, "greatest_change") < 0.45);
}

TEST(predictions_rank_fresh_rooms_as_the_bot_does) {
    Ran ran = done(t, "validate --rooms 20 --tries 15");
    assert_true(within(&ran, "all", "rank_correlation") > 0.6);
}

TEST(calibration_moves_the_bots_towards_the_people) {
    write_bins(t, 0.2);
    Ran shipped = done(t, "calibrate --bins bins.csv --rooms 15 --tries 100 --shipped");
    Ran fitted = done(t, "calibrate --bins bins.csv --rooms 15 --tries 100 --steps 6");
    assert_true(within(&fitted, "training", "rms_bots") <
                within(&shipped, "training", "rms_bots") - 0.03);
    assert_float_equal(within(&fitted, "held_out", "rms_mean"), 0, 1e-9);
}

TEST(mistakes_are_named_and_inputs_kept) {
    static const char *const CASES[][2] = {
        {"fit", "give either"},
        {"fit --bins bins.csv -o bins.csv", "would overwrite"},
        {"fit --bins bins.csv --form logistic -o m.txt", "needs single traces"},
        {"fit --bins bad.csv", "bad.csv:2:"},
        {"fit absent.jsonl", "absent.jsonl"},
        {"rate a.txt --tries 5", "needs --bot"},
        {"rate a.txt --coyote 0", "--coyote needs --bot"},
        {"rate a.txt --model a.txt", "a.txt:1:"},
        {"calibrate", "--bins"},
    };
    write_bins(t, 0.5);
    scratch_text(t, "a.txt", LEVEL);
    scratch_text(t, "bad.csv", "t_cycle,t_timing,jumps,success\n1.5,0.2,1,70\n");
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Ran ran = run_lab(t, "%s", CASES[i][0]);
        assert_int_equal(ran.status, EXIT_BAD_INPUT);
        CHECK_HAS(ran.err, CASES[i][1]);
    }
}

RUN_CASES(CASE(rate_predicts_by_the_shipped_model_or_a_fitted_one_and_measures),
          CASE(render_colours_an_easy_challenge_green_and_a_hard_one_red),
          CASE(a_recording_gives_a_trace_for_each_life_at_one_trap),
          CASE(rewards_fills_in_a_designers_table_and_keeps_the_rest),
          CASE(the_shipped_rewards_are_sorted_and_not_stale),
          CASE(predictions_rank_fresh_rooms_as_the_bot_does),
          CASE(calibration_moves_the_bots_towards_the_people),
          CASE(mistakes_are_named_and_inputs_kept))
