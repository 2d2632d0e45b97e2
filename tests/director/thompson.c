// Thompson sampling against scripted players, who clear each tier with a fixed chance.
#include "base/buffer.h"
#include "director/beta.h"
#include "director/director.h"
#include "director/tiers.h"
#include "support/check.h"

#include <gsl/gsl_cdf.h>
#include <math.h>
#include <stdlib.h>

static const double CHANCES[TIERS] = {0.99, 0.95, 0.55, 0.35, 0.15};

// The states are s0, s1 and so on, with the given rest of each row.
static const SegmentGraph *graph_of(Fixture *t, const char *const *rows, int count) {
    Buffer states = {.arena = &t->arena}, edges = {.arena = &t->arena};
    buffer_format(&states, "id,designer_reward,tier,kind\n");
    buffer_format(&edges, "from,to\nstart,s0\n");
    for (int i = 0; i < count; i++) {
        buffer_format(&states, "s%d,%s\n", i, rows[i]);
        buffer_format(&edges, "s%d,s0\n", i);
    }
    SegmentGraph *graph = ARENA_NEW(&t->arena, SegmentGraph, 1);
    CHECK_OK(segment_graph_load(&t->arena, scratch_text(t, "states.csv", states.bytes),
                                scratch_text(t, "edges.csv", edges.bytes), graph, &t->error));
    return graph;
}
#define GRAPH(...)                                                                                 \
    graph_of(t, (const char *const[]){__VA_ARGS__}, COUNT_OF(((const char *const[]){__VA_ARGS__})))

