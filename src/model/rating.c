#include "model/rating.h"

#include "base/heap.h"
#include "model/trace.h"

#include <limits.h>
#include <math.h>

// Chances multiply, so their logarithms add. An edge's own weight is added at this rate, at which
// it only breaks ties.
static const double COST_PER_NAT = 1 << 20;

// An allowance pays for the nodes searched beyond so many for each of the graph's, at this price.
enum { FREE_VISITS = 8, STATES_A_VISIT = 32 };

// The best way so far to a node without a mine: from another such, and last along `edge`.
typedef struct {
    bool seen, settled;
    int cost, origin;
    const Edge *edge;
} Arrival;

typedef struct {
    Arena *arena; // for the rating
    Arena *scratch;
    const ChallengeModel *model;
    Ground *ground;
    Arrival *arrivals; // by node
    Rated *easiest;    // by obstacle; its chance is 0 until it is met
    Heap open;
    int64_t *allowance;
} Finder;

static Rated rate(const Finder *finder, Challenge challenge) {
    return (Rated){challenge, challenge_chance(finder->model, &challenge)};
}

static int rate_edge(const Finder *finder, int origin, const Edge *edge,
                     Rated rated[GROUND_MAX_MET]) {
    int traps[GROUND_MAX_MET], count = ground_traps_along(finder->ground, edge, origin, traps);
    for (int i = 0; i < count; i++)
        rated[i] = rate(finder, ground_challenge(finder->ground, edge, traps[i]));
    return count;
}

static bool is_goal(const Ground *ground, int node) {
    return terrain_by_exit(&ground->terrain.level, ground->terrain.graph.nodes[node]);
}

static void relax(Finder *finder, int origin, const Edge *edge) {
    const Ground *ground = finder->ground;
    Rated rated[GROUND_MAX_MET];
    int count = rate_edge(finder, origin, edge, rated);
    if (count == 0 && ground_mined(ground, edge->to) && !is_goal(ground, edge->to))
        return; // part of a longer substitute edge
    double cost = (double)finder->arrivals[origin].cost + ground->approaches[edge->from].weight +
                  edge->weight;
    for (int i = 0; i < count; i++) {
        Rated *easiest = &finder->easiest[ground->obstacle[rated[i].challenge.trap]];
        if (rated[i].chance > easiest->chance)
            *easiest = rated[i];
        cost -= round(COST_PER_NAT * log(rated[i].chance));
    }
    Arrival arrival = {true, false, (int)fmin(cost, INT_MAX), origin, edge};
    Arrival *known = &finder->arrivals[edge->to];
    if (known->seen && known->cost <= arrival.cost)
        return;
    *known = arrival;
    heap_push(&finder->open, arrival.cost, edge->to);
}

// Returns the goal that is easiest to reach, or GRAPH_NONE. It goes on past that, to meet all
// obstacles.
static int search(Finder *finder, int start) {
    Ground *ground = finder->ground;
    const Graph *graph = &ground->terrain.graph;
    int goal = GRAPH_NONE, free_visits = FREE_VISITS * graph->node_count;
    finder->arrivals[start] = (Arrival){.seen = true};
    heap_push(&finder->open, 0, start);
    for (int cost, origin; heap_pop(&finder->open, &cost, &origin);) {
        if (finder->arrivals[origin].settled)
            continue;
        finder->arrivals[origin].settled = true;
        if (goal == GRAPH_NONE && is_goal(ground, origin))
            goal = origin;
        ground_spread(finder->scratch, ground, origin, false);
        for (int n = 0; n < ground->reached_count; n++) {
            if (free_visits > 0)
                free_visits--;
            else if ((*finder->allowance -= STATES_A_VISIT) <= 0)
                return GRAPH_NONE;
            int node = ground->reached[n];
            for (int i = graph->first_out[node]; i < graph->first_out[node + 1]; i++)
                relax(finder, origin, &graph->edges[i]);
        }
    }
    return goal;
}

static void add_challenge(const Finder *finder, Rating *rating, Rated rated) {
    ARENA_PUSH(finder->arena, rating->challenges, rating->count, rated);
    rating->success *= rated.chance;
    rating->met[rated.challenge.kind]++;
    rating->met[TRAP_MINE] += rated.challenge.mines;
    finder->easiest[finder->ground->obstacle[rated.challenge.trap]].chance = 0;
}

