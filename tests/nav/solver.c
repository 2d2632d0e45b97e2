// The solver's verdicts and the proofs, on hand-drawn levels.
#include "nav/proof.h"
#include "sim/level_file.h"
#include "support/check.h"

#define HALL                                                                                       \
    "#######################\n#.....................#\n#S...................E#\n"                  \
    "#######################\n[traps]\n"
#define TUNNEL "#############\n#S.........E#\n#############\n[traps]\n"
static const char GAUNTLET[] = HALL "saw x=5 y=2 period=1.63\nmine x=9 y=2\nmine x=10 y=2\n"
                                    "squeeze x=11 y=2 period=1.18\nsqueeze x=14 y=2 period=1.32\n"
                                    "saw x=18 y=2 period=1.48";

typedef struct {
    Nav nav;
    Level level;
    Graph graph;
    Solver solver;
} Case;

// The case lives in the fixture's arena, its moves too, so there is nothing to close but scratch.
static Case *prepare(Fixture *t, const char *map, int budget) {
    Case *c = ARENA_NEW(&t->arena, Case, 1);
    c->nav.moves = *moves_table();
    c->level = level_of(t, map);
    c->graph = graph_build(&t->arena, &c->nav.moves, &c->level);
    c->solver = solver_prepare(&t->arena, &c->nav, &c->graph, &c->level, RULES_DEFAULT, budget);
    return c;
}

static Solution solve(Fixture *t, const char *map, int budget) {
    Case *c = prepare(t, map, budget);
    Solution solution = solver_run(&t->arena, &c->solver, solver_at_start(&c->level));
    nav_close(&c->nav);
    for (int i = 1; i < solution.keys.count; i++)
        assert_true(solution.keys.changes[i].tick - solution.keys.changes[i - 1].tick >=
                    HOLD_TICKS);
    return solution;
}

// Takes one solution's legs and only waits between them: no new search.
TEST(one_solution_serves_every_arrival_time) {
    Solution solution = solve(t, GAUNTLET, 0);
    assert_int_equal(solution.verdict, SOLVED);
    assert_true(solution.leg_count >= 4);
    Level level = level_of(t, GAUNTLET);
    int unwaited_deaths = 0;
    for (uint32_t arrival = 0; arrival < 3000; arrival += 7) {
        Motion motion = motion_begin(player_at_rest(&level, level.start), arrival), hasty = motion;
        for (int tick = 0, cursor = 0, leg = 0; tick < (int)solution.end.tick; tick++) {
            if (leg < solution.leg_count && solution.legs[leg].tick == tick) {
                int cycle = solution.legs[leg++].cycle;
                assert_true(cycle <= SOLVER_MAX_WAIT);
                for (int wait = int_wrap(tick - (int)motion.tick, cycle); wait > 0; wait--)
                    motion_step(&motion, &level, RULES_DEFAULT, 0);
            }
            Keys keys = script_keys(&solution.keys, tick, &cursor);
            motion_step(&motion, &level, RULES_DEFAULT, keys);
            motion_step(&hasty, &level, RULES_DEFAULT, keys);
        }
        assert_int_equal(motion.outcome, OUTCOME_FINISHED);
        unwaited_deaths += hasty.outcome == OUTCOME_DEAD;
    }
    assert_true(unwaited_deaths > 300);
}

TEST(impossible_levels_are_called_so_with_the_farthest_place) {
    static const struct {
        const char *map;
        int least_x, most_x;
    } cases[] = {
        {"S..#.E\n", 2, 2},
        {"......\n.....E\n...###\n...###\nS..###\n", 2, 2},
        {TUNNEL "saw x=6 y=1", 4, 7},
        {TUNNEL "squeeze x=3 y=1 period=1.13\nsaw x=7 y=1 period=1.02", 5, 8},
        {TUNNEL "squeeze x=6 y=1 period=0.2", 5, 6},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Solution solution = solve(t, cases[i].map, SOLVER_FULL_BUDGET / 4);
        CHECK(solution.verdict == IMPOSSIBLE, "case %d: %s", i, VERDICT_NAMES[solution.verdict]);
        assert_in_range(player_cell(&solution.end.player).x, cases[i].least_x, cases[i].most_x);
    }
}

TEST(a_small_budget_gives_up_instead) {
    assert_int_equal(solve(t, TUNNEL "saw x=6 y=1", 100).verdict, GAVE_UP);
}

TEST(ways_that_the_graph_lacks_are_found) {
    const char *const maps[] = {
        "..........\n..........\n..........\nS........E\n###....###\n###....###\n###....###\n###..."
        ".###\n",
        ".......\n.......\n.......\n...E...\nS......\n", // an exit in mid-air
        ".......\n.......\nS......\n#......\n#......\n#......\n#......\n#......\n#.....E\n#....##"
        "\n#....##\n#....##\n#....##\n", // a long leap down
    };
    for (int i = 0; i < COUNT_OF(maps); i++)
        CHECK(solve(t, maps[i], SOLVER_FULL_BUDGET).verdict == SOLVED, "map %d", i);
}

