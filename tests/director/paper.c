// Samples of Biemer and Cooper's results, from the directors that the game runs. `make reproduce`
// has them all, at full size.
#include "lab/assembly/outside.h"
#include "lab/assembly/simulation.h"
#include "support/check.h"

static const char *data(Fixture *t, const char *name) {
    const char *path = outside_find(&t->arena, outside_default(&t->arena), name);
    if (!path) {
        print_message("skipped: no " OUTSIDE_DATA "/%s\n", name);
        skip();
    }
    return path;
}

static Scores simulate(Fixture *t, const SegmentGraph *graph, const char *director,
                       const char *player, const char *next_player) {
    Simulation simulation = SIMULATION_DEFAULT;
    simulation.graph = graph;
    simulation.director = director;
    simulation.player = player;
    simulation.next_player = next_player;
    simulation.switch_after = 35;
    simulation.runs = 2;
    Scores scores;
    CHECK_OK(simulation_run(&t->arena, &simulation, &scores, &t->error));
    return scores;
}

// These cells differ so little from run to run that two runs will do.
TEST(the_directors_give_table_3) {
    static const struct {
        const char *director, *player;
        double reward, complete;
    } cells[] = {{"api", "bad-hard", 0.1698, 0.6555},
                 {"pi", "bad-hard", 0.1522, 0.4046},
                 {"greedy", "bad-hard", 0.1178, 0.5594},
                 {"api", "mediocre-leniency", 0.2835, 0.7089},
                 {"greedy", "mediocre-density", 0.3974, 0.6847},
                 {"greedy", "good-easy", 0.4965, 1}};
    SegmentGraph graph;
    CHECK_OK(outside_load_graph(&t->arena, data(t, "icarus"), &graph, &t->error));
    for (int i = 0; i < COUNT_OF(cells); i++) {
        Scores ours = simulate(t, &graph, cells[i].director, cells[i].player, NULL);
        assert_float_equal(ours.reward_mean, cells[i].reward, 0.01);
        assert_float_equal(ours.complete_mean, cells[i].complete, 0.01);
    }
}

TEST(only_api_wins_again_after_the_switch) {
    SegmentGraph graph;
    CHECK_OK(outside_load_graph(&t->arena, data(t, "icarus"), &graph, &t->error));
    Scores api = simulate(t, &graph, "api", "good-hard", "bad-easy");
    Scores pi = simulate(t, &graph, "pi", "good-hard", "bad-easy");
    assert_true(api.by_level[41].won == 0 && api.by_level[42].won == 1);
    for (int level = 35; level < 50; level++)
        assert_true(pi.by_level[level].won == 0);
}

TEST(the_mario_levels_give_the_graph_and_the_reward_of_table_1) {
    Ran built = run_lab(t, "ngram '%s' --states s.csv --edges e.csv --json", data(t, "mario"));
    assert_true(ran_number(&built, "states") == 513 && ran_number(&built, "edges") == 809);
    Ran played = run_lab(t, "simulate --states s.csv --edges e.csv --director pi --player astar "
                            "--runs 1 --levels 20 --json");
    assert_float_equal(ran_number(&played, "reward_mean"), 0.1878, 0.0001);
}

RUN_CASES(CASE(the_directors_give_table_3), CASE(only_api_wins_again_after_the_switch),
          CASE(the_mario_levels_give_the_graph_and_the_reward_of_table_1))
