#include "director/planner.h"

#include <math.h>

static const double DISCOUNT = 0.95, DEATH_REWARD = -1;
static const double ROUNDING = 1e-11; // of an outlook, where no reward is above 1
enum { MAX_ROUNDS = 1000, UNPLACED = -1 };

// Q, the worth of serving a state, is gain + keep * U of the first junction from there on.
typedef struct {
    double gain, keep;
    int junction;
} Outlook;

typedef struct {
    int state;
    int first_edge; // its edges end where the next junction's begin
    int choice;     // the successor that the policy takes
} Junction;

// A state with one successor, which is no junction.
typedef struct {
    int state, next;
} Passage;

typedef enum { STALE, ON_PATH, KNOWN } Progress;

struct Planner {
    Outlook *outlooks; // by state
    Passage *passages; // each comes after its successor
    int passage_count;
    Junction *junctions; // and one more, to end the last one's edges
    int junction_count;
    int *targets; // by edge: a state

    // By junction.
    Outlook *steps; // of its choice: a copy, so that following the policy stays in the cache
    double *utilities;
    unsigned char *progress;
    int *path;
};

static void add_junction(Planner *planner, const SegmentGraph *graph, int state) {
    Junction *junction = &planner->junctions[planner->junction_count];
    junction->state = state;
    junction->choice = graph->states[state].successors[0];
    junction[1].first_edge = junction->first_edge + graph->states[state].successor_count;
    planner->outlooks[state].junction = planner->junction_count++;
}

// Follows single successors to a state that is placed. A loop of them is given a junction.
static void add_passages(Planner *planner, const SegmentGraph *graph, int state, bool *seen) {
    int length = 0;
    for (; !seen[state] && planner->outlooks[state].junction == UNPLACED;
         state = graph->states[state].successors[0]) {
        seen[state] = true;
        planner->path[length++] = state;
    }
    if (planner->outlooks[state].junction == UNPLACED)
        add_junction(planner, graph, state);
    while (length > 0) {
        state = planner->path[--length];
        int next = graph->states[state].successors[0];
        if (planner->outlooks[state].junction != UNPLACED)
            continue;
        planner->outlooks[state].junction = planner->outlooks[next].junction;
        planner->passages[planner->passage_count++] = (Passage){state, next};
    }
}

Planner *planner_create(Arena *arena, const SegmentGraph *graph) {
    Planner *planner = ARENA_NEW(arena, Planner, 1);
    planner->outlooks = ARENA_NEW(arena, Outlook, graph->count);
    planner->passages = ARENA_NEW(arena, Passage, graph->count);
    planner->junctions = ARENA_NEW(arena, Junction, graph->count + 1);
    planner->path = ARENA_NEW(arena, int, graph->count);
    for (int state = 0; state < graph->count; state++) {
        planner->outlooks[state].junction = UNPLACED;
        if (graph->states[state].successor_count > 1)
            add_junction(planner, graph, state);
    }
    bool *seen = ARENA_NEW(arena, bool, graph->count);
    for (int state = 0; state < graph->count; state++)
        add_passages(planner, graph, state, seen);

    int count = planner->junction_count;
    planner->steps = ARENA_NEW(arena, Outlook, count);
    planner->utilities = ARENA_NEW(arena, double, count);
    planner->progress = ARENA_NEW(arena, unsigned char, count);
    int *target = planner->targets = ARENA_NEW(arena, int, planner->junctions[count].first_edge);
    for (int junction = 0; junction < count; junction++) {
        const GraphState *state = &graph->states[planner->junctions[junction].state];
        for (int i = 0; i < state->successor_count; i++)
            *target++ = state->successors[i];
    }
    return planner;
}

// Returns the margin within which two outlooks are equal.
static double read_beliefs(Planner *planner, const Mdp *mdp) {
    double largest = 1;
    for (int state = 0; state < mdp->graph->count; state++) {
        const Belief *belief = &mdp->beliefs[state];
        Outlook *outlook = &planner->outlooks[state];
        outlook->gain = belief->win * belief->reward + (1 - belief->win) * DEATH_REWARD;
        outlook->keep = belief->win * DISCOUNT;
        if (fabs(outlook->gain) > largest)
            largest = fabs(outlook->gain);
    }
    for (int i = 0; i < planner->passage_count; i++) {
        Outlook *outlook = &planner->outlooks[planner->passages[i].state];
        const Outlook *next = &planner->outlooks[planner->passages[i].next];
        outlook->gain += outlook->keep * next->gain;
        outlook->keep *= next->keep;
    }
    for (int junction = 0; junction < planner->junction_count; junction++)
        planner->steps[junction] = planner->outlooks[planner->junctions[junction].choice];
    return ROUNDING * largest;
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
        const Outlook *step = &planner->steps[junction];
        gain += keep * step->gain;
        keep *= step->keep;
        junction = step->junction;
    } while (junction != first);
    return gain / (1 - keep);
}

static void evaluate(Planner *planner) {
    unsigned char *progress = planner->progress;
    for (int junction = 0; junction < planner->junction_count; junction++)
        progress[junction] = STALE;
    for (int first = 0; first < planner->junction_count; first++) {
        int length = 0, junction = first;
        for (; progress[junction] == STALE; junction = planner->steps[junction].junction) {
            progress[junction] = ON_PATH;
            planner->path[length++] = junction;
        }
        if (progress[junction] == ON_PATH)
            planner->utilities[junction] = loop_utility(planner, junction);
        while (length > 0) {
            junction = planner->path[--length];
            planner->utilities[junction] = value_of(planner, &planner->steps[junction]);
            progress[junction] = KNOWN;
        }
    }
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

// Each gain is used at once, so it can travel far in one sweep, in the sweep's direction.
static bool improve(Planner *planner, bool backwards, double margin) {
    bool changed = false;
    for (int i = 0; i < planner->junction_count; i++) {
        int index = backwards ? planner->junction_count - 1 - i : i;
        Junction *junction = &planner->junctions[index];
        const int *states = planner->targets + junction->first_edge;
        double best = best_worth(planner, states, junction[1].first_edge - junction->first_edge);
        if (best > value_of(planner, &planner->steps[index]) + margin) {
            junction->choice = first_worth(planner, states, best);
            planner->steps[index] = planner->outlooks[junction->choice];
            changed = true;
        }
        planner->utilities[index] = best;
    }
    return changed;
}

static void write_plan(const Planner *planner, Mdp *mdp, int *policy, double margin) {
    for (int index = 0; index < planner->junction_count; index++) {
        const Junction *junction = &planner->junctions[index];
        const int *states = planner->targets + junction->first_edge;
        double utility = value_of(planner, &planner->steps[index]);
        policy[junction->state] = first_worth(planner, states, utility - margin);
        mdp->beliefs[junction->state].utility = utility;
    }
    for (int i = 0; i < planner->passage_count; i++) {
        Passage passage = planner->passages[i];
        policy[passage.state] = passage.next;
        mdp->beliefs[passage.state].utility = worth(planner, passage.next);
    }
    double best = best_worth(planner, mdp->starts, mdp->start_count);
    policy[GRAPH_START] = first_worth(planner, mdp->starts, best - margin);
}

void planner_solve(Planner *planner, Mdp *mdp, int *policy) {
    double margin = read_beliefs(planner, mdp);
    bool changed = true;
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
        evaluate(planner);
        changed = improve(planner, round % 2, margin);
    }
    write_plan(planner, mdp, policy, margin);
}
