#include "nav/proof.h"

#include "base/heap.h"

enum { FREE_PASS_BUDGET = 8000 }; // states in a coarse search

typedef struct {
    const Graph *graph;
    bool *marked; // by node
} NodeSet;

static bool rests_on_marked(const Search *search, const Motion *motion, int cycle) {
    (void)cycle;
    const NodeSet *set = search->context;
    int node = solver_resting_node(set->graph, &motion->player);
    return node != GRAPH_NONE && (!set->marked || set->marked[node]);
}

// Marks a node and, for one on a floor, the safe nodes that are a walk away.
static void mark_floor(const NodeSet *set, int node) {
    set->marked[node] = true;
    for (int step = -1; step <= 1 && set->graph->nodes[node].kind == NODE_STAND; step += 2) {
        Node next = set->graph->nodes[node];
        for (;;) {
            next.cell.x += step;
            int number = graph_find(set->graph, next);
            if (number == GRAPH_NONE || !graph_node_safe(set->graph, number))
                break;
            set->marked[number] = true;
        }
    }
}

static bool escapes(const Solver *solver, const NodeSet *home, int node) {
    Motion from = motion_begin(node_player(solver->field.level, home->graph->nodes[node]), 0);
    return solver_leg(solver, rests_on_marked, home, from, NULL, NULL).outcome == SEARCH_FOUND;
}

static bool mark_footing(const Search *search, const Motion *motion, int cycle) {
    (void)cycle;
    const NodeSet *set = search->context;
    int node = graph_node_of(set->graph, &motion->player);
    if (node != GRAPH_NONE)
        set->marked[node] = true;
    return false;
}

// The nodes that the player can get to, traps aside.
static NodeSet explore(Arena *arena, const Solver *solver) {
    NodeSet reached = {solver->graph, ARENA_NEW(arena, bool, solver->graph->node_count)};
    Level endless = *solver->field.level;
    endless.exit = (Cell){-1, -1};
    Field field = {&endless, solver->field.ticks};
    Search search = {.field = &field,
                     .rules = solver->rules,
                     .traps = TRAPS_IGNORED,
                     .budget = SOLVER_FULL_BUDGET,
                     .clock = 1,
                     .goal = mark_footing,
                     .context = &reached};
    search_run(&solver->nav->scratch, &search, solver_at_start(&endless), NULL, NULL);
    return reached;
}

int proof_pits(Arena *arena, const Solver *solver, bool only_reachable, Cell **pits) {
    const Graph *graph = solver->graph;
    NodeSet home = {graph, ARENA_NEW(arena, bool, graph->node_count)};
    NodeSet done = {graph, ARENA_NEW(arena, bool, graph->node_count)}, reached = {0};
    Heap nearest = {.arena = arena};
    for (int node = 0; node < graph->node_count; node++) {
        int ticks = field_at(&solver->field, graph->nodes[node].cell);
        if (graph_node_safe(graph, node) && (ticks < FIELD_SEALED || !only_reachable))
            heap_push(&nearest, ticks, node);
    }
    int count = 0;
    *pits = NULL;
    for (int ticks, node; heap_pop(&nearest, &ticks, &node);) {
        if (home.marked[node] || done.marked[node] || (reached.marked && !reached.marked[node]))
            continue;
        if (escapes(solver, &home, node)) {
            mark_floor(&home, node);
            continue;
        }
        if (solver->full_budget > 0 && ticks < FIELD_SEALED) {
            heap_push(&nearest, FIELD_SEALED, node); // its way out may end on a node not yet marked
            continue;
        }
        if (only_reachable && !reached.marked)
            reached = explore(arena, solver);
        if (reached.marked && !reached.marked[node])
            continue;
        mark_floor(&done, node);
        ARENA_PUSH(arena, *pits, count, graph->nodes[node].cell);
        if (!only_reachable)
            break; // one is enough to turn a candidate down
    }
    return count;
}

