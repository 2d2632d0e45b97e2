#include "director/planner.h"

#include "director/junctions.h"

#include <math.h>

static const double DISCOUNT = 0.95, DEATH_REWARD = -1;
static const double ROUNDING = 1e-11; // of an outlook, where no reward is above 1
enum { MAX_ROUNDS = 1000 };

// Q, the worth of serving a state, is gain + keep * U of its junction.
typedef struct {
    double gain, keep;
    int junction;
    int state;
} Outlook;

// Of junctions, in the order of their adding.
typedef struct {
    int *items, count;
    bool *holds;
} Set;

struct Planner {
    const SegmentGraph *graph;
    Junctions junctions;
    Outlook *outlooks; // by state
    double margin;     // within which two outlooks are equal

    // By junction.
    Outlook *choices; // a copy of the chosen successor's
    double *utilities;
    bool *on_path;
    int *path;

    Set stale;   // their utility may be wrong
    Set doubted; // their choice may not be the best
    Set touched; // either, at some time in this plan
};

static Set set_create(Arena *arena, int size) {
    return (Set){ARENA_NEW(arena, int, size), 0, ARENA_NEW(arena, bool, size)};
}

static inline void set_add(Set *set, int item) {
    if (!set->holds[item])
        set->items[set->count++] = item;
    set->holds[item] = true;
}

static void set_clear(Set *set) {
    while (set->count > 0)
        set->holds[set->items[--set->count]] = false;
}

static const GraphState *state_of(const Planner *planner, int junction) {
    return &planner->graph->states[planner->junctions.items[junction].state];
}

Planner *planner_create(Arena *arena, const SegmentGraph *graph) {
    Planner *planner = ARENA_NEW(arena, Planner, 1);
    Junctions junctions = junctions_find(arena, graph);
    *planner = (Planner){.graph = graph,
                         .junctions = junctions,
                         .outlooks = ARENA_NEW(arena, Outlook, graph->count),
                         .margin = ROUNDING,
                         .choices = ARENA_NEW(arena, Outlook, junctions.count),
                         .utilities = ARENA_NEW(arena, double, junctions.count),
                         .on_path = ARENA_NEW(arena, bool, junctions.count),
                         .path = ARENA_NEW(arena, int, junctions.count),
                         .stale = set_create(arena, junctions.count),
                         .doubted = set_create(arena, junctions.count),
                         .touched = set_create(arena, junctions.count)};
    for (int junction = 0; junction < junctions.count; junction++)
        planner->choices[junction].state = state_of(planner, junction)->successors[0];
    return planner;
}

// `then` is what follows the state.
static void read_belief(Planner *planner, const Mdp *mdp, int state, Outlook then) {
    const Belief *belief = &mdp->beliefs[state];
    double gain = belief->win * belief->reward + (1 - belief->win) * DEATH_REWARD;
    double keep = belief->win * DISCOUNT;
    planner->outlooks[state] =
        (Outlook){gain + keep * then.gain, keep * then.keep, then.junction, state};
    if (ROUNDING * fabs(gain) > planner->margin)
        planner->margin = ROUNDING * fabs(gain);
}

static void read_junction(Planner *planner, const Mdp *mdp, int index) {
    const Junction *junction = &planner->junctions.items[index];
    read_belief(planner, mdp, junction->state, (Outlook){.keep = 1, .junction = index});
    for (int i = 0; i < junction->passages.count; i++) {
        int state = junction->passages.items[i];
        read_belief(planner, mdp, state,
                    planner->outlooks[planner->graph->states[state].successors[0]]);
    }
    set_add(&planner->stale, index);
}

static void read_changes(Planner *planner, Mdp *mdp) {
    bool all = mdp->change_count > MDP_MAX_CHANGES;
    for (int i = 0; i < (all ? planner->junctions.count : mdp->change_count); i++)
        read_junction(planner, mdp, all ? i : planner->junctions.of[mdp->changes[i]]);
    mdp->change_count = 0;
}