static Flaw flaw_of(Fixture *t, const char *map) {
    Case *c = prepare(t, map, 0);
    Flaw flaw = proof_of_level(&t->arena, &c->nav, &c->graph, 0);
    nav_close(&c->nav);
    return flaw;
}

TEST(a_proof_finds_each_flaw) {
    assert_int_equal(flaw_of(t, GAUNTLET), FLAW_NONE);
    assert_int_equal(flaw_of(t, "S..\n#..\n#..\n#.E\n"), FLAW_NO_WAY_BACK);
    assert_int_equal(flaw_of(t, "E..\n#..\n#..\n#.S\n"), FLAW_NO_WAY_ON);
    assert_int_equal(flaw_of(t, ".....\nS...E\n##.##\n##.##\n"), FLAW_NONE);
    assert_int_equal(flaw_of(t, ".....\nS...E\n##.##\n##.##\n##.##\n"), FLAW_PIT);
}

TEST(only_pits_that_can_be_entered_are_reported) {
    Case *c = prepare(t, "#.#####\n#.#####\n#.....#\nS.....E\n###.###\n###.###\n###.#.#\n",
                      SOLVER_FULL_BUDGET);
    Cell *pits;
    assert_int_equal(proof_pits(&t->arena, &c->solver, true, &pits), 1);
    assert_true(cell_same(pits[0], (Cell){3, 6}));
    nav_close(&c->nav);
}

TEST(a_gallery_over_a_saw_is_a_free_pass) {
    const char *const maps[] = {
        HALL "saw x=5 y=2",
        "#.........#\n#.........#\n#..#####..#\n#.........#\n#S.......E#\n[traps]\nsaw x=5 y=4",
        "#.........#\n#.........#\n#..#####..#\n##.......##\n#S.......E#\n[traps]\nsaw x=5 y=4",
        "#.........#\n#.........#\n#..#####..#\n#S.......E#\n[traps]\nsaw x=5 y=3"};
    for (int i = 0; i < COUNT_OF(maps); i++) {
        Case *c = prepare(t, maps[i], 0);
        CHECK(proof_of_free_pass(&t->arena, &c->nav, &c->graph, &c->level, SCRUTINY_FINE) ==
                  (i >= 2),
              "map %d", i);
        nav_close(&c->nav);
    }
}

TEST(a_fall_beside_spikes_is_free_only_where_their_reach_counts) {
    const char *const traps[] = {"spikes x=1 y=2 wall=left",
                                 "spikes x=1 y=2 wall=left\nspikes x=1 y=2 wall=right"};
    for (int i = 0; i < COUNT_OF(traps); i++) {
        Case *c = prepare(
            t, arena_format(&t->arena, "#.S#\n#.##\n#.##\n#.##\n#.E#\n[traps]\n%s", traps[i]), 0);
        assert_false(proof_of_free_pass(&t->arena, &c->nav, &c->graph, &c->level, SCRUTINY_FINE));
        assert_int_equal(
            proof_of_free_pass(&t->arena, &c->nav, &c->graph, &c->level, SCRUTINY_SPIKES), i == 0);
        nav_close(&c->nav);
    }
}

TEST(a_place_behind_the_exit_cannot_be_visited) {
    Case *c = prepare(t, "#######\n.S..E..\n#######\n", 0);
    assert_true(proof_of_visit(&t->arena, &c->nav, &c->graph, c->level.start, (Cell){0, 1}));
    assert_false(proof_of_visit(&t->arena, &c->nav, &c->graph, c->level.start, (Cell){6, 1}));
    nav_close(&c->nav);
}

TEST(the_tutorials_are_proven_with_all_their_gems) {
    const char *const paths[] = {"levels/tutorials/movement.txt", "levels/tutorials/traps.txt"};
    Nav nav;
    nav_open(&nav);
    for (int i = 0; i < COUNT_OF(paths); i++) {
        Level level;
        CHECK_OK(level_load(&t->arena, paths[i], &level, &t->error));
        Graph graph = graph_build(&t->arena, &nav.moves, &level);
        assert_int_equal(proof_of_level(&t->arena, &nav, &graph, 0), FLAW_NONE);
        for (int gem = 0; gem < level.gem_count; gem++)
            assert_true(proof_of_visit(&t->arena, &nav, &graph, level.start, level.gems[gem]));
        assert_false(
            proof_of_visit(&t->arena, &nav, &graph, level.start, (Cell){i ? 8 : 9, i ? 2 : 4}));
    }
    nav_close(&nav);
}

RUN_CASES(CASE(one_solution_serves_every_arrival_time),
          CASE(impossible_levels_are_called_so_with_the_farthest_place),
          CASE(a_small_budget_gives_up_instead), CASE(ways_that_the_graph_lacks_are_found),
          CASE(a_proof_finds_each_flaw), CASE(only_pits_that_can_be_entered_are_reported),
          CASE(a_gallery_over_a_saw_is_a_free_pass),
          CASE(a_fall_beside_spikes_is_free_only_where_their_reach_counts),
          CASE(a_place_behind_the_exit_cannot_be_visited),
          CASE(the_tutorials_are_proven_with_all_their_gems))
