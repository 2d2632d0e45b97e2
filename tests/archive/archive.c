#include "support/check.h"

#include "lab/archive/illuminate.h"
#include "lab/archive/transfer.h"
#include "lab/archive/variation.h"
#include "lab/audit.h"
#include "model/quality/filter.h"
#include "sim/level_file.h"

#include <string.h>

#define SMALL "archive --bot osla --initial 3 --batch 3 --rollouts 10"

static const char CORRIDOR[] = "#########\n#########\n#########\n#.......#\n#.......#\n"
                               "S.......E\n#########\n";

TEST(mutants_differ_in_every_way_and_stay_proven) {
    Generator generator;
    CHECK_OK(filter_open_generator(&generator, NULL, NULL, FILTER_NONE, &t->error));
    Rng rng = rng_stream(4, "test", 0);
    Level room = variation_random(&generator, &t->arena, &rng), child;
    int resized = 0, more_traps = 0, fewer_traps = 0;
    for (int i = 0; i < 60 && (i < 10 || !resized || !more_traps || !fewer_traps); i++) {
        if (!variation_mutate(&generator, &t->arena, &room, &rng, &child))
            child = variation_random(&generator, &t->arena, &rng);
        else {
            resized += child.width != room.width || child.height != room.height;
            more_traps += child.trap_count > room.trap_count;
            fewer_traps += child.trap_count < room.trap_count;
        }
        assert_int_not_equal(level_hash(&child), level_hash(&room));
        CHECK(variation_accepts(&child) &&
                  !audit_level(&t->arena, &generator.nav, &child, 7, false),
              "%s", level_print(&t->arena, &child));
        room = child;
    }
    assert_true(resized && more_traps && fewer_traps);
    generator_close(&generator);
}

TEST(behaviours_count_rock_traps_and_way) {
    Nav nav;
    nav_open(&nav);
    Level room = level_of(t, arena_format(&t->arena, "%s[traps]\nsaw x=4 y=5 period=2", CORRIDOR));
    Elite elite = archive_describe(&t->arena, &nav.moves, &room);
    assert_int_equal(elite.behaviour[BEHAVIOUR_COVERAGE], 100 * (14 + 3) / 35);
    assert_int_equal(elite.behaviour[BEHAVIOUR_LENIENCY], 1);
    assert_in_range(elite.behaviour[BEHAVIOUR_REACHABILITY], 90, 115); // 16 m at 9.5 m/s
    nav_close(&nav);
}

// One elite for each count of wins, in cells 0, 1, 2 and so on.
static Archive archive_with(Fixture *t, const int *wins, int count) {
    Archive archive = {.plan = ARCHIVE_PAPER};
    Level room = level_of(t, CORRIDOR);
    for (int i = count - 1; i >= 0; i--)
        archive_offer(&t->arena, &archive, &(Elite){room, {40, i, 100}, wins[i]});
    return archive;
}

TEST(a_merge_keeps_the_best_of_each_cell_in_either_order) {
    Archive archives[] = {archive_with(t, (const int[]){24, 40, 0}, 3),
                          archive_with(t, (const int[]){30, 8, 40, 16}, 4)};
    for (int first = 0; first < 2; first++) {
        Archive merged = {.plan = ARCHIVE_PAPER};
        CHECK_OK(archive_merge(&t->arena, &merged, &archives[first], "a", &t->error));
        CHECK_OK(archive_merge(&t->arena, &merged, &archives[!first], "b", &t->error));
        assert_int_equal(merged.count, 4);
        for (int i = 0; i < merged.count; i++)
            assert_int_equal(merged.elites[i].wins, ((const int[]){24, 8, 40, 16})[i]);
        json_t *bands = archive_bands(&merged), *expected = json_pack("[iiiii]", 1, 1, 1, 1, 0);
        assert_true(json_equal(bands, expected));
        json_decref(bands);
        json_decref(expected);
    }
    archives[1].plan.rollouts = 50;
    CHECK_REFUSED(archive_merge(&t->arena, &archives[0], &archives[1], "b", &t->error), "rollouts");
}

TEST(islands_of_one_plan_find_different_rooms) {
    Archive islands[2];
    for (int i = 0; i < 2; i++) {
        islands[i] =
            (Archive){{"random", 1, 60, 1, 1, 1, 0, .island = i + 1, .islands = 2}, 0, NULL, 0};
        CHECK_OK(illuminate(&t->arena, &islands[i], 1, NULL, &t->error));
    }
    assert_int_not_equal(level_hash(&islands[0].elites->room),
                         level_hash(&islands[1].elites->room));
}

