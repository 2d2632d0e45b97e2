#include "nav/solver.h"

#include "base/maths.h"

enum {
    LEG_LENGTH = 200,     // estimated ticks after which a leg ends though it met no trap
    MAX_FINE_CYCLE = 720, // ticks of the clock that a fine search tells apart
    FINE_LEG_SHARE = 10,  // of the full budget, since a level has many legs
    MAX_RELAXED = 4,      // searches with the traps of one period alone
    SUSPECT_RADIUS = 3,   // cells around the farthest place in which those traps are sought
};

const char *const VERDICT_NAMES[VERDICTS] = {"solved", "impossible", "gave up"};

void nav_open(Nav *nav) {
    *nav = (Nav){0};
    nav->moves = *moves_table();
}

void nav_close(Nav *nav) {
    arena_free(&nav->arena);
    arena_free(&nav->scratch);
}

Solver solver_prepare(Arena *arena, Nav *nav, const Graph *graph, const Level *level, Rules rules,
                      int full_budget) {
    return (Solver){
        nav,   graph,      field_build(arena, graph, level), search_rhythm(arena, level),
        rules, full_budget};
}

// On an errand to some other place, the level's own exit would end play.
static Search plain_search(const Solver *solver, int budget) {
    const Level *own = solver->graph->level, *asked = solver->field.level;
    bool errand = !cell_same(own->exit, asked->exit) && !cell_same(own->exit, asked->start);
    return (Search){.field = &solver->field,
                    .rules = solver->rules,
                    .budget = budget,
                    .rhythm = solver->rhythm,
                    .shunned = errand ? own : NULL};
}

SearchResult solver_leg(const Solver *solver, SearchGoal *goal, const void *context, Motion from,
                        Arena *arena, Script *script) {
    Search search = plain_search(solver, SOLVER_LEG_BUDGET);
    search.max_cycle = SOLVER_MAX_WAIT;
    search.goal = goal;
    search.context = context;
    int count = script ? script->count : 0, states = 0;
    for (int tries = 0;; tries++) {
        SearchResult result = search_run(&solver->nav->scratch, &search, from, arena, script);
        states = result.states += states;
        if (result.outcome != SEARCH_FOUND && script)
            script->count = count;
        if (result.outcome == SEARCH_FOUND || search.fine || solver->full_budget == 0)
            return result;
        search.fine = result.outcome == SEARCH_EXHAUSTED || tries > 0;
        search.budget = solver->full_budget / FINE_LEG_SHARE;
    }
}

int solver_resting_node(const Graph *graph, const Player *player) {
    if (player->stance == STANCE_AIR || player->vx || player->keys ||
        (player_tiles(graph->level, player) & TILE_DANGER))
        return GRAPH_NONE;
    return graph_node_of(graph, player);
}

Motion solver_replay(const Level *level, Rules rules, Motion from, const Script *keys, int until) {
    for (int cursor = 0; from.outcome == OUTCOME_RUNNING && (int)from.tick < until;)
        motion_step(&from, level, rules, script_keys(keys, (int)from.tick, &cursor));
    return from;
}

typedef struct {
    const Graph *graph;
    int ticks_to_go; // at the leg's start
} LegStart;

static bool ends_leg(const Search *search, const Motion *motion, int cycle) {
    const LegStart *start = search->context;
    return solver_resting_node(start->graph, &motion->player) != GRAPH_NONE &&
           field_at(search->field, player_cell(&motion->player)) <
               start->ticks_to_go - (cycle > 1 ? 0 : LEG_LENGTH);
}

static Solution solve_in_legs(Arena *arena, const Solver *solver, Motion from) {
    const Level *level = solver->field.level;
    Solution solution = {.verdict = GAVE_UP, .end = from};
    LegStart start = {.graph = solver->graph};
    while (solution.end.outcome == OUTCOME_RUNNING) {
        start.ticks_to_go = field_at(&solver->field, player_cell(&solution.end.player));
        SearchResult leg =
            solver_leg(solver, ends_leg, &start, solution.end, arena, &solution.keys);
        solution.states += leg.states;
        if (leg.outcome != SEARCH_FOUND)
            return solution;
        ARENA_PUSH(arena, solution.legs, solution.leg_count,
                   (Leg){(int)solution.end.tick, leg.cycle});
        solution.end = leg.end;
        // A burning mine would tie the next leg to this one's time.
        while (solution.end.fuse_count > 0 && solution.end.outcome == OUTCOME_RUNNING)
            motion_step(&solution.end, level, solver->rules, 0);
    }
    solution.verdict = SOLVED;
    return solution;
}

