#include "gen/placing.h"

#include "base/heap.h"
#include "base/maths.h"
#include "gen/survey.h"
#include "nav/routes.h"

enum {
    MINE_PERIOD = 54,  // ticks: a fuse of 0.7 s, then the blast
    MINE_PERCENT = 70, // that each mine which the recipe allows is tried
    MAX_TRIES = 8,     // fitting patterns whose graph is built, for one trap

    NOISE = 1000,      // in the order of patterns
    KIND_NOISE = 1500, // likewise, drawn once for each kind of trap
};

typedef struct {
    Arena *arena;
    const Moves *moves;
    const Patterns *patterns;
    const Recipe *recipe;
    Rng *rng;
    Draft *draft;
    Survey survey; // of the draft
} Placing;

// A pattern whose first node is the route's node `index`.
typedef struct {
    const Pattern *pattern;
    int index;
} Site;

static char plot_of(const Draft *draft, Node node) {
    return draft->cells[node.cell.y][node.cell.x];
}

static bool trap_free(const Placing *placing, Node node) {
    int number = graph_find(&placing->survey.graph, node);
    return number != GRAPH_NONE && graph_node_safe(&placing->survey.graph, number);
}

static Cell corner_of(const Route *route, Site site) {
    Cell at = route->nodes[site.index].cell, first = site.pattern->nodes[0].cell;
    return (Cell){at.x - first.x, at.y - first.y};
}

// C0 to C3.
static bool fits(const Placing *placing, const Route *route, Site site) {
    const Pattern *pattern = site.pattern;
    Cell corner = corner_of(route, site);
    for (int i = 0; i < pattern->node_count; i++) {
        Node node = pattern->nodes[i];
        node.cell = cell_shifted(node.cell, corner);
        if (!node_same(node, route->nodes[site.index + i]))
            return false;
    }
    return pattern_fits(placing->patterns, pattern, corner, placing->draft) &&
           trap_free(placing, route->nodes[site.index - 1]) &&
           trap_free(placing, route->nodes[site.index + pattern->node_count]);
}

// Ticks from the pattern's first node to its node in `cell`.
static int travel_time(const Placing *placing, const Route *route, Site site, Cell cell) {
    const Graph *graph = &placing->survey.graph;
    int ticks = 0;
    for (int i = site.index; !cell_same(route->nodes[i].cell, cell); i++) {
        int from = graph_find(graph, route->nodes[i]);
        const Edge *edge = from == GRAPH_NONE
                               ? NULL
                               : graph_edge(graph, from, graph_find(graph, route->nodes[i + 1]));
        ticks += edge ? edge->ticks : 0;
    }
    return ticks;
}

// Returns the index of the first node with a mine, or else the site's.
static int lay_mines(Placing *placing, const Route *route, Site site, Draft *draft) {
    int first = site.index;
    for (int left = placing->recipe->mines; left > 0 && rng_percent(placing->rng, MINE_PERCENT);
         left--) {
        Node node = route->nodes[first - 1];
        if (first < 2 || node.kind != NODE_STAND || plot_of(draft, node) != PLOT_AIR ||
            !draft_solid(draft, node.cell.x, node.cell.y + 1) ||
            !trap_free(placing, route->nodes[first - 2]))
            break;
        draft->cells[node.cell.y][node.cell.x] = PLOT_TRAP;
        if (draft->cells[node.cell.y + 1][node.cell.x] == PLOT_ROCK)
            draft->cells[node.cell.y + 1][node.cell.x] = PLOT_FIXED_ROCK;
        draft->traps[draft->trap_count++] =
            (Trap){TRAP_MINE, node.cell, .period = MINE_PERIOD, .height = 1};
        first--;
    }
    return first;
}

// Obliges a node to stay open, so that no later trap takes it; false where it is already lost.
static bool keep_safe(Draft *draft, Node node) {
    if (plot_of(draft, node) == PLOT_AIR)
        draft->cells[node.cell.y][node.cell.x] = PLOT_FIXED_AIR;
    Cell support = node_support(node);
    return plot_of(draft, node) == PLOT_FIXED_AIR && draft_solid(draft, support.x, support.y);
}

static bool apply(Placing *placing, const Route *route, Site site, Draft *draft) {
    const Pattern *pattern = site.pattern;
    Cell corner = corner_of(route, site);
    int period = rng_between(placing->rng, placing->recipe->cycle_min, placing->recipe->cycle_max);
    int phase = rng_below(placing->rng, period);
    pattern_apply(placing->patterns, pattern, corner, draft);
    for (int i = 0; i < pattern->trap_count; i++) {
        Trap trap = pattern->traps[i];
        trap.cell = cell_shifted(trap.cell, corner);
        trap.period = period;
        trap.phase = int_wrap(phase - travel_time(placing, route, site, trap.cell), period);
        draft->traps[draft->trap_count++] = trap;
    }
    int first = lay_mines(placing, route, site, draft);
    return keep_safe(draft, route->nodes[first - 1]) &&
           keep_safe(draft, route->nodes[site.index + pattern->node_count]);
}

