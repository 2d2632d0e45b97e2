#include "director/mdp.h"

#include "base/maths.h"

#include <math.h>
#include <string.h>

const char *const REWARD_NAMES[REWARD_RULES] = {"matched", "paper", "fading", "penalty"};

static const double FIRST_WIN = 0.99; // P before any attempt
static const double FADE = 0.9;       // the share of a count that outlasts one more attempt

// The matched rule. Difficulties run from 0 to 1.
static const double AIM_RISE = 0.0125; // on a clear, times the clears in a row
static const double AIM_FALL = 0.1;    // on a death
static const double AIM_LEAD = 0.12;   // the most that a clear puts the aim above that state
static const double BEST_REWARD = 0.6; // above 0, or ending the level would be worth a death
static const double MISS_COST = 4;     // reward lost for each unit of difficulty off the aim
static const double VISIT_COST = 0.2;  // and for each recent visit
enum { AIM_MAX_STRIDE = 8 };           // clears in a row that count

double mdp_difficulty(const Mdp *mdp, int state) {
    double range = mdp->hardest - mdp->easiest;
    return range > 0 ? (mdp->graph->states[state].designer_reward - mdp->easiest) / range : 0;
}

static double reward_of(const Mdp *mdp, int state) {
    const Belief *belief = &mdp->beliefs[state];
    switch (mdp->rule) {
    case REWARD_MATCHED:
        return BEST_REWARD - MISS_COST * fabs(mdp_difficulty(mdp, state) - mdp->aim) -
               VISIT_COST * belief->visits;
    case REWARD_PENALTY:
        return (mdp_difficulty(mdp, state) - 1) * (1 + belief->visits);
    default:
        return (mdp->graph->states[state].designer_reward + belief->taste) /
               fmax(1, belief->visits);
    }
}

static void note_change(Mdp *mdp, int state) {
    if (mdp->change_count < MDP_MAX_CHANGES)
        mdp->changes[mdp->change_count] = state;
    mdp->change_count = int_min(mdp->change_count, MDP_MAX_CHANGES) + 1;
}

void mdp_refresh(Mdp *mdp) {
    mdp->change_count = MDP_MAX_CHANGES + 1;
    for (int state = 0; state < mdp->graph->count; state++)
        mdp->beliefs[state].reward = reward_of(mdp, state);
}

Mdp mdp_create(Arena *arena, const SegmentGraph *graph, RewardRule rule) {
    Mdp mdp = {.graph = graph,
               .rule = rule,
               .beliefs = ARENA_NEW(arena, Belief, graph->count),
               .starts = ARENA_NEW(arena, int, graph->count),
               .start_count = graph->start_count,
               .easiest = INFINITY,
               .hardest = -INFINITY};
    memcpy(mdp.starts, graph->starts, (size_t)graph->start_count * sizeof(int));
    for (int state = 0; state < graph->count; state++) {
        mdp.beliefs[state].win = FIRST_WIN;
        mdp.easiest = fmin(mdp.easiest, graph->states[state].designer_reward);
        mdp.hardest = fmax(mdp.hardest, graph->states[state].designer_reward);
    }
    mdp_refresh(&mdp);
    return mdp;
}

void mdp_add_start(Mdp *mdp, int state) {
    for (int i = 0; i < mdp->start_count; i++)
        if (mdp->starts[i] == state)
            return;
    mdp->starts[mdp->start_count++] = state;
}

void mdp_prune_start(Mdp *mdp) {
    if (mdp->start_count == 1)
        return;
    const GraphState *states = mdp->graph->states;
    int *hardest = mdp->starts, *end = mdp->starts + mdp->start_count--;
    for (int *start = mdp->starts; start < end; start++)
        if (states[*start].designer_reward > states[*hardest].designer_reward)
            hardest = start;
    mdp->beliefs[*hardest].opening = (Tries){0};
    memmove(hardest, hardest + 1, (size_t)(end - hardest - 1) * sizeof(int));
}

int mdp_best_successor(const Mdp *mdp, int from, const double *worth) {
    int count;
    const int *successors = mdp_successors(mdp, from, &count);
    int best = successors[0];
    for (int i = 1; i < count; i++)
        if (worth[successors[i]] > worth[best])
            best = successors[i];
    return best;
}

static void estimate_win(Belief *belief) {
    belief->win = (1 + belief->inner.progress + belief->opening.progress) /
                  (1 + belief->inner.tries + belief->opening.tries);
}

static void fade(Mdp *mdp) {
    for (Belief *belief = mdp->beliefs; belief < mdp->beliefs + mdp->graph->count; belief++) {
        belief->visits *= FADE;
        belief->inner = (Tries){belief->inner.tries * FADE, belief->inner.progress * FADE};
        belief->opening = (Tries){belief->opening.tries * FADE, belief->opening.progress * FADE};
        if (belief->visits > 0)
            estimate_win(belief);
    }
}

// A staircase whose steps up lengthen while the player keeps clearing.
static void move_aim(Mdp *mdp, double difficulty, bool cleared) {
    mdp->clears = cleared ? int_min(mdp->clears + 1, AIM_MAX_STRIDE) : 0;
    double ceiling = fmin(fmax(mdp->aim, difficulty + AIM_LEAD), 1);
    mdp->aim =
        cleared ? fmin(mdp->aim + AIM_RISE * mdp->clears, ceiling) : fmax(mdp->aim - AIM_FALL, 0);
}

void mdp_learn(Mdp *mdp, int from, int state, Attempt attempt) {
    const GraphState *states = mdp->graph->states;
    bool fades = mdp->rule == REWARD_MATCHED || mdp->rule == REWARD_FADING;
    bool cleared = attempt.progress >= 1;
    if (fades)
        fade(mdp);
    if (!states[state].link) {
        move_aim(mdp, mdp_difficulty(mdp, state), cleared);
        if (cleared)
            mdp_add_start(mdp, state);
    }
    Belief *belief = &mdp->beliefs[state];
    Tries *edge = from == GRAPH_START ? &belief->opening : &belief->inner;
    edge->tries++;
    edge->progress += attempt.progress;
    estimate_win(belief);
    belief->taste = attempt.taste;
    belief->visits++;
    int alike = state;
    do {
        mdp->beliefs[alike].visits = belief->visits;
        mdp->beliefs[alike].reward = reward_of(mdp, alike);
        note_change(mdp, alike);
        alike = states[alike].next_in_cell;
    } while (alike != state);
    if (fades)
        mdp_refresh(mdp);
}