// State s has tier s / 2.
static Director director_of(Fixture *t, const char *rule, const char *target, uint64_t seed) {
    const SegmentGraph *graph = GRAPH("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    Director director;
    CHECK_OK(director_create(&t->arena, graph, "thompson", rule, seed, &director, &t->error) &&
             director_aim(&director, target, &t->error));
    return director;
}

// Serves one segment, and returns its state. A death ends the level.
static int attempt(Director *director, const double *chances, Rng *rng, bool *cleared) {
    director_plan(director);
    int state = director_advance(director);
    *cleared = rng_unit(rng) < chances[state / 2];
    director_report(director, (Attempt){.progress = *cleared ? 1 : 0.5});
    if (!*cleared)
        director_end_level(director, false);
    return state;
}

static double survival(Director *director, const double *chances, Rng *rng, int attempts) {
    int clears = 0;
    for (int i = 0; i < attempts; i++) {
        bool cleared;
        attempt(director, chances, rng, &cleared);
        clears += cleared;
    }
    return (double)clears / attempts;
}

TEST(beta_draws_follow_the_distribution) {
    enum { DRAWS = 5000, DECILES = 10 };
    static const double shapes[][2] = {{1, 1}, {1, 9}, {30, 1}, {2, 3}, {800, 200}};
    for (int i = 0; i < COUNT_OF(shapes); i++) {
        Rng rng = rng_stream(1, "beta", (uint64_t)i);
        int counts[DECILES + 1] = {0};
        for (int n = 0; n < DRAWS; n++) {
            double draw = beta_draw(&rng, shapes[i][0], shapes[i][1]);
            counts[(int)(DECILES * gsl_cdf_beta_P(draw, shapes[i][0], shapes[i][1]))]++;
        }
        for (int decile = 0; decile < DECILES; decile++)
            assert_in_range(counts[decile], 420, 580); // 500, give or take 3.8 deviations
    }
}

TEST(tiers_come_from_their_column_or_from_the_ranks_of_rewards) {
    Tiers tiers;
    CHECK_OK(tiers_read(&t->arena, GRAPH("0,5", "1,2", "2,,link", "3,5.0"), &tiers, &t->error));
    assert_memory_equal(tiers.of, ((int[]){4, 1, NO_TIER, 4}), 4 * sizeof(int));
    CHECK_OK(tiers_read(&t->arena, GRAPH("900", "0", "0", "1", "2", "3", "0.5,,link", "4"), &tiers,
                        &t->error));
    assert_memory_equal(tiers.of, ((int[]){4, 0, 0, 0, 1, 2, NO_TIER, 3}), 8 * sizeof(int));
    CHECK_OK(tiers_read(&t->arena, GRAPH("1", "0", "1"), &tiers, &t->error));
    assert_memory_equal(tiers.sizes, ((int[]){1, 2, 0, 0, 0}), sizeof tiers.sizes);
    CHECK_REFUSED(tiers_read(&t->arena, GRAPH("0,1", "1,"), &tiers, &t->error),
                  "states.csv:3: segment 's1' has no tier");
    CHECK_REFUSED(tiers_read(&t->arena, GRAPH("0,1", "1,6"), &tiers, &t->error), "states.csv:3: ");
}

TEST(only_a_death_lets_it_skip_a_tier) {
    int skips = 0;
    for (uint64_t seed = 0; seed < 10; seed++) {
        Director director = director_of(t, "paper", "0.5", seed);
        Rng rng = rng_stream(seed, "player", 0);
        bool cleared = false;
        for (int i = 0, last = 0; i < 50; i++) {
            bool near = cleared;
            int state = attempt(&director, CHANCES, &rng, &cleared);
            bool skipped = abs(state / 2 - last / 2) > 1;
            assert_false(near && (skipped || state == last));
            skips += skipped && i > 0;
            last = state;
        }
    }
    assert_true(skips > 10);
}

TEST(a_missing_tier_is_stepped_over) {
    Director director;
    CHECK_OK(director_create(&t->arena, GRAPH("0,1", "0,1", "1,5", "1,5"), "thompson", NULL, 1,
                             &director, &t->error));
    Rng rng = rng_stream(1, "player", 0);
    assert_float_equal(survival(&director, (double[]){1, 0.5}, &rng, 500), 0.8, 0.02);
}

// 0.82 lies between the second tier and the third, and nearer the second.
TEST(the_printed_algorithm_settles_on_a_tier_and_the_lean_holds_the_target) {
    for (uint64_t seed = 0; seed < 5; seed++) {
        Director printed = director_of(t, "paper", "0.82", seed);
        Director leaning = director_of(t, NULL, "0.82", seed);
        Rng rng = rng_stream(seed, "player", 0);
        survival(&printed, CHANCES, &rng, 1000);
        survival(&leaning, CHANCES, &rng, 200);
        assert_float_equal(survival(&printed, CHANCES, &rng, 1000), CHANCES[1], 0.03);
        assert_float_equal(survival(&leaning, CHANCES, &rng, 100), 0.82, 0.05);
    }
}

TEST(a_target_out_of_reach_leaves_no_long_debt) {
    Director director = director_of(t, NULL, "0.8", 1);
    Rng rng = rng_stream(1, "player", 0);
    survival(&director, (double[]){1, 1, 1, 1, 0.9}, &rng, 500);
    assert_float_equal(survival(&director, (double[]){1, 1, 1, 1, 0.5}, &rng, 300), 0.8, 0.05);
}

TEST(a_restored_director_goes_on_as_the_saved_one_does) {
    Director old = director_of(t, NULL, "0.7", 3), restored = director_of(t, NULL, "0.7", 3);
    Rng rng = rng_stream(3, "player", 0);
    survival(&old, CHANCES, &rng, 60);
    director_end_level(&old, true);
    json_t *save = director_save(&old);
    assert_true(director_save_is_sound(save));
    director_restore(&restored, save);
    Rng same = rng;
    for (int i = 0; i < 60; i++) {
        bool cleared;
        assert_int_equal(attempt(&old, CHANCES, &rng, &cleared),
                         attempt(&restored, CHANCES, &same, &cleared));
        assert_string_equal(old.reason, restored.reason);
    }
    CHECK_HAS(old.reason, "target of 70%");

    json_t *own = json_object_get(save, "thompson");
    json_object_set_new(own, "cleared", json_integer(TIERS + 1));
    assert_false(director_save_is_sound(save));
    json_object_set_new(own, "cleared", json_integer(0));
    json_array_remove(json_object_get(own, "tiers"), 0);
    assert_false(director_save_is_sound(save));
    json_decref(save);
}

RUN_CASES(CASE(beta_draws_follow_the_distribution),
          CASE(tiers_come_from_their_column_or_from_the_ranks_of_rewards),
          CASE(only_a_death_lets_it_skip_a_tier), CASE(a_missing_tier_is_stepped_over),
          CASE(the_printed_algorithm_settles_on_a_tier_and_the_lean_holds_the_target),
          CASE(a_target_out_of_reach_leaves_no_long_debt),
          CASE(a_restored_director_goes_on_as_the_saved_one_does))
