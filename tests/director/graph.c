// Small graphs: what is refused, the update rules worked by hand, and saves.
#include "director/director.h"
#include "support/check.h"

#define HEAD "id,kind,cell,density,leniency,designer_reward\n"
#define STATES HEAD "a,segment,low,0,0,0.1\nb,segment,low,0,0,0.2\nc,segment,,0,0,0.9\n"
#define EDGES "from,to\nstart,a\na,b\na,c\nb,c\nc,a\n"
enum { A, B, C };

static bool load(Fixture *t, const char *states, const char *edges, SegmentGraph *graph) {
    return segment_graph_load(&t->arena, scratch_text(t, "states.csv", states),
                              scratch_text(t, "edges.csv", edges), graph, &t->error);
}

static Director director_of(Fixture *t, const char *name, const char *rule, const char *states,
                            const char *edges) {
    SegmentGraph *graph = ARENA_NEW(&t->arena, SegmentGraph, 1);
    Director director;
    CHECK_OK(load(t, states, edges, graph));
    CHECK_OK(director_create(&t->arena, graph, name, rule, 1, &director, &t->error));
    return director;
}

static int serve(Director *director, double progress) {
    director_plan(director);
    int state = director_advance(director);
    director_report(director, (Attempt){.progress = progress, .taste = 0.5});
    return state;
}

TEST(a_faulty_graph_is_refused_by_name) {
    static const char *const cases[][3] = {
        {STATES "d,segment,,0,0,1\n", EDGES, "states.csv:5: state 'd' is a dead end"},
        {STATES, EDGES "c,z\n", "edges.csv:7: unknown id 'z'"},
        {STATES, "from,to\na,b\nb,c\nc,a\n", "no edge leads from 'start'"},
        {STATES, EDGES "c,start\n", "edges.csv:7: no edge may lead to 'start'"},
        {STATES "a,segment,,0,0,1\n", EDGES, ":5: a second state 'a'; the first is on line 2"},
        {STATES "start,segment,,0,0,1\n", EDGES, ":5: a state needs an id"},
        {STATES "d,segmnt,,0,0,1\n", EDGES, ":5: unknown kind 'segmnt'"},
        {STATES "d,segment,,0,0,hard\n", EDGES, "states.csv:5: "},
        {STATES "k,link,,0,0,0\nl,link,,0,0,0\n", EDGES "a,k\nk,l\nl,b\nl,k\n", "link 'k' lies on"},
        {HEAD, EDGES, "no states"},
    };
    SegmentGraph graph;
    for (int i = 0; i < COUNT_OF(cases); i++)
        CHECK_REFUSED(load(t, cases[i][0], cases[i][1], &graph), cases[i][2]);
    CHECK_OK(
        load(t, STATES "k,link,,0,0,0\nl,link,,0,0,0\n", EDGES "a,k\nk,l\nl,a\na,b\n", &graph));
    assert_int_equal(graph.states[A].successor_count, 3);
    Director director;
    CHECK_REFUSED(director_create(&t->arena, &graph, "greddy", NULL, 1, &director, &t->error),
                  "'greedy'");
}

TEST(the_papers_update_worked_by_hand) {
    Director director = director_of(t, "pi", "paper", STATES, EDGES);
    const Belief *beliefs = director.mdp.beliefs;
    assert_int_equal(serve(&director, 0.25), A);
    assert_float_equal(beliefs[A].win, 1.25 / 2, 1e-6);
    assert_float_equal(beliefs[A].reward, 0.6, 1e-6);
    director_report(&director, (Attempt){.progress = 1, .taste = 0.5});
    assert_float_equal(beliefs[A].win, 2.25 / 3, 1e-6);
    assert_float_equal(beliefs[A].reward, 0.6 / 2, 1e-6);
    assert_float_equal(beliefs[B].reward, 0.2 / 2, 1e-6); // it shares a's cell
    assert_float_equal(beliefs[C].reward, 0.9, 1e-6);
}

TEST(utilities_solve_the_bellman_equation) {
    Director director =
        director_of(t, "pi", "paper", "id,designer_reward\na,0.5\n", "from,to\nstart,a\na,a\n");
    for (int i = 0; i < 10; i++)
        director_plan(&director);
    double exact = (0.99 * 0.5 - 0.01) / (1 - 0.99 * 0.95);
    assert_float_equal(director.mdp.beliefs[A].utility, exact, 1e-4);
}

TEST(only_api_closes_the_hardest_openings_after_a_loss) {
    for (int api = 0; api < 2; api++) {
        Director director = director_of(t, api ? "api" : "pi", "paper", STATES, EDGES "start,b\n");
        mdp_add_start(&director.mdp, C);
        director_end_level(&director, false);
        assert_int_equal(director.mdp.start_count, api ? 2 : 3);
        assert_int_equal(director.mdp.starts[1], B);
        director_end_level(&director, false);
        assert_int_equal(director.mdp.start_count, api ? 1 : 3);
        assert_int_equal(director.mdp.starts[0], A);
    }
}

TEST(a_save_outlasts_edits_to_the_graph) {
    Director old = director_of(t, "api", NULL, STATES, "from,to\nstart,a\na,b\nb,c\nc,a\n");
    serve(&old, 1);
    serve(&old, 1);
    serve(&old, 0.5);
    json_t *save = director_save(&old);
    assert_true(director_save_is_sound(save));

    Director edited = director_of(t, "api", NULL, "id,designer_reward\nc,0.9\nnew,0\nb,0.2\n",
                                  "from,to\nstart,new\nnew,b\nb,c\nc,new\n");
    director_restore(&edited, save);
    assert_true(edited.mdp.beliefs[0].win == old.mdp.beliefs[C].win);
    assert_float_equal(edited.mdp.beliefs[0].win, 0.75, 1e-6);
    assert_float_equal(edited.mdp.beliefs[1].win, 0.99, 1e-6);
    assert_int_equal(edited.mdp.start_count, 1);
    assert_int_equal(serve(&edited, 1), 2);

    Director other =
        director_of(t, "api", NULL, "id,designer_reward\nx,0\n", "from,to\nstart,x\nx,x");
    director_restore(&other, save);
    assert_int_equal(serve(&other, 1), 0);

    json_object_set_new(json_object_get(json_object_get(save, "states"), "a"), "win", json_real(7));
    assert_false(director_save_is_sound(save));
    json_decref(save);
}

RUN_CASES(CASE(a_faulty_graph_is_refused_by_name), CASE(the_papers_update_worked_by_hand),
          CASE(utilities_solve_the_bellman_equation),
          CASE(only_api_closes_the_hardest_openings_after_a_loss),
          CASE(a_save_outlasts_edits_to_the_graph))