// What a stale junction is worth bears on every source's choice, and on the utility of those that
// have chosen it.
static void spread(Planner *planner) {
    for (int i = 0; i < planner->stale.count; i++) {
        int junction = planner->stale.items[i];
        IndexList sources = planner->junctions.items[junction].sources;
        planner->choices[junction] = planner->outlooks[planner->choices[junction].state];
        set_add(&planner->doubted, junction);
        for (int j = 0; j < sources.count; j++) {
            set_add(&planner->doubted, sources.items[j]);
            if (planner->choices[sources.items[j]].junction == junction)
                set_add(&planner->stale, sources.items[j]);
        }
    }
}

static inline double value_of(const Planner *planner, const Outlook *outlook) {
    return outlook->gain + outlook->keep * planner->utilities[outlook->junction];
}

static inline double worth(const Planner *planner, int state) {
    return value_of(planner, &planner->outlooks[state]);
}

// U of a junction that the policy leads back to.
static double loop_utility(const Planner *planner, int first) {
    double gain = 0, keep = 1;
    int junction = first;
    do {
        const Outlook *step = &planner->choices[junction];
        gain += keep * step->gain;
        keep *= step->keep;
        junction = step->junction;
    } while (junction != first);
    return gain / (1 - keep);
}

// Leaves no junction stale.
static void evaluate(Planner *planner) {
    Set *stale = &planner->stale;
    for (int i = 0; i < stale->count; i++) {
        int length = 0, junction = stale->items[i];
        for (; stale->holds[junction]; junction = planner->choices[junction].junction) {
            stale->holds[junction] = false;
            planner->on_path[junction] = true;
            planner->path[length++] = junction;
        }
        if (planner->on_path[junction])
            planner->utilities[junction] = loop_utility(planner, junction);
        while (length > 0) {
            junction = planner->path[--length];
            planner->utilities[junction] = value_of(planner, &planner->choices[junction]);
            planner->on_path[junction] = false;
        }
    }
    stale->count = 0;
}

static inline double best_worth(const Planner *planner, const int *states, int count) {
    double best = -INFINITY;
    for (int i = 0; i < count; i++) {
        double next = worth(planner, states[i]);
        best = next > best ? next : best;
    }
    return best;
}

// The first state that is worth `least`, which one of them is.
static int first_worth(const Planner *planner, const int *states, double least) {
    while (worth(planner, *states) < least)
        states++;
    return *states;
}

// Each gain is used at once, so it can travel far in one round.
static void improve(Planner *planner) {
    for (int i = 0; i < planner->doubted.count; i++) {
        int junction = planner->doubted.items[i];
        const GraphState *state = state_of(planner, junction);
        Outlook *choice = &planner->choices[junction];
        double best = best_worth(planner, state->successors, state->successor_count);
        if (best > value_of(planner, choice) + planner->margin) {
            *choice = planner->outlooks[first_worth(planner, state->successors, best)];
            set_add(&planner->stale, junction);
        }
        planner->utilities[junction] = value_of(planner, choice);
        set_add(&planner->touched, junction);
    }
    set_clear(&planner->doubted);
}

static void write_junction(const Planner *planner, Mdp *mdp, int *policy, int index) {
    const Junction *junction = &planner->junctions.items[index];
    double utility = value_of(planner, &planner->choices[index]);
    policy[junction->state] =
        first_worth(planner, state_of(planner, index)->successors, utility - planner->margin);
    mdp->beliefs[junction->state].utility = utility;
    for (int i = 0; i < junction->passages.count; i++) {
        int state = junction->passages.items[i];
        policy[state] = planner->graph->states[state].successors[0];
        mdp->beliefs[state].utility = worth(planner, policy[state]);
    }
}

void planner_solve(Planner *planner, Mdp *mdp, int *policy) {
    read_changes(planner, mdp);
    for (int round = 0; planner->stale.count > 0 && round < MAX_ROUNDS; round++) {
        spread(planner);
        evaluate(planner);
        improve(planner);
    }
    for (int i = 0; i < planner->touched.count; i++)
        write_junction(planner, mdp, policy, planner->touched.items[i]);
    set_clear(&planner->touched);
    double best = best_worth(planner, mdp->starts, mdp->start_count);
    policy[GRAPH_START] = first_worth(planner, mdp->starts, best - planner->margin);
}
