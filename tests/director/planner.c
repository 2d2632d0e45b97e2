// The planner against policy iteration as the paper prints it.
#include "base/rng.h"
#include "director/director.h"
#include "lab/assembly/lattice.h"
#include "support/check.h"

#include <math.h>

static double outlook(const Mdp *mdp, const double *utilities, int state) {
    const Belief *belief = &mdp->beliefs[state];
    return belief->win * (belief->reward + 0.95 * utilities[state]) - (1 - belief->win);
}

static void sweep(const Mdp *mdp, const int *policy, double *utilities, int sweeps) {
    for (int i = 0; i < sweeps; i++)
        for (int state = 0; state < mdp->graph->count; state++)
            utilities[state] = outlook(mdp, utilities, policy[state]);
}

static int best_successor(const Mdp *mdp, const double *utilities, int from) {
    int count;
    const int *successors = mdp_successors(mdp, from, &count);
    int best = successors[0];
    for (int i = 1; i < count; i++)
        if (outlook(mdp, utilities, successors[i]) > outlook(mdp, utilities, best))
            best = successors[i];
    return best;
}

static const int *plain_policy(Fixture *t, const Mdp *mdp) {
    double *utilities = ARENA_NEW(&t->arena, double, mdp->graph->count);
    int *policy = ARENA_NEW(&t->arena, int, mdp->graph->count + 1) + 1;
    for (int round = 0, quiet = 0; quiet < 2 && round < 100; round++) {
        quiet++;
        for (int from = GRAPH_START; from < mdp->graph->count; from++) {
            int best = best_successor(mdp, utilities, from);
            quiet = best == policy[from] ? quiet : 0;
            policy[from] = best;
        }
        sweep(mdp, policy, utilities, 20);
    }
    return policy;
}

static const double *true_utilities(Fixture *t, const Mdp *mdp, const int *policy) {
    double *utilities = ARENA_NEW(&t->arena, double, mdp->graph->count);
    sweep(mdp, policy, utilities, 500);
    return utilities;
}

static void check_plan(Fixture *t, const Director *director) {
    const Mdp *mdp = &director->mdp;
    const int *policy = plain_policy(t, mdp);
    const double *plain = true_utilities(t, mdp, policy);
    const double *fast = true_utilities(t, mdp, director->policy);
    for (int from = GRAPH_START; from < mdp->graph->count; from++) {
        double ours = outlook(mdp, fast, director->policy[from]);
        CHECK(ours >= outlook(mdp, plain, policy[from]) - 1e-8, "worse at %d", from);
        CHECK(fabs(ours - outlook(mdp, fast, best_successor(mdp, fast, from))) < 1e-8,
              "not the best at %d", from);
        CHECK(from == GRAPH_START || fabs(mdp->beliefs[from].utility - ours) < 1e-8, "U of %d",
              from);
    }
}

static void check_run(Fixture *t, const SegmentGraph *graph, RewardRule rule, Rng *rng) {
    Director director;
    CHECK_OK(director_create(&t->arena, graph, "api", REWARD_NAMES[rule], 1, &director, &t->error));
    for (int attempt = 0; attempt < 60; attempt++) {
        director_plan(&director);
        if (attempt % 12 == 0)
            check_plan(t, &director);
        director_advance(&director);
        double progress = fmin(1, 4 * rng_unit(rng));
        director_report(&director, (Attempt){.progress = progress, .taste = rng_unit(rng)});
        if (progress < 1)
            director_end_level(&director, false);
    }
}

// Most states have one successor, so there are long runs of them, and loops of nothing else.
static SegmentGraph random_graph(Fixture *t, Rng *rng) {
    int count = rng_between(rng, 1, 30);
    GraphState *states = ARENA_NEW(&t->arena, GraphState, count);
    for (int state = 0; state < count; state++) {
        int *successors = ARENA_NEW(&t->arena, int, count);
        rng_order(rng, successors, count);
        int edges = rng_percent(rng, 60) ? 1 : int_min(count, 3);
        states[state] = (GraphState){.next_in_cell = state,
                                     .designer_reward = rng_between(rng, -2, 4) / 4.0,
                                     .successors = successors,
                                     .successor_count = edges};
    }
    return (SegmentGraph){.states = states,
                          .count = count,
                          .starts = states[0].successors,
                          .start_count = states[0].successor_count};
}

TEST(it_is_as_good_as_plain_policy_iteration_on_random_graphs) {
    for (int seed = 0; seed < 60; seed++) {
        Rng rng = rng_stream(1, "graphs", (uint64_t)seed);
        SegmentGraph graph = random_graph(t, &rng);
        check_run(t, &graph, (RewardRule)(seed % REWARD_RULES), &rng);
    }
}

TEST(and_on_a_lattice_with_links) {
    Rng rng = rng_stream(1, "lattice", 0);
    SegmentGraph graph = lattice_create(&t->arena, 1000, 1);
    assert_int_equal(graph.count, 1000);
    check_run(t, &graph, REWARD_PAPER, &rng);
}

// Every state is worth the same, but the loops differ in length, and so in their rounding.
TEST(ties_go_to_the_first_edge) {
    static const char *const orders[] = {"abd", "bda", "dab"};
    const char *states = scratch_text(
        t, "states.csv", "id,designer_reward\na,0.3\nb,0.3\nc,0.3\nd,0.3\ne,0.3\nf,0.3\nx,0\n");
    for (int i = 0; i < COUNT_OF(orders); i++) {
        const char *edges = "from,to\na,a\nb,c\nc,b\nd,e\ne,f\nf,d\n";
        for (const char *id = orders[i]; *id; id++)
            edges = arena_format(&t->arena, "%sstart,%c\nx,%c\n", edges, *id, *id);
        SegmentGraph graph;
        Director director;
        CHECK_OK(segment_graph_load(&t->arena, states, scratch_text(t, "edges.csv", edges), &graph,
                                    &t->error) &&
                 director_create(&t->arena, &graph, "pi", "paper", 1, &director, &t->error));
        director_plan(&director);
        assert_int_equal(director.policy[GRAPH_START], *orders[i] - 'a');
        assert_int_equal(director.policy[graph.count - 1], *orders[i] - 'a');
    }
}

RUN_CASES(CASE(it_is_as_good_as_plain_policy_iteration_on_random_graphs),
          CASE(and_on_a_lattice_with_links), CASE(ties_go_to_the_first_edge))