static void add_node(const Finder *finder, Route *path, int node) {
    ARENA_PUSH(finder->arena, path->nodes, path->count, finder->ground->terrain.graph.nodes[node]);
}

static void add_substitute_edge(const Finder *finder, Rating *rating, const Arrival *arrival) {
    Ground *ground = finder->ground;
    Route *path = &rating->path;
    ground_spread(finder->scratch, ground, arrival->origin, false);
    int first = path->count;
    add_node(finder, path, arrival->edge->to);
    for (int node = arrival->edge->from; node != arrival->origin;
         node = ground->approaches[node].via)
        add_node(finder, path, node);
    route_reverse_from(path, first);
    Rated rated[GROUND_MAX_MET];
    int count = rate_edge(finder, arrival->origin, arrival->edge, rated);
    for (int i = 0; i < count; i++)
        add_challenge(finder, rating, rated[i]);
}

static Rating along_graph(const Finder *finder, int start, int goal) {
    Rating rating = {.passable = true, .success = 1};
    int *backwards = NULL, count = 0;
    for (int node = goal; node != start; node = finder->arrivals[node].origin)
        ARENA_PUSH(finder->scratch, backwards, count, node);
    add_node(finder, &rating.path, start);
    while (count > 0)
        add_substitute_edge(finder, &rating, &finder->arrivals[backwards[--count]]);
    return rating;
}

static Rating along_solution(const Finder *finder, Nav *nav) {
    const Terrain *terrain = &finder->ground->terrain;
    if (*finder->allowance <= 0)
        return (Rating){0};
    Solver solver = solver_prepare(finder->scratch, nav, &terrain->graph, &terrain->level,
                                   RULES_DEFAULT, SOLVER_FULL_BUDGET);
    Solution solution = solver_run(finder->scratch, &solver, solver_at_start(&terrain->level));
    *finder->allowance -= solution.states;
    if (solution.verdict != SOLVED)
        return (Rating){0};
    Rating rating = {.passable = true, .success = 1};
    Tracer tracer = tracer_begin(finder->scratch, finder->ground);
    Sim sim = sim_begin(&terrain->level, RULES_DEFAULT);
    for (int cursor = 0, last = GRAPH_NONE; sim.motion.tick < solution.end.tick;) {
        int node = terrain_footing(terrain, &sim.motion.player);
        if (node != GRAPH_NONE && node != last)
            add_node(finder, &rating.path, last = node);
        sim_step(&sim, &terrain->level, script_keys(&solution.keys, (int)sim.motion.tick, &cursor));
        tracer_watch(&tracer, &sim);
    }
    for (int i = 0; i < tracer.count; i++)
        add_challenge(finder, &rating, rate(finder, tracer.traces[i].challenge));
    return rating;
}

Rating rating_within(Arena *arena, Nav *nav, const ChallengeModel *model, Ground *ground,
                     int64_t *allowance) {
    const Graph *graph = &ground->terrain.graph;
    const Level *level = &ground->terrain.level;
    Arena scratch = {0};
    Finder finder = {arena, &scratch, model, ground, .open = {.arena = &scratch}};
    finder.allowance = allowance;
    finder.easiest = ARENA_NEW(&scratch, Rated, level->trap_count);
    ArenaMark mark = arena_mark(&scratch);
    finder.arrivals = ARENA_NEW(&scratch, Arrival, graph->node_count);
    int start = graph_node_under(graph, level->start), goal = search(&finder, start);
    if (goal == GRAPH_NONE)
        arena_rewind(&scratch, mark); // the solver needs the memory
    Rating rating =
        goal == GRAPH_NONE ? along_solution(&finder, nav) : along_graph(&finder, start, goal);
    for (int trap = 0; trap < level->trap_count; trap++)
        if (finder.easiest[trap].chance > 0)
            ARENA_PUSH(arena, rating.avoided, rating.avoided_count, finder.easiest[trap]);
    arena_free(&scratch);
    return rating;
}

Rating rating_on(Arena *arena, Nav *nav, const ChallengeModel *model, Ground *ground) {
    return rating_within(arena, nav, model, ground, &(int64_t){INT64_MAX});
}

Rating rating_of(Arena *arena, Nav *nav, const ChallengeModel *model, const Level *level) {
    return rating_on(arena, nav, model, ground_build(arena, &nav->moves, level));
}
