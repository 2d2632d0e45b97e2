#include "lab/audit.h"

#include "nav/proof.h"
#include "sim/level_file.h"
#include "sim/sim.h"

const char *const FAULT_NAMES[FAULTS] = {"unsolved", "bad_keys", "with_pit", "with_lost_gem"};

static bool humanly_slow(const Script *keys) {
    for (int i = 1; i < keys->count; i++)
        if (keys->changes[i].tick - keys->changes[i - 1].tick < HOLD_TICKS)
            return false;
    return true;
}

static Sim play(const Level *level, const Solution *solution, uint32_t arrival) {
    Sim sim = sim_begin(level, RULES_DEFAULT);
    sim.motion.tick = arrival;
    for (int cursor = 0; sim.motion.tick < solution->end.tick;)
        sim_step(&sim, level, script_keys(&solution->keys, (int)sim.motion.tick, &cursor));
    return sim;
}

static unsigned audit_way(Arena *arena, const Solver *solver, uint32_t arrival) {
    const Level *level = solver->field.level;
    Solution solution =
        solver_run(arena, solver, motion_begin(player_at_rest(level, level->start), arrival));
    if (solution.verdict != SOLVED)
        return 1U << FAULT_UNSOLVED;
    bool sound = play(level, &solution, arrival).motion.outcome == OUTCOME_FINISHED &&
                 humanly_slow(&solution.keys);
    return sound ? 0 : 1U << FAULT_KEYS;
}

static bool every_node_leads_out(Arena *arena, const Solver *solver) {
    const Graph *graph = solver->graph;
    for (int node = 0; node < graph->node_count; node++)
        if (graph_node_safe(graph, node) &&
            solver_run(arena, solver,
                       motion_begin(node_player(graph->level, graph->nodes[node]), 0))
                    .verdict != SOLVED)
            return false;
    return true;
}

// The keys are replayed with the real exit in place, which must not end the level on the way.
static bool every_gem_is_taken(Arena *arena, Nav *nav, const Graph *graph) {
    for (int gem = 0; gem < graph->level->gem_count; gem++) {
        Level errand = *graph->level;
        errand.exit = errand.gems[gem];
        Solver solver =
            solver_prepare(arena, nav, graph, &errand, RULES_DEFAULT, SOLVER_FULL_BUDGET);
        Solution solution = solver_run(arena, &solver, solver_at_start(&errand));
        Sim sim = play(graph->level, &solution, 0);
        if (!sim_has_gem(&sim, gem))
            return false;
    }
    return true;
}

unsigned audit_level(Arena *arena, Nav *nav, const Level *level, uint32_t arrival, bool thorough) {
    Level read;
    Error error;
    if (!level_from_string(arena, "generated", level_print(arena, level), &read, &error))
        return 1U << FAULT_UNSOLVED;
    Level reversed = level_reversed(&read);
    Graph graph = graph_build(arena, &nav->moves, &read);
    Solver on = solver_prepare(arena, nav, &graph, &read, RULES_DEFAULT, SOLVER_FULL_BUDGET);
    Solver back = solver_prepare(arena, nav, &graph, &reversed, RULES_DEFAULT, SOLVER_FULL_BUDGET);
    unsigned faults = audit_way(arena, &on, arrival) | audit_way(arena, &back, arrival);
    Cell *pits;
    if (proof_pits(arena, &on, false, &pits) > 0 || (thorough && !every_node_leads_out(arena, &on)))
        faults |= 1U << FAULT_PIT;
    if (thorough && !every_gem_is_taken(arena, nav, &graph))
        faults |= 1U << FAULT_GEM;
    return faults;
}
