// `policy`, `simulate` and `reproduce` on a graph small enough to work by hand.
#include "base/paths.h"
#include "director/director.h"
#include "support/check.h"

#define STATES                                                                                     \
    "id,kind,cell,density,leniency,designer_reward\n"                                              \
    "a,segment,,0.1,0.3,0.2\nk,link,,0,0,0\nb,segment,,0.25,0.25,0.9\nc,segment,,0,0,0.3\n"
#define EDGES "from,to\nstart,a\na,c\na,k\nk,b\nb,b\nc,c\n"
#define GRAPH " --states states.csv --edges edges.csv"

static void write_graph(Fixture *t) {
    scratch_text(t, "states.csv", STATES);
    scratch_text(t, "edges.csv", EDGES);
}

TEST(policy_looks_past_a_poor_link) {
    write_graph(t);
    assert_string_equal(run_lab(t, "policy --json" GRAPH).out,
                        "{\"policy\": {\"start\": \"a\", \"a\": \"k\", \"k\": \"b\", \"b\": \"b\", "
                        "\"c\": \"c\"}}\n");
    scratch_text(t, "edges.csv", "from,to\nstart,a\na,k\nk,b\nb,b\n");
    Ran refused = run_lab(t, "policy" GRAPH);
    assert_int_equal(refused.status, EXIT_BAD_INPUT);
    CHECK_HAS(refused.err, "states.csv:5: state 'c' is a dead end");
}

// The level is a, k, b, b.
TEST(one_level_worked_by_hand) {
    static const struct {
        const char *player;
        double reward, least, most;
    } cases[] = {
        {"good-hard", (0.4 + 0 + 1.15 + 1.15 / 2) / 4, 1, 1},
        {"good-easy", (1.0 + 1 + 1.65 + 1.65 / 2) / 4, 1, 1},
        {"mediocre-density", (0.3 + 0 + 1.15 + 1.15 / 2) / 4, 1, 1},
        {"bad-leniency", (0.5 + 0 + 1.15) / 4, 2.1 / 4, 2.4 / 4}, // b lies on the threshold
    };
    write_graph(t);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Ran ran = run_lab(t, "simulate --player %s --runs 1 --levels 1 --segments 3 --json" GRAPH,
                          cases[i].player);
        assert_float_equal(ran_number(&ran, "reward_mean"), cases[i].reward, 1e-6);
        double complete = ran_number(&ran, "complete_mean");
        assert_true(complete >= cases[i].least && complete <= cases[i].most);
    }
}

TEST(every_director_plays_and_the_switch_falls_after_its_level) {
    write_graph(t);
    for (int kind = 0; kind < DIRECTOR_KINDS; kind++) {
        Ran ran = run_lab(t, "simulate --director %s --player good-hard --levels 5 --json" GRAPH,
                          director_name(kind));
        assert_true(ran_number(&ran, "complete_mean") == 1);
    }
    Ran ran = run_lab(t, "simulate --director pi --player good-hard --switch 1:bad-easy --levels 2 "
                         "--segments 2 --plot heat.svg --json" GRAPH);
    CHECK_HAS(ran.out, "\"won\": 1.0}, {");
    CHECK_HAS(ran.out, "\"won\": 0.0}]");
    CHECK_HAS(read_whole(t, scratch_path(t, "heat.svg")),
              "Where pi leads good-hard, then bad-easy");
}

TEST(every_director_is_scored_by_the_papers_reward) {
    scratch_text(t, "states.csv", "id,density,leniency,designer_reward\na,0.2,0.4,0.5\n");
    scratch_text(t, "edges.csv", "from,to\nstart,a\na,a\n");
    for (int kind = 0; kind < DIRECTOR_KINDS; kind++) {
        Ran ran = run_lab(t,
                          "simulate --director %s --player good-hard --runs 1 --levels 1 "
                          "--segments 2 --json" GRAPH,
                          director_name(kind));
        assert_float_equal(ran_number(&ran, "reward_mean"), ((0.8 + 0.8 / 2) / 2), 1e-6);
    }
}

TEST(bad_options_are_refused_by_name) {
    static const char *const cases[][2] = {
        {"--player good-hrd", "did you mean 'good-hard'"},
        {"--player bad-easy --switch bad-easy", "as in 35:bad-easy"},
        {"--player bad-easy --switch 50:good-hard", "a run has 50 levels"},
        {"--player bad-easy --switch 5:nobody", "unknown player 'nobody'"},
        {"--player bad-easy --plot edges.csv", "would overwrite"},
        {"--player bad-easy --plot heat.png", "end its name with .svg"},
    };
    write_graph(t);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Ran ran = run_lab(t, "simulate %s" GRAPH, cases[i][0]);
        assert_int_equal(ran.status, EXIT_BAD_INPUT);
        CHECK_HAS(ran.err, cases[i][1]);
    }
}

TEST(reproduce_asks_for_absent_data_and_fails_on_a_miss) {
    Ran absent = run_lab(t, "reproduce table3 ngram --data . -o out");
    assert_int_equal(absent.status, EXIT_BAD_INPUT);
    CHECK_HAS(absent.err, "holds icarus/ with --data");
    CHECK_OK(paths_make_parents(scratch_path(t, "mario/flat.txt"), &t->error));
    scratch_text(t, "mario/flat.txt", "----\nXXXX\n");
    Ran missed = run_lab(t, "reproduce ngram --data . -o out");
    assert_int_equal(missed.status, EXIT_ANSWER_NO);
    CHECK_HAS(missed.out, "513 |    1 | MISSED");
}

RUN_CASES(CASE(policy_looks_past_a_poor_link), CASE(one_level_worked_by_hand),
          CASE(every_director_plays_and_the_switch_falls_after_its_level),
          CASE(every_director_is_scored_by_the_papers_reward),
          CASE(bad_options_are_refused_by_name),
          CASE(reproduce_asks_for_absent_data_and_fails_on_a_miss))