// Searches the whole level. Its keys replace the solution's if they get farther.
static SearchOutcome search_whole(Arena *arena, const Solver *solver, const Search *search,
                                  Motion from, Solution *solution) {
    Script keys = {0};
    SearchResult result = search_run(&solver->nav->scratch, search, from, arena, &keys);
    solution->states += result.states;
    int to_go = int_min(field_estimate(&solver->field, &result.end.player), FIELD_SEALED);
    if (result.outcome == SEARCH_FOUND ||
        to_go <= field_estimate(&solver->field, &solution->end.player)) {
        solution->keys = keys;
        solution->end = result.end;
        solution->leg_count = 0;
        ARENA_PUSH(arena, solution->legs, solution->leg_count, (Leg){(int)from.tick, result.cycle});
    }
    return result.outcome;
}

static int cycle_of_all(const Level *level) {
    int cycle = 1;
    for (int i = 0; i < level->trap_count; i++)
        if (level->traps[i].kind != TRAP_MINE)
            cycle = search_joint_cycle(cycle, level->traps[i].period);
    return cycle;
}

// Whether the level is impossible even with only the traps of one period; 1 leaves none.
static bool impossible_with(Arena *arena, const Solver *solver, Search search, Motion from,
                            int period, Solution *solution) {
    ArenaMark mark = arena_mark(arena);
    Level easier = level_copy(arena, solver->field.level);
    int count = easier.trap_count;
    easier.trap_count = 0;
    for (int i = 0; i < count; i++)
        if (easier.traps[i].kind != TRAP_MINE && easier.traps[i].period == period)
            easier.traps[easier.trap_count++] = easier.traps[i];
    level_index(arena, &easier);
    Field field = {&easier, solver->field.ticks};
    search.field = &field;
    search.clock = period;
    SearchResult result = search_run(&solver->nav->scratch, &search,
                                     motion_begin(from.player, from.tick), NULL, NULL);
    solution->states += result.states;
    arena_rewind(arena, mark);
    return result.outcome == SEARCH_EXHAUSTED;
}

static bool blocked_near_end(Arena *arena, const Solver *solver, const Search *search, Motion from,
                             Solution *solution) {
    const Level *level = solver->field.level;
    Cell end = player_cell(&solution->end.player);
    Area near = area_around(end, SUSPECT_RADIUS);
    int tried[MAX_RELAXED], count = 0;
    for (int i = 0; i < level->trap_count && count < MAX_RELAXED; i++) {
        const Trap *trap = &level->traps[i];
        bool fresh = trap->kind != TRAP_MINE && area_overlaps(near, trap_cells(trap));
        for (int n = 0; n < count; n++)
            fresh &= tried[n] != trap->period;
        if (!fresh)
            continue;
        tried[count++] = trap->period;
        if (impossible_with(arena, solver, *search, from, trap->period, solution))
            return true;
    }
    return false;
}

static Verdict solve_whole(Arena *arena, const Solver *solver, Motion from, Solution *solution) {
    const Level *level = solver->field.level;
    Search search = plain_search(solver, solver->full_budget);
    if (search_whole(arena, solver, &search, from, solution) == SEARCH_FOUND)
        return SOLVED;
    search.fine = true;
    if (field_at(&solver->field, player_cell(&from.player)) == FIELD_SEALED ||
        (level->trap_count > 0 && impossible_with(arena, solver, search, from, 1, solution)))
        return IMPOSSIBLE;
    int cycle = cycle_of_all(level);
    search.clock = cycle <= MAX_FINE_CYCLE ? cycle : 0;
    SearchOutcome outcome = search_whole(arena, solver, &search, from, solution);
    if (outcome == SEARCH_FOUND)
        return SOLVED;
    if (outcome == SEARCH_EXHAUSTED && search.clock == cycle)
        return IMPOSSIBLE;
    return blocked_near_end(arena, solver, &search, from, solution) ? IMPOSSIBLE : GAVE_UP;
}

Solution solver_run(Arena *arena, const Solver *solver, Motion from) {
    Solution solution = solve_in_legs(arena, solver, from);
    if (solution.verdict != SOLVED && solver->full_budget > 0)
        solution.verdict = solve_whole(arena, solver, from, &solution);
    if (solution.verdict == SOLVED && solver_replay(solver->field.level, solver->rules, from,
                                                    &solution.keys, (int)solution.end.tick)
                                              .outcome != OUTCOME_FINISHED)
        solution.verdict = GAVE_UP;
    return solution;
}

Motion solver_at_start(const Level *level) {
    return motion_begin(player_at_rest(level, level->start), 0);
}

Solution solver_solve(Arena *arena, Nav *nav, const Level *level, Rules rules) {
    Graph graph = graph_build(arena, &nav->moves, level);
    Solver solver = solver_prepare(arena, nav, &graph, level, rules, SOLVER_FULL_BUDGET);
    return solver_run(arena, &solver, solver_at_start(level));
}
