// Times a policy update on large graphs, over the runs of the MDP paper's Table 3 with the first,
// cold plan of each run included; and one decision of each director on its shipped graph.
#include "base/clock.h"
#include "base/maths.h"
#include "lab/assembly/lattice.h"
#include "lab/assembly/outside.h"
#include "lab/assembly/simulation.h"
#include "lab/bench/bench.h"
#include "run/segments.h"

enum { PAPER_STATES = 9453, GROWTH = 10, RUNS = 2, DECISIONS = 2000 };
static const double UPDATE_MS = 0.5, GROWTH_COST = 15, DECISION_MS = 1;

// For each graph, the mean over PI and API with each of the paper's proxies. The graphs take turns,
// so that a change in the machine's load falls on all of them.
static bool time_updates(Bench *bench, const SegmentGraph *graphs, int count, double *ms) {
    static const char *const directors[] = {"api", "pi"};
    enum { CASES = COUNT_OF(directors) * OUTSIDE_PLAYERS };
    int turns = CASES * int_max(RUNS / bench->divisor, 1);
    Arena *arena = &bench->lab->arena;
    Simulation simulation = SIMULATION_DEFAULT;
    simulation.runs = 1;
    for (int i = 0; i < turns * count; i++) {
        int turn = i / count;
        simulation.graph = &graphs[i % count];
        simulation.seed = bench->seed + (uint64_t)turn;
        simulation.director = directors[turn % CASES / OUTSIDE_PLAYERS];
        simulation.player = OUTSIDE_PLAYER_NAMES[turn % OUTSIDE_PLAYERS];
        ArenaMark mark = arena_mark(arena);
        Scores scores;
        if (!simulation_run(arena, &simulation, &scores, &bench->lab->error))
            return false;
        ms[i % count] += 1000 * scores.plan_seconds / turns;
        arena_rewind(arena, mark);
    }
    return true;
}

static bool time_icarus(Bench *bench) {
    Lab *lab = bench->lab;
    const char *folder = outside_find(&lab->arena, outside_default(&lab->arena), "icarus");
    if (!folder) {
        lab_report(lab, "{ss}", "policy_update_ms", "skipped: no " OUTSIDE_DATA "/icarus");
        return true;
    }
    SegmentGraph graph;
    double ms = 0;
    if (!outside_load_graph(&lab->arena, folder, &graph, &lab->error) ||
        !time_updates(bench, &graph, 1, &ms))
        return false;
    bench_figure(bench, "policy_update_ms", ms, AT_MOST, UPDATE_MS);
    return true;
}

static bool time_lattices(Bench *bench) {
    Arena *arena = &bench->lab->arena;
    SegmentGraph small = lattice_create(arena, PAPER_STATES, bench->seed);
    const SegmentGraph graphs[] = {small,
                                   lattice_create(arena, GROWTH * PAPER_STATES, bench->seed)};
    double ms[COUNT_OF(graphs)] = {0};
    if (!time_updates(bench, graphs, COUNT_OF(graphs), ms))
        return false;
    bench_figure(bench, "policy_update_synthetic_ms", ms[0], AT_MOST, UPDATE_MS);
    bench_figure(bench, "policy_update_tenfold_cost", ms[1] / ms[0], AT_MOST, GROWTH_COST);
    return true;
}

// A decision is to plan, to choose, and to learn from an attempt. The player clears the easiest
// state always, and the hardest one time in two.
static bool time_decision(Bench *bench, const char *name) {
    Lab *lab = bench->lab;
    SegmentGraph graph;
    Director director;
    if (!segments_load_for(&lab->arena, name, NULL, NULL, &graph, &lab->error) ||
        !director_create(&lab->arena, &graph, name, NULL, bench->seed, &director, &lab->error))
        return false;
    Rng rng = rng_stream(bench->seed, "bench decisions", 0);
    int count = DECISIONS / bench->divisor;
    double start = clock_processor_seconds();
    for (int i = 0; i < count; i++) {
        director_plan(&director);
        double difficulty = mdp_difficulty(&director.mdp, director_advance(&director));
        Encounter trap = {.peril = (Peril)(i % PERIL_KINDS), .predicted = 1 - difficulty / 2};
        trap.passed = rng_unit(&rng) < trap.predicted;
        director_report(&director, (Attempt){.progress = trap.passed ? 1 : 0.5,
                                             .taste = difficulty,
                                             .encounters = &trap,
                                             .encounter_count = 1});
        if (!trap.passed || director.place == director.segments)
            director_end_level(&director, trap.passed);
    }
    bench_figure(bench, arena_format(&lab->arena, "decision_%s_ms", name),
                 1000 * (clock_processor_seconds() - start) / count, AT_MOST, DECISION_MS);
    return true;
}

bool bench_directors(Bench *bench) {
    bool done = time_icarus(bench) && time_lattices(bench);
    for (int kind = 0; done && kind < DIRECTOR_KINDS; kind++)
        done = time_decision(bench, director_name(kind));
    return done;
}