// Counts the pairs of doors with a trap-free path, and gives one such path.
static int free_paths(Arena *arena, const Survey *survey, Route *one) {
    int count = 0;
    for (int from = 0; from < survey->port_count; from++) {
        Paths paths = graph_paths(arena, &survey->graph, survey->ports[from], GRAPH_TRAP_FREE);
        for (int to = 0; to < survey->port_count; to++)
            if (to != from && paths.weight[survey->ports[to]] != GRAPH_NONE && !count++ && one)
                *one = route_along(arena, &survey->graph, paths, survey->ports[to]);
    }
    return count;
}

// The sites of at most `max_nodes` nodes and `max_traps` traps, in a random order in which no kind
// of trap is favoured for fitting in more places.
static Heap list_sites(Placing *placing, const Route *route, int max_nodes, int max_traps) {
    Heap sites = {.arena = placing->arena};
    int kind_order[TRAP_KINDS];
    for (int kind = 0; kind < TRAP_KINDS; kind++)
        kind_order[kind] = rng_below(placing->rng, kind == TRAP_SAW ? KIND_NOISE / 2 : KIND_NOISE);
    for (int number = 0; number < placing->patterns->count; number++) {
        const Pattern *pattern = &placing->patterns->patterns[number];
        if ((pattern->kinds & ~placing->recipe->trap_kinds) || pattern->node_count > max_nodes ||
            pattern->trap_count > max_traps ||
            placing->draft->trap_count + pattern->trap_count + RECIPE_MAX_MINES > DRAFT_MAX_TRAPS)
            continue;
        for (int index = 1; index + pattern->node_count < route->count; index++)
            if (fits(placing, route, (Site){pattern, index}))
                heap_push(&sites,
                          kind_order[pattern->traps[0].kind] + rng_below(placing->rng, NOISE),
                          number * route->count + index);
    }
    return sites;
}

// Places one pattern that keeps the room sound (C4). Given the number of `free_pairs`, it prefers
// one that lowers it.
static bool place_one(Placing *placing, const Route *route, int max_nodes, int free_pairs) {
    enum { CHAIN_SHARE = 45 }; // percent from which a recipe has chained traps
    int max_traps = placing->recipe->trap_share >= CHAIN_SHARE ? PATTERN_MAX_TRAPS : 1;
    Heap sites = list_sites(placing, route, max_nodes, max_traps);
    Draft chosen;
    Survey survey = {0};
    for (int tries = 0, order, number; tries < MAX_TRIES && heap_pop(&sites, &order, &number);) {
        Site site = {&placing->patterns->patterns[number / route->count], number % route->count};
        Draft trial = *placing->draft;
        if (!apply(placing, route, site, &trial))
            continue;
        tries++;
        Survey after = survey_take(placing->arena, placing->moves, &trial);
        bool closes = free_pairs == 0 || free_paths(placing->arena, &after, NULL) < free_pairs;
        if ((!closes && survey.level) || !survey_sound(placing->arena, &after))
            continue;
        chosen = trial;
        survey = after;
        if (closes)
            break;
    }
    if (!survey.level)
        return false;
    *placing->draft = chosen;
    placing->survey = survey;
    return true;
}

static bool close_free_paths(Placing *placing, int max_blocks) {
    Route route;
    for (int blocks = 0, pairs; (pairs = free_paths(placing->arena, &placing->survey, &route));)
        if (blocks++ == max_blocks || !place_one(placing, &route, PATTERN_MAX_NODES, pairs))
            return false;
    return true;
}

// C5: how many nodes the next pattern on a route may have. Each stretch of traps also takes the
// node on which the player waits for it. An alternative's two ends belong to other routes.
static int room_on(const Placing *placing, const Route *route, bool alternative) {
    int room = placing->recipe->trap_share * (route->count - (alternative ? 2 : 0)) / 100;
    bool before = false;
    for (const Node *node = route->nodes; node < route->nodes + route->count; node++) {
        bool trapped = level_tile(placing->survey.level, node->cell.x, node->cell.y) & TILE_TRAP;
        room -= trapped + (trapped && !before);
        before = trapped;
    }
    return room - 1;
}

bool placing_run(Arena *scratch, const Moves *moves, const Patterns *patterns, const Recipe *recipe,
                 int max_blocks, Rng *rng, Draft *draft) {
    ArenaMark mark = arena_mark(scratch);
    Placing placing = {
        scratch, moves, patterns, recipe, rng, draft, survey_take(scratch, moves, draft)};
    if (!close_free_paths(&placing, max_blocks)) {
        arena_rewind(scratch, mark);
        return false;
    }
    Routes routes = routes_find(scratch, &placing.survey.graph, placing.survey.ports,
                                placing.survey.port_count);
    for (int i = 0; i < routes.count; i++)
        while (place_one(&placing, &routes.routes[i],
                         room_on(&placing, &routes.routes[i], i >= routes.main_count), 0))
            continue;
    bool closed = close_free_paths(&placing, 1); // a new roof may be a new way
    arena_rewind(scratch, mark);
    return closed;
}
