#include "bots/plan.h"

#include "base/heap.h"
#include "base/maths.h"
#include "nav/solver.h"

#include <limits.h>
#include <stdlib.h>

enum {
    RISK = 600,           // ticks that a way with no margin is worse than a safe one
    DOOMED = 4 * RISK,    // likewise, for one that seems certain death
    CONTENT_TICKS = 8000, // rehearsed, after which the best plan so far will do
    MAX_TICKS = 80000,    // rehearsed in all
    MAX_VISITS = 3,       // to a node in a trap; a safe one is visited once
    COARSE_STATES = SOLVER_LEG_BUDGET,
    FINE_STATES = 4 * SOLVER_LEG_BUDGET,
};

// The ways to make a hop, the most natural first.
static const int JUMPS[] = {0, 16, 24, 9, 4};                  // ticks
static const int LAUNCHES[] = {-CELL / 8, CELL / 4, CELL / 2}; // units past the cell's middle
static const int DELAYS[] = {0, 8, 16, 26};                    // ticks

// Where some hops have led.
typedef struct Place Place;
struct Place {
    Rehearsal rehearsal;
    const Place *parent;
    PlanStep step; // from the parent
    Window starts; // the delays that are open to the bot: none but 0 until it has rested
    bool resting;
    int depth;
    int spent; // ticks, surcharges and the risks behind it
    int cost;  // with the present risk and the way to go
};

// A hop that is yet to be tried or, without a target, a place that is yet to be left.
typedef struct {
    const Place *place;
    const Node *target;
    int surcharge;
} Lead;

typedef struct {
    Arena *arena;
    const Terrain *terrain;
    Node exit;
    Lead *leads;
    int lead_count;
    Heap open;
    const Place **visited;
    int visited_count;
    int to_beat; // a safe node with less to go ends the plan
    int ticks;   // rehearsed
    const Place *best;
} Planner;

static int risk_of(const Place *place) {
    if (place->rehearsal.window == WINDOW_ALWAYS)
        return 0;
    int margin = window_margin(place->rehearsal.window, place->starts);
    return margin == WINDOW_SHUT ? DOOMED : RISK / (margin + 1) - RISK / (WINDOW_NOW + 1);
}

static int end_of(const Rehearsal *rehearsal) {
    return rehearsal->motion.outcome == OUTCOME_FINISHED
               ? GRAPH_NONE
               : terrain_footing(rehearsal->terrain, &rehearsal->motion.player);
}

static int to_go_from(const Planner *planner, int node) {
    return node == GRAPH_NONE ? 0 : planner->terrain->to_go[node];
}

static void begin_rest(Place *place) {
    place->resting = true;
    place->starts = WINDOW_FROM_NOW;
    rehearsal_restart(&place->rehearsal);
}

static bool try_hop(Planner *planner, Lead lead, Hop hop, Place *place) {
    const Place *from = lead.place;
    *place = (Place){from->rehearsal,
                     from,
                     {hop, from->resting, GRAPH_NONE},
                     from->starts,
                     .depth = from->depth + 1};
    bool done = rehearsal_hop(&place->rehearsal, &hop);
    int ticks = place->rehearsal.ticks - from->rehearsal.ticks;
    planner->ticks += ticks;
    if (!done)
        return false;
    place->step.end = end_of(&place->rehearsal);
    place->resting = rehearsal_rest(&place->rehearsal);
    int risk = risk_of(place);
    place->spent = from->spent + ticks + lead.surcharge + (place->resting ? risk : 0);
    place->cost = place->spent + (place->resting ? 0 : risk) + to_go_from(planner, place->step.end);
    return risk < DOOMED || place->starts == WINDOW_AT_ONCE;
}

static bool on_target(const Planner *planner, const Place *place) {
    return place->step.end == GRAPH_NONE ||
           node_same(planner->terrain->graph.nodes[place->step.end], place->step.hop.target);
}