TEST(threads_and_a_break_change_nothing_and_the_game_plays_the_graph) {
    Ran whole = run_lab(t, SMALL " --generations 2 --threads 1 -o whole.json --json");
    assert_int_equal(whole.status, EXIT_DONE);
    CHECK_HAS(whole.err, "generation 2 of 2");
    assert_int_equal(run_lab(t, SMALL " --generations 1 --threads 3 -o parts.json").status, 0);
    Ran rest = run_lab(t, "archive --generations 2 --threads 2 -o parts.json --map map.html "
                          "--graph graph --graph-rooms 2 --json");
    assert_null(strstr(rest.err, "generation 1 of"));
    assert_string_equal(read_whole(t, scratch_path(t, "whole.json")),
                        read_whole(t, scratch_path(t, "parts.json")));
    assert_int_equal(ran_number(&rest, "states"), 2);
    CHECK_HAS(read_whole(t, scratch_path(t, "map.html")), "Leniency (traps)");
    Ran played = run_lab(t, "play --bot expert --attempts 3 --states graph/states.csv "
                            "--edges graph/edges.csv");
    CHECK(played.status == EXIT_DONE, "%s", played.err);
}

TEST(a_file_that_does_not_fit_is_refused_and_kept) {
    Archive archive = archive_with(t, (const int[]){24}, 1);
    archive.next_generation = archive.plan.generations + 1;
    const char *path = scratch_path(t, "a.json");
    CHECK_OK(archive_save(&archive, path, &t->error));
    char *saved = read_whole(t, path);
    CHECK_HAS(run_lab(t, "archive -o a.json --bot mcts").err, "another value for --bot");
    CHECK_HAS(run_lab(t, "archive -o a.json --generations 3").err, "already run 10");
    CHECK_HAS(run_lab(t, "archive -o a.json --map ./a.json").err, "would overwrite");
    assert_string_equal(read_whole(t, path), saved);
    static const char *const EDITS[][3] = {
        {"\"version\": 1", "\"version\": 2", "newer"},
        {"\"wins\": 24", "\"wins\": 41", "elite 1: \"wins\""},
        {"\"coverage\": 40,\n ", "\"coverage\": 3000,", "\"coverage\" is missing or out"},
        {"S.......E", "#S......E", "doors"},
        {"\"seed\"", "'seed'", "a.json:6: this is no"}};
    for (int i = 0; i < COUNT_OF(EDITS); i++) {
        char *text = arena_string(&t->arena, saved);
        memcpy(strstr(text, EDITS[i][0]), EDITS[i][1], strlen(EDITS[i][1]));
        CHECK_REFUSED(archive_load(&t->arena, scratch_text(t, "a.json", text), &archive, &t->error),
                      EDITS[i][2]);
    }
}

// The agent always wins the corridor, which fits a target of 100% alone, and never the walled room.
TEST(a_search_counts_its_trials_until_a_room_fits) {
    Archive archive = archive_with(t, (const int[]){24}, 1);
    BehaviourMap map = transfer_map(&t->arena, &archive, false, NULL);
    Role role = role_of_agent(AGENT_OSLA);
    Actor *actor = actor_open(role, 0);
    Rng rng = rng_stream(1, "test", 0);
    assert_int_equal(transfer_search(&t->arena, &archive, map, actor, role, &rng), 0);

    archive.plan.target = 100;
    Level walled = level_copy(&t->arena, &archive.elites->room);
    level_set(&walled, 7, 5, TILE_SOLID);
    archive_offer(&t->arena, &archive, &(Elite){walled, {90, 5, 300}, 40});
    map = transfer_map(&t->arena, &archive, false, NULL);
    assert_int_equal(transfer_search(&t->arena, &archive, map, actor, role, &rng), 2);
    actor_close(actor);
}

TEST(the_tables_stand_beside_the_papers) {
    Transfer transfer = {.runs = 10};
    for (AgentKind kind = 0; kind < AGENT_KINDS; kind++)
        transfer.archives[kind] = archive_with(t, (const int[]){40, 32}, 2);
    transfer.searches[AGENT_MCTS][AGENT_OLETS] = (Searches){4, 10};
    const char *text = transfer_markdown(&t->arena, &transfer);
    CHECK_HAS(text, "2 [326]");
    CHECK_HAS(text, "2.5 (4) [11.7 (7)]");
}

RUN_CASES(CASE(mutants_differ_in_every_way_and_stay_proven),
          CASE(behaviours_count_rock_traps_and_way),
          CASE(a_merge_keeps_the_best_of_each_cell_in_either_order),
          CASE(islands_of_one_plan_find_different_rooms),
          CASE(threads_and_a_break_change_nothing_and_the_game_plays_the_graph),
          CASE(a_file_that_does_not_fit_is_refused_and_kept),
          CASE(a_search_counts_its_trials_until_a_room_fits),
          CASE(the_tables_stand_beside_the_papers))
