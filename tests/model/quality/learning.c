// The forest, its file, CURE and the active learner's choices, on made-up features.
#include "gen/room.h"
#include "model/quality/active.h"
#include "model/quality/cure.h"
#include "support/check.h"

#include <math.h>
#include <string.h>

#define STUMP "foothold-forest 1\ncost 10\n[features]\nopen 1000\n[tree]\n"

static Features noise(Rng *rng, int bound) {
    Features features;
    for (int f = 0; f < QUALITY_FEATURE_COUNT; f++)
        features.of[f] =
            (int16_t)rng_below(rng, QUALITY_FEATURE_SCALES[f] == SCALE_NOMINAL ? 1 : bound);
    return features;
}

static Example draw_example(Rng *rng) {
    Features features = noise(rng, 100);
    return (Example){features, features.of[QUALITY_open] > features.of[QUALITY_wing]};
}

static Forest train(Fixture *t, int cost) {
    enum { COUNT = 400 };
    Rng rng = rng_stream(1, "train", 0);
    Example *examples = ARENA_NEW(&t->arena, Example, COUNT);
    for (int i = 0; i < COUNT; i++)
        examples[i] = draw_example(&rng);
    return forest_train(
        &t->arena, examples, COUNT,
        (ForestSettings){cost, .trees = 20, .depth = 6, .combined = 2, .groups = 30});
}

static Mistakes try_out(const Forest *forest) {
    Mistakes mistakes = {0};
    Rng rng = rng_stream(1, "try", 0);
    for (int i = 0; i < 1000; i++) {
        Example example = draw_example(&rng);
        bool passed = forest_score(forest, &example.features) >= JUDGE_PASS;
        *(example.good ? &mistakes.good : &mistakes.bad) += 1;
        *(example.good ? &mistakes.good_refused : &mistakes.bad_passed) += passed != example.good;
    }
    return mistakes;
}

TEST(it_learns_a_slanted_rule_and_a_cost_makes_it_stricter) {
    Forest even = train(t, 10), strict = train(t, 30);
    assert_true(active_half_total_error(try_out(&even)) < 0.1);
    assert_true(even.importance[QUALITY_open] + even.importance[QUALITY_wing] > 500);
    assert_true(2 * try_out(&strict).bad_passed < try_out(&even).bad_passed);
}

TEST(a_saved_forest_scores_the_same) {
    Forest forest = train(t, 16), loaded;
    const char *path = scratch_path(t, "a.forest");
    CHECK_OK(forest_save(&forest, path, &t->error) &&
             forest_load(&t->arena, path, &loaded, &t->error));
    Rng rng = rng_stream(1, "rooms", 0);
    for (int i = 0; i < 200; i++) {
        Features features = noise(&rng, 100);
        assert_int_equal(forest_score(&loaded, &features), forest_score(&forest, &features));
    }
}

// A file of this version must go on meaning the same, whatever features are added.
TEST(a_forests_file_names_its_features_and_weighs_its_votes) {
    const char *path = scratch_text(t, "a.forest",
                                    "foothold-forest 1\ncost 30\n[features]\nexit_side 0\nopen 0\n"
                                    "[tree]\n120 2*1 50*0=3\n1000\n0\n[tree]\n1000\n[end]\n");
    Forest forest;
    CHECK_OK(forest_load(&t->arena, path, &forest, &t->error));
    Features features = {.of[QUALITY_open] = 60};
    assert_int_equal(forest_score(&forest, &features), 1000);
    features.of[QUALITY_exit_side] = 3;
    assert_int_equal(forest_score(&forest, &features), 250);
}