// Tries later and later steering until the hop is on target. True where it also adds no risk.
static bool try_delays(Planner *planner, Lead lead, Hop hop, Place *best) {
    bool walks = hop.jump == 0 && lead.place->rehearsal.motion.player.stance == STANCE_STAND;
    for (int i = 0; i < (walks ? 1 : COUNT_OF(DELAYS)); i++) {
        Place place;
        hop.delay = DELAYS[i];
        if (!try_hop(planner, lead, hop, &place))
            continue;
        if (place.cost < best->cost && (place.step.end != lead.place->step.end || place.resting))
            *best = place;
        if (on_target(planner, &place))
            return place.rehearsal.window == lead.place->rehearsal.window;
    }
    return false;
}

static Place best_hop(Planner *planner, Lead lead) {
    const Player *player = &lead.place->rehearsal.motion.player;
    Place best = {.cost = INT_MAX};
    bool stands = player->stance == STANCE_STAND;
    int column = stands ? planner->terrain->graph.nodes[lead.place->step.end].cell.x : 0;
    int way = stands ? int_sign(lead.target->cell.x - column) : 0;
    for (int i = 0; i < COUNT_OF(JUMPS); i++) {
        Hop hop = {*lead.target, .jump = JUMPS[i], .way = JUMPS[i] ? way : 0};
        for (int n = 0; n < (hop.way ? COUNT_OF(LAUNCHES) : 1); n++) {
            hop.launch = column * CELL + CELL / 2 + way * LAUNCHES[n];
            if (try_delays(planner, lead, hop, &best))
                return best;
        }
    }
    return best;
}

static void add_lead(Planner *planner, Lead lead, int cost) {
    heap_push(&planner->open, cost, planner->lead_count);
    ARENA_PUSH(planner->arena, planner->leads, planner->lead_count, lead);
}

static void follow(Planner *planner, Lead lead) {
    Place found = best_hop(planner, lead);
    if (found.cost == INT_MAX)
        return;
    Place *place = ARENA_NEW(planner->arena, Place, 1);
    *place = found;
    if (place->resting && to_go_from(planner, place->step.end) < planner->to_beat) {
        if (!planner->best || place->cost < planner->best->cost)
            planner->best = place;
        return;
    }
    if (place->resting)
        begin_rest(place);
    if (place->depth < PLAN_MAX_STEPS)
        add_lead(planner, (Lead){.place = place}, place->cost);
}

static bool visit(Planner *planner, const Place *place) {
    int visits = 0;
    for (int i = 0; i < planner->visited_count; i++)
        visits += planner->visited[i]->step.end == place->step.end &&
                  planner->visited[i]->resting == place->resting;
    if (visits >= (place->resting ? 1 : MAX_VISITS))
        return false;
    ARENA_PUSH(planner->arena, planner->visited, planner->visited_count, place);
    return true;
}

static void lead_from_air(Planner *planner, const Place *place, Cell here) {
    const Graph *graph = &planner->terrain->graph;
    int under = graph_node_under(graph, here);
    for (int node = 0; node < graph->node_count; node++) {
        Cell cell = graph->nodes[node].cell;
        if (node == under)
            add_lead(planner, (Lead){place, &graph->nodes[node], 0}, 0);
        else if (terrain_within_reach(here, cell) && abs(cell.x - here.x) <= 2)
            add_lead(planner, (Lead){place, &graph->nodes[node], 0}, to_go_from(planner, node));
    }
}

static void lead_on(Planner *planner, const Place *place) {
    const Terrain *terrain = planner->terrain;
    const Graph *graph = &terrain->graph;
    int node = place->step.end, so_far = place->cost - to_go_from(planner, node);
    Cell here = player_cell(&place->rehearsal.motion.player), exit = planner->exit.cell;
    if (terrain_within_reach(here, exit) && !level_solid(&terrain->level, exit.x, exit.y + 1))
        add_lead(planner, (Lead){place, &planner->exit, 0}, place->cost);
    if (node == GRAPH_NONE) {
        lead_from_air(planner, place, here);
        return;
    }
    if (!place->resting && graph_node_safe(graph, node)) // only a toe is in danger
        add_lead(planner, (Lead){place, &graph->nodes[node], 0}, place->cost);
    else if (cell_same(graph->nodes[node].cell, exit))
        add_lead(planner, (Lead){place, &planner->exit, 0}, place->cost);
    for (int i = graph->first_out[node]; i < graph->first_out[node + 1]; i++) {
        const Edge *edge = &graph->edges[i];
        add_lead(planner, (Lead){place, &graph->nodes[edge->to], terrain->surcharge[i]},
                 so_far + edge->ticks + terrain->surcharge[i] + terrain->to_go[edge->to]);
    }
}