Flaw proof_of_level(Arena *arena, Nav *nav, const Graph *graph, int full_budget) {
    ArenaMark mark = arena_mark(arena);
    const Level levels[] = {level_reversed(graph->level), *graph->level};
    Flaw flaw = FLAW_NONE;
    Solver solver;
    for (int i = 0; i < 2 && !flaw; i++) {
        solver = solver_prepare(arena, nav, graph, &levels[i], RULES_STRICT, full_budget);
        Solution solution = solver_run(arena, &solver, solver_at_start(&levels[i]));
        bool in_legs = solution.verdict == SOLVED && solution.legs[0].cycle <= SOLVER_MAX_WAIT;
        if (!in_legs)
            flaw = i ? FLAW_NO_WAY_ON : FLAW_NO_WAY_BACK;
    }
    Cell *pits;
    if (!flaw && proof_pits(arena, &solver, false, &pits) > 0)
        flaw = FLAW_PIT;
    arena_rewind(arena, mark);
    return flaw;
}

bool proof_of_drawing(Nav *nav, const Level *level, Rules rules, int budget, const char *path,
                      Error *finding) {
    Arena arena = {0};
    Graph graph = graph_build(&arena, &nav->moves, level);
    Solver solver = solver_prepare(&arena, nav, &graph, level, rules, budget);
    Solution solution = solver_run(&arena, &solver, solver_at_start(level));
    Cell farthest = player_cell(&solution.end.player), *pits;
    bool passes = true;
    if (solution.verdict != SOLVED)
        passes = FAIL(finding, path, 0, "%s; the farthest place reached is x=%d y=%d",
                      solution.verdict == IMPOSSIBLE
                          ? "impossible: there is no way to the exit"
                          : "gave up: no way to the exit was found ('foothold-lab solve "
                            "--budget' searches longer)",
                      farthest.x, farthest.y);
    else if (proof_pits(&arena, &solver, true, &pits) > 0)
        passes = FAIL(finding, path, 0, "pit: no way to the exit was found from x=%d y=%d", pits->x,
                      pits->y);
    arena_free(&arena);
    return passes;
}

bool proof_of_visit(Arena *arena, Nav *nav, const Graph *graph, Cell from, Cell cell) {
    ArenaMark mark = arena_mark(arena);
    Level level = *graph->level;
    level.start = from;
    level.exit = cell;
    Solver solver = solver_prepare(arena, nav, graph, &level, RULES_STRICT, 0);
    Solution there = solver_run(arena, &solver, solver_at_start(&level));
    bool proven = there.verdict == SOLVED;
    if (proven) {
        level.exit = from;
        solver.field = field_build(arena, graph, &level);
        there.end.outcome = OUTCOME_RUNNING;
        proven =
            solver_leg(&solver, rests_on_marked, &(NodeSet){graph, NULL}, there.end, NULL, NULL)
                .outcome == SEARCH_FOUND;
    }
    arena_rewind(arena, mark);
    return proven;
}

// Whether rock and trap cells together wall the exit off, so that no search is needed.
static bool cut_by_traps(Arena *arena, const Level *level) {
    bool *seen = ARENA_NEW(arena, bool, level_slot_count(level));
    Cell *queue = ARENA_NEW(arena, Cell, level_slot_count(level));
    queue[0] = level->start;
    for (int i = 0, count = 1; i < count; i++) {
        if (cell_same(queue[i], level->exit))
            return false;
        for (Side side = 0; side < SIDE_NONE; side++) {
            Cell next = cell_towards(queue[i], side);
            int slot = level_slot(level, next.x, next.y);
            if (!seen[slot] && !(level->tiles[slot] & (TILE_SOLID | TILE_TRAP)))
                queue[count++] = next;
            seen[slot] = true;
        }
    }
    return true;
}

bool proof_of_free_pass(Arena *arena, Nav *nav, const Graph *graph, const Level *level,
                        Scrutiny scrutiny) {
    bool fine = scrutiny != SCRUTINY_QUICK, whole_cells = scrutiny != SCRUTINY_SPIKES;
    if (whole_cells && cut_by_traps(arena, level))
        return false;
    Field field = field_build(arena, graph, level);
    Rules rules = RULES_DEFAULT;
    if (!fine) // it can jump only on every fourth tick, and must not miss the last
        rules.coyote_ticks += HOLD_TICKS;
    Search search = {.field = &field,
                     .rules = rules,
                     .traps = whole_cells ? TRAPS_FORBIDDEN : TRAPS_OUT_OF_REACH,
                     .budget = fine ? SOLVER_FULL_BUDGET : FREE_PASS_BUDGET,
                     .clock = 1,
                     .fine = fine};
    return search_run(&nav->scratch, &search, solver_at_start(level), NULL, NULL).outcome ==
           SEARCH_FOUND;
}
