// A director's memory as JSON.
#include "director/kind.h"

#include <math.h>

enum { MAX_COUNT = 1000000000 };

typedef struct {
    double aim;
    json_int_t clears, losing_streak, plans, served, beat;
    json_t *starts, *states;
} Memory;

json_t *director_save(const Director *director) {
    const Mdp *mdp = &director->mdp;
    json_t *starts = json_array(), *states = json_object();
    for (int i = 0; i < mdp->start_count; i++)
        json_array_append_new(starts, json_string(mdp->graph->states[mdp->starts[i]].id));
    for (int state = 0; state < mdp->graph->count; state++) {
        const Belief *belief = &mdp->beliefs[state];
        if (belief->visits > 0)
            json_object_set_new(states, mdp->graph->states[state].id,
                                json_pack("{sf sf sf s[ff] s[ff]}", "win", belief->win, "visits",
                                          belief->visits, "taste", belief->taste, "inner",
                                          belief->inner.tries, belief->inner.progress, "opening",
                                          belief->opening.tries, belief->opening.progress));
    }
    const DirectorKind *kind = director->kind;
    return json_pack("{sf si si si si si so so so*}", "aim", mdp->aim, "clears", mdp->clears,
                     "losing_streak", director->losing_streak, "plans", director->plans, "served",
                     director->served, "beat", director->beat, "starts", starts, "states", states,
                     kind->name, kind->save ? kind->save(director) : NULL);
}

static bool within(double value, double high) {
    return value >= 0 && value <= high;
}

static bool tries_are_sound(Tries sums) {
    return within(sums.tries, MAX_COUNT) && within(sums.progress, sums.tries);
}

static bool read_belief(json_t *json, Belief *belief) {
    return json_unpack(json, "{sF sF sF s[FF] s[FF]}", "win", &belief->win, "visits",
                       &belief->visits, "taste", &belief->taste, "inner", &belief->inner.tries,
                       &belief->inner.progress, "opening", &belief->opening.tries,
                       &belief->opening.progress) == 0 &&
           within(belief->win, 1) && within(belief->visits, MAX_COUNT) &&
           within(fabs(belief->taste), MAX_COUNT) && tries_are_sound(belief->inner) &&
           tries_are_sound(belief->opening);
}

static bool read_memory(json_t *json, Memory *memory) {
    memory->served = memory->beat = 0;
    return json_unpack(json, "{sF sI sI sI s?I s?I so so}", "aim", &memory->aim, "clears",
                       &memory->clears, "losing_streak", &memory->losing_streak, "plans",
                       &memory->plans, "served", &memory->served, "beat", &memory->beat, "starts",
                       &memory->starts, "states", &memory->states) == 0 &&
           within(memory->aim, 1) && within((double)memory->clears, MAX_COUNT) &&
           within((double)memory->losing_streak, MAX_COUNT) &&
           within((double)memory->plans, MAX_COUNT) && within((double)memory->served, MAX_COUNT) &&
           within((double)memory->beat, TARGET_MAX_RATES) && json_is_array(memory->starts) &&
           json_is_object(memory->states);
}

bool director_save_is_sound(json_t *save) {
    Memory memory;
    if (!read_memory(save, &memory))
        return false;
    const char *id;
    json_t *json;
    json_object_foreach(memory.states, id, json) {
        if (!read_belief(json, &(Belief){0}))
            return false;
    }
    for (int i = 0; i < DIRECTOR_KINDS; i++) {
        const DirectorKind *kind = director_kind(i);
        json_t *own = json_object_get(save, kind->name);
        if (own && kind->sound && !kind->sound(own))
            return false;
    }
    return true;
}

// The graph's own openings stand in where none of the saved ones is left.
static void restore_starts(Mdp *mdp, const json_t *ids) {
    int own = mdp->start_count;
    mdp->start_count = 0;
    for (size_t i = 0; i < json_array_size(ids); i++) {
        const char *id = json_string_value(json_array_get(ids, i));
        int state = id ? segment_graph_find(mdp->graph, id) : -1;
        if (state >= 0)
            mdp_add_start(mdp, state);
    }
    if (mdp->start_count == 0)
        mdp->start_count = own;
}

void director_restore(Director *director, json_t *save) {
    Mdp *mdp = &director->mdp;
    Memory memory;
    if (!read_memory(save, &memory))
        return;
    mdp->aim = memory.aim;
    mdp->clears = (int)memory.clears;
    director->losing_streak = (int)memory.losing_streak;
    director->plans = (int)memory.plans;
    director->served = (int)memory.served;
    director->beat = (int)memory.beat;
    restore_starts(mdp, memory.starts);
    for (int state = 0; state < mdp->graph->count; state++) {
        Belief belief = {0};
        if (read_belief(json_object_get(memory.states, mdp->graph->states[state].id), &belief))
            mdp->beliefs[state] = belief;
    }
    mdp_refresh(mdp);
    json_t *own = json_object_get(save, director->kind->name);
    if (own && director->kind->restore)
        director->kind->restore(director, own);
}