TEST(a_damaged_forest_is_refused_with_its_line) {
    static const char *const cases[][2] = {
        {"foothold-forest 2\n", ":1: foothold-forest version 2 is newer"},
        {"foothold-forest 1\ncost 0\n", ":2: expected 'cost N'"},
        {"foothold-forest 1\ncost 10\n[features]\nopne 1\n", ":4: unknown feature 'opne'"},
        {"foothold-forest 1\ncost 10\n[features]\nopen 1\nopen 2\n",
         ":5: a feature is named twice"},
        {"foothold-forest 1\ncost 10\n[end]\n", ":3: the forest has no tree"},
        {STUMP "5 1*1\n0\n0\n[end]\n", ":6: a split has up to 5 terms"},
        {STUMP "5 1*0\n0\n[end]\n", ":8: expected a node"},
        {STUMP "5 1*0\n0\n1001\n[end]\n", ":8: a leaf's vote"},
        {STUMP "5 1*0\n0\n1000\n", ":8: the file ends before its [end]"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        CHECK_REFUSED(forest_load(&t->arena, scratch_text(t, "a.forest", cases[i][0]), &(Forest){0},
                                  &t->error),
                      cases[i][1]);
    char *blank = memset(ARENA_NEW(&t->arena, char, 2000001), '\n', 2000000);
    const char *path = scratch_text(t, "a.forest", arena_format(&t->arena, STUMP "%s", blank));
    CHECK_REFUSED(forest_load(&t->arena, path, &(Forest){0}, &t->error), "limit of 2000000 lines");
}

TEST(the_sample_size_and_the_distance_are_the_papers) {
    assert_int_equal(pool_sample_size(49.7749), 19122);
    Features rooms[3] = {0};
    rooms[1].of[QUALITY_open] = 10;
    rooms[1].of[QUALITY_exit_side] = 1;
    rooms[2].of[QUALITY_open] = 40;
    rooms[2].of[QUALITY_exit_side] = 4;
    Ranges ranges = cure_ranges(rooms, 3);
    double sum = cure_distance(&ranges, &rooms[0], &rooms[1]) * QUALITY_FEATURE_COUNT;
    assert_true(fabs(sum - 1.25) < 1e-5);
}

TEST(cure_finds_as_many_clusters_as_there_are) {
    enum { COUNT = 120 };
    Features rooms[COUNT];
    int clusters[COUNT];
    for (int made = 3; made <= 5; made += 2) {
        Rng rng = rng_stream(1, "cure", 0);
        for (int i = 0; i < COUNT; i++) {
            rooms[i] = noise(&rng, 10);
            for (int f = i % made; f < QUALITY_FEATURE_COUNT; f += made)
                rooms[i].of[f] =
                    (int16_t)(QUALITY_FEATURE_SCALES[f] == SCALE_NOMINAL ? 1 : rooms[i].of[f] + 50);
        }
        assert_int_equal(cure_cluster(rooms, COUNT, &rng, clusters), made);
        for (int i = 1; i < COUNT; i++)
            assert_true((clusters[i] == clusters[0]) == (i % made == 0) &&
                        clusters[i] == clusters[i % made]);
    }
}

// Room i has `open` i, and every fifth is in cluster 1. The forest is unsure from 41 to 50.
TEST(validation_follows_the_clusters_and_queries_the_doubts) {
    enum { COUNT = 100 };
    Pool pool = {ARENA_NEW(&t->arena, Specimen, COUNT), COUNT, ARENA_NEW(&t->arena, int, COUNT), 2};
    Level level = level_of(t, "S.E\n");
    for (int i = 0; i < COUNT; i++) {
        pool.rooms[i] = (Specimen){level, {.of[QUALITY_open] = (int16_t)i}, (uint64_t)i};
        pool.clusters[i] = i % 5 == 0;
    }
    Forest forest;
    const char *path = scratch_text(t, "a.forest", STUMP "40 1*0\n0\n50 1*0\n480\n900\n[end]\n");
    CHECK_OK(forest_load(&t->arena, path, &forest, &t->error));
    Rng rng = rng_stream(1, "ask", 0);
    Labels labels = {0};
    int rare = 0;
    assert_int_equal(active_ask(&t->arena, &labels, &pool, NULL, SET_VALIDATION, 0, 50, &rng), 50);
    for (int i = 0; i < labels.count; i++)
        rare += labels.rows[i].room.hash % 5 == 0;
    assert_int_equal(rare, 10);
    assert_int_equal(active_ask(&t->arena, &labels, &pool, NULL, SET_RANDOM, 0, 99, &rng), 50);
    labels = (Labels){0};
    assert_int_equal(active_ask(&t->arena, &labels, &pool, &forest, SET_QUERY, 1, 10, &rng), 10);
    for (int i = 0; i < labels.count; i++)
        assert_in_range(labels.rows[i].room.hash, 41, 50);
}

TEST(learning_stops_once_validation_does_not_improve) {
    const double errors[] = {0.3, 0.2, 0.2};
    assert_true(!active_has_settled(errors, 1) && !active_has_settled(errors, 2));
    assert_true(active_has_settled(errors, 3));
    assert_true(active_half_total_error((Mistakes){8, 2, 2, 1}) == 0.375);
}

RUN_CASES(CASE(it_learns_a_slanted_rule_and_a_cost_makes_it_stricter),
          CASE(a_saved_forest_scores_the_same),
          CASE(a_forests_file_names_its_features_and_weighs_its_votes),
          CASE(a_damaged_forest_is_refused_with_its_line),
          CASE(the_sample_size_and_the_distance_are_the_papers),
          CASE(cure_finds_as_many_clusters_as_there_are),
          CASE(validation_follows_the_clusters_and_queries_the_doubts),
          CASE(learning_stops_once_validation_does_not_improve))