// Where the bot is or, if it can stop safely, where it would.
static Place first_place(const Rehearsal *now) {
    Place place = {*now, .starts = WINDOW_AT_ONCE};
    if (rehearsal_rest(&place.rehearsal))
        begin_rest(&place);
    place.step.end = terrain_footing(now->terrain, &place.rehearsal.motion.player);
    return place;
}

static int to_beat_from(const Place *first) {
    return first->resting ? int_max(first->rehearsal.terrain->to_go[first->step.end], 1) : INT_MAX;
}

Plan plan_hops(Arena *scratch, const Rehearsal *now) {
    ArenaMark mark = arena_mark(scratch);
    Place first = first_place(now);
    Planner planner = {scratch,
                       now->terrain,
                       {now->terrain->level.exit, NODE_STAND},
                       .open = {.arena = scratch},
                       .to_beat = to_beat_from(&first)};
    first.cost = to_go_from(&planner, first.step.end);
    add_lead(&planner, (Lead){.place = &first}, 0);
    for (int cost, number; planner.ticks < MAX_TICKS && heap_pop(&planner.open, &cost, &number);) {
        if (planner.best && (cost >= planner.best->cost || planner.ticks > CONTENT_TICKS))
            break;
        Lead lead = planner.leads[number];
        if (lead.target)
            follow(&planner, lead);
        else if (visit(&planner, lead.place))
            lead_on(&planner, lead.place);
    }
    Plan plan = {.count = planner.best ? planner.best->depth : 0};
    for (const Place *place = planner.best; place && place->parent; place = place->parent)
        plan.steps[place->depth - 1] = place->step;
    arena_rewind(scratch, mark);
    return plan;
}

static bool gains_ground(const Search *search, const Motion *motion, int cycle) {
    (void)cycle;
    const Place *first = search->context;
    const Terrain *terrain = first->rehearsal.terrain;
    int node = solver_resting_node(&terrain->graph, &motion->player);
    return node != GRAPH_NONE && terrain->to_go[node] < to_beat_from(first);
}

Plan plan_by_solver(Arena *scratch, Arena *arena, const Rehearsal *now, bool fine) {
    const Terrain *terrain = now->terrain;
    Place first = first_place(now);
    Search search = {.field = &terrain->field,
                     .rules = now->rules,
                     .budget = fine ? FINE_STATES : COARSE_STATES,
                     .rhythm = terrain->rhythm,
                     .fine = fine,
                     .goal = gains_ground,
                     .context = &first};
    Script *script = ARENA_NEW(arena, Script, 1);
    int start = (int)first.rehearsal.motion.tick;
    SearchResult result = search_run(scratch, &search, first.rehearsal.motion, arena, script);
    if (result.outcome != SEARCH_FOUND)
        return (Plan){0};
    for (int i = 0; i < script->count; i++)
        script->changes[i].tick -= start;
    Rehearsal end = {terrain, .motion = result.end};
    Hop hop = {.script = script, .script_ticks = (int)result.end.tick - start};
    return (Plan){{{hop, first.resting, end_of(&end)}}, 1};
}

bool plan_rehearse(const Plan *plan, int first, Rehearsal *rehearsal) {
    for (int i = first; i < plan->count && (i == first || !plan->steps[i].from_rest); i++) {
        if (!rehearsal_hop(rehearsal, &plan->steps[i].hop))
            return false;
        if (rehearsal->motion.outcome == OUTCOME_FINISHED)
            return true;
        if (end_of(rehearsal) != plan->steps[i].end)
            return false;
    }
    return rehearsal_rest(rehearsal);
}
