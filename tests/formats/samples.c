// The files in samples/ stand for those that people hold, so every later release must open them
// with these values. Never change or regenerate one: a new version of a format adds a sample.
#include "base/paths.h"
#include "gen/room.h"
#include "lab/archive/archive.h"
#include "lab/archive/suggest.h"
#include "lab/assembly/tile_level.h"
#include "lab/fit/bins.h"
#include "model/difficulty/weights.h"
#include "model/quality/forest.h"
#include "model/quality/labels.h"
#include "model/quality/pool.h"
#include "run/run.h"
#include "run/segments.h"
#include "run/study/bundle.h"
#include "run/study/study.h"
#include "sim/level_file.h"
#include "support/check.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SAMPLES "tests/formats/samples/"
#define CHECK_NEAR(value, wanted)                                                                  \
    CHECK(fabs((value) - (wanted)) < 1e-6, "%s is %g", #value, (double)(value))

static void copy_samples(Fixture *t) {
    assert_int_equal(system(arena_format(&t->arena, "cp -r " SAMPLES ". '%s'", t->folder)), 0);
}

TEST(level_and_keys) {
    Level level;
    CHECK_OK(level_load(&t->arena, SAMPLES "level.txt", &level, &t->error));
    assert_true(level.width == 16 && level.height == 5 && level.exit.x == 14);
    assert_true(level.gem_count == 1 && level.mark_count == 3 && level.trap_count == 4);
    assert_string_equal(level.marks[1].text, "Say \"olé\", then {jump}.");
    assert_true(level.traps[0].period == 120 && level.traps[0].phase == 30);
    assert_true(level.traps[2].height == 3 && level.traps[3].wall == SIDE_RIGHT);
    Script script;
    CHECK_OK(script_load(&t->arena, SAMPLES "keys.csv", &script, &t->error));
    assert_true(script.count == 3 && script.changes[1].tick == 20);
    assert_int_equal(script.changes[1].keys, KEY_RIGHT | KEY_JUMP);
}

TEST(pieces_patterns_and_graph) {
    Generator generator;
    CHECK_OK(generator_open(&generator, SAMPLES "pieces.txt", SAMPLES "traps.txt", &t->error));
    assert_int_equal(generator.pieces.count, 3); // the step has a mirror image
    assert_string_equal(generator.pieces.pieces[1].name, "step");
    assert_true(generator.patterns.patterns[0].width == 5 &&
                generator.patterns.patterns[0].kinds == 1U << TRAP_SAW);
    assert_int_equal(generator.patterns.modifiers['_'].becomes, '.');
    SegmentGraph graph;
    CHECK_OK(segment_graph_load(&t->arena, SAMPLES "states.csv", SAMPLES "edges.csv", &graph,
                                &t->error));
    const Segment *segments = segments_read(&t->arena, &generator.nav, &graph, &t->error);
    generator_close(&generator);
    CHECK_OK(segments);
    assert_true(graph.count == 4 && graph.states[2].link && graph.states[0].next_in_cell == 1);
    assert_true(graph.states[0].successor_count == 2 && graph.states[0].successors[1] == 2);
    CHECK_NEAR(graph.states[3].designer_reward, 0.75);
    assert_true(segments[3].recipe.climb == 50 && segments[3].recipe.cycle_max == 96);
    assert_int_equal(segments[3].recipe.trap_kinds, 1U << TRAP_SAW | 1U << TRAP_SQUEEZE);
}

TEST(challenge_model_bins_and_weights) {
    ChallengeModel model;
    CHECK_OK(challenge_model_load(SAMPLES "challenge.txt", &model, &t->error));
    CHECK_NEAR(challenge_chance(&model, &(Challenge){.t_cycle = 2, .t_timing = 1, .jumps = 1}),
               0.5);
    Bins bins;
    CHECK_OK(bins_load(&t->arena, SAMPLES "bins.csv", &bins, &t->error));
    assert_true(bins.count == 8 && bins.bins[1].centre.jumps == 2 && bins.bins[1].traces == 20);
    CHECK_NEAR(bins.bins[1].success, 0.56);
    Weights weights;
    CHECK_OK(weights_load(&t->arena, SAMPLES "difficulty.weights", &weights, &t->error));
    assert_string_equal(weights.audience, "mixed");
    CHECK_NEAR(weights.hardest, 0.9);
    double point[DIMENSIONS] = {1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
    CHECK_NEAR(weights_evaluate(&weights.evaluator, point, &(Activity){0}),
               0.25 + 0.625 * (0.125 + 0.5 * (0.125 + 0.5 * 0.5)));
}

TEST(forest_labels_and_pool) {
    Forest forest;
    CHECK_OK(forest_load(&t->arena, SAMPLES "quality.forest", &forest, &t->error));
    Features features = {.of[QUALITY_width] = 10};
    assert_int_equal(forest_score(&forest, &features), 900);
    features.of[QUALITY_width] = 11;
    assert_int_equal(forest_score(&forest, &features), 200);
    features.of[QUALITY_start_side] = 2;
    assert_int_equal(forest_score(&forest, &features), 400);
    Labels labels;
    CHECK_OK(
        labels_load(&t->arena, moves_table(), SAMPLES "labels.csv", false, &labels, &t->error));
    assert_true(labels.count == 7 && labels_count(&labels, GRADE_GOOD) == 3);
    assert_true(labels.rows[0].id == 301 && labels.rows[6].set == SET_VALIDATION);
    assert_true(labels.rows[6].room.level.width == 13 && labels.rows[6].room.level.start.x == 11);
    Pool pool;
    CHECK_OK(pool_load(&t->arena, moves_table(), SAMPLES "pool.csv", &pool, &t->error));
    assert_true(pool.count == 4 && pool.cluster_count == 1 && pool.rooms[0].level.exit.x == 1);
}

TEST(archive_shards_map_and_tiles) {
    Archive archive;
    CHECK_OK(archive_load(&t->arena, SAMPLES "archive.json", &archive, &t->error));
    assert_true(archive.count == 3 && archive.plan.rollouts == 4 && archive.plan.target == 60);
    assert_true(archive.elites[1].wins == 3 &&
                archive.elites[1].behaviour[BEHAVIOUR_REACHABILITY] == 126);
    copy_samples(t);
    Ran ran = run_lab(t, "merge shards -o merged.json --json");
    CHECK(ran.status == 0, "%s", ran.err);
    CHECK_NEAR(ran_number(&ran, "cells"), 4);
    BehaviourMap map;
    CHECK_OK(suggest_load(&t->arena, SAMPLES "map.csv", &map, &t->error));
    assert_true(map.count == 3 && map.dimensions == 2 && map.observation_count == 1);
    CHECK_NEAR(map.prior[2], 0.7);
    TileLevel tiles;
    CHECK_OK(tile_level_load(&t->arena, SAMPLES "tiles.txt", NULL, &tiles, &t->error));
    assert_true(tiles.width == 8 && tiles.height == 4 && *tile_at(&tiles, 1, 2)->text == 'E');
}

TEST(study_journal_bundle_and_recording) {
    Study study;
    CHECK_OK(study_load(&t->arena, SAMPLES "study.ini", &study, &t->error));
    assert_string_equal(study.title, "Café study");
    assert_true(study.design == DESIGN_WITHIN && study.skip_ticks == 300);
    assert_true(study.conditions[1].courses[1].seed == 9 && study.questions[0].option_count == 7);
    assert_int_equal(study.conditions[1].courses[1].recipe.cycle_min, 90);
    Journal journals[2];
    CHECK_OK(journal_load(&t->arena, SAMPLES "data/id-p1/" JOURNAL_FILE, journals, &t->error));
    CHECK_OK(bundle_read(&t->arena, SAMPLES "p1.foothold", t->folder, journals + 1, &t->error));
    for (const Journal *journal = journals; journal < journals + 2; journal++) {
        assert_string_equal(journal->condition, "fixed>led");
        assert_true(journal->entry_count == 10 && journal->entries[5].score.ticks == 332);
        assert_string_equal(journal_last(journal, ENTRY_FINISH)->value, "GTFN-RWKP-Y1AT");
    }
    assert_string_equal(read_whole(t, scratch_path(t, "003.jsonl")),
                        read_whole(t, SAMPLES "data/id-p1/003.jsonl"));
    copy_samples(t);
    Ran ran = run_lab(t, "verify recording.jsonl --json");
    assert_int_equal(ran.status, 0);
    CHECK_NEAR(ran_number(&ran, "ticks"), 1164);
}

// Whether each value of `old` is in `now`, which may have more keys.
static bool is_kept(json_t *old, json_t *now) {
    if (json_is_number(old))
        return json_is_number(now) && fabs(json_number_value(old) - json_number_value(now)) < 1e-9;
    bool kept = json_is_object(old) || json_is_array(old) || json_equal(old, now);
    for (size_t i = 0; i < json_array_size(old); i++)
        kept &= is_kept(json_array_get(old, i), json_array_get(now, i));
    const char *key;
    json_t *value;
    json_object_foreach(old, key, value) {
        kept &= is_kept(value, json_object_get(now, key));
    }
    return kept;
}

static const char *install_profile(Fixture *t, const char *name, const char *text) {
    const char *path =
        paths_user(&t->arena, PATHS_SAVES, arena_format(&t->arena, "profiles/%s.json", name));
    CHECK_OK(paths_make_parents(path, &t->error) &&
             paths_write(path, text, strlen(text), &t->error));
    return name;
}

TEST(a_profile_of_each_director) {
    SegmentGraph graph;
    CHECK_OK(segment_graph_load(&t->arena, SAMPLES "states.csv", SAMPLES "edges.csv", &graph,
                                &t->error));
    for (int kind = 0; kind < DIRECTOR_KINDS; kind++) {
        const char *name = director_name(kind);
        const char *text = read_whole(t, arena_format(&t->arena, SAMPLES "profiles/%s.json", name));
        Profile profile;
        Score best;
        Kept kept;
        Director director;
        CHECK_OK(profile_open(&profile, install_profile(t, name, text), &t->error));
        CHECK(!profile.set_aside && kept_read(profile.run, &kept), "%s is taken for damaged", name);
        assert_true(profile.tutorials_done == 2 && profile_level(&profile) == 3);
        assert_true(profile_best(&profile, "maze 20260314/1", &best) && best.ticks == 1234);
        assert_string_equal(kept.settings.director, name);
        CHECK_OK(director_create(&t->arena, &graph, name, kept.settings.reward, kept.settings.seed,
                                 &director, &t->error));
        director_restore(&director, kept.memory);
        json_t *memory = director_save(&director);
        CHECK(director.served >= 5 && is_kept(kept.memory, memory), "%s has forgotten", name);
        json_decref(memory);
        profile_close(&profile);
    }
}

static char *raised(Fixture *t, const char *file, const char *before) {
    char *text = read_whole(t, arena_format(&t->arena, SAMPLES "%s", file));
    char *version = strstr(text, arena_format(&t->arena, "%s1", before));
    CHECK(version, "%s has no version 1", file);
    version[strlen(before)] = '9';
    return text;
}

TEST(a_newer_version_is_refused_by_name) {
    static const struct {
        const char *file, *before_version, *command, *words;
    } FORMATS[] = {
        {"level.txt", "level ", "solve level.txt", "foothold-level version 9"},
        {"pieces.txt", "pieces ", "generate -o r --pieces pieces.txt", "foothold-pieces version 9"},
        {"challenge.txt", "model ", "rewards --model challenge.txt", "challenge-model version 9"},
        {"labels.csv", "room\n", "forest labels.csv", "labels or pool version 9"},
        {"pool.csv", "room\n", "ask new.csv --set test --pool pool.csv",
         "labels or pool version 9"},
        {"archive.json", "\"version\": ", "archive -o archive.json", "foothold-archive version 9"},
        {"shards/1-of-2/shard.json", "\"version\": ", "merge shards -o m",
         "foothold-shard version 9"},
        {"study.ini", "format = ", "study check study.ini", "study format 9"},
        {"recording.jsonl", "\"version\":", "verify recording.jsonl", "recording version 9"},
        {"data/id-p1/" JOURNAL_FILE, "\"version\":", "export data -o t", "journal version 9"},
    };
    copy_samples(t);
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        scratch_text(t, FORMATS[i].file, raised(t, FORMATS[i].file, FORMATS[i].before_version));
        Ran ran = run_lab(t, "%s", FORMATS[i].command);
        assert_int_not_equal(ran.status, 0);
        CHECK_HAS(arena_format(&t->arena, "%s%s", ran.out, ran.err), FORMATS[i].words);
    }
    Arena *arena = &t->arena;
    const char *path = scratch_text(t, "newer", raised(t, "traps.txt", "traps "));
    CHECK_REFUSED(generator_open(&(Generator){0}, SAMPLES "pieces.txt", path, &t->error),
                  "foothold-traps version 9");
    scratch_text(t, "newer", raised(t, "quality.forest", "forest "));
    CHECK_REFUSED(forest_load(arena, path, &(Forest){0}, &t->error), "foothold-forest version 9");
    scratch_text(t, "newer", raised(t, "difficulty.weights", "weights "));
    CHECK_REFUSED(weights_load(arena, path, &(Weights){0}, &t->error), "weights version 9");
    scratch_text(t, "newer", raised(t, "p1.foothold", "\"version\":"));
    CHECK_REFUSED(bundle_read(arena, path, NULL, &(Journal){0}, &t->error), "bundle version 9");
    install_profile(t, "newer", raised(t, "profiles/api.json", "\"version\": "));
    CHECK_REFUSED(profile_open(&(Profile){0}, "newer", &t->error), "foothold-profile version 9");
}

RUN_CASES(CASE(level_and_keys), CASE(pieces_patterns_and_graph),
          CASE(challenge_model_bins_and_weights), CASE(forest_labels_and_pool),
          CASE(archive_shards_map_and_tiles), CASE(study_journal_bundle_and_recording),
          CASE(a_profile_of_each_director), CASE(a_newer_version_is_refused_by_name))
