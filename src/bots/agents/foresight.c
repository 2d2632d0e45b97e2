#include "bots/agents/foresight.h"

#include "base/maths.h"

enum {
    REPEAT_PERCENT = 50,
    FULL_GAIN = 2 * PLAYTRACE_DEPTH * ACTION_TICKS, // ticks of route: more scores no better
};
static const double STANDSTILL = 0.5, GAIN_WORTH = 0.4;

Playtrace foresight_begin(Foresight *foresight) {
    Playtrace trace = {.motion = foresight->now, .last = STANDSTILL};
    int tick = (int)trace.motion.tick + rng_between(foresight->rng, -CLOCK_DOUBT, CLOCK_DOUBT);
    trace.motion.tick = (uint32_t)int_max(tick, 0);
    return trace;
}

static double score(const Foresight *foresight, const Motion *motion) {
    if (motion->outcome != OUTCOME_RUNNING)
        return motion->outcome == OUTCOME_FINISHED;
    int gain = foresight->to_go - field_estimate(foresight->field, &motion->player);
    return STANDSTILL + GAIN_WORTH * int_clamp(gain, -FULL_GAIN, FULL_GAIN) / FULL_GAIN;
}

void foresight_play(Foresight *foresight, Playtrace *trace, AgentAction action) {
    Keys keys = action_keys(action);
    for (int i = 0; i < ACTION_TICKS && trace->motion.outcome == OUTCOME_RUNNING; i++)
        motion_step(&trace->motion, foresight->field->level, foresight->rules, keys);
    foresight->decision.ticks += ACTION_TICKS;
    trace->depth++;
    trace->last = score(foresight, &trace->motion);
    trace->total += trace->last;
}

double playtrace_value(const Playtrace *trace) {
    double way = (trace->total + trace->last * (PLAYTRACE_DEPTH - trace->depth)) / PLAYTRACE_DEPTH;
    return (trace->last + way) / 2;
}

double foresight_try(Foresight *foresight, const AgentAction *plan) {
    Playtrace trace = foresight_begin(foresight);
    while (!playtrace_over(&trace))
        foresight_play(foresight, &trace, plan[trace.depth]);
    double value = playtrace_value(&trace);
    foresight_note(foresight, plan[0], value);
    return value;
}

AgentAction foresight_draw(Foresight *foresight, AgentAction before) {
    if (rng_percent(foresight->rng, REPEAT_PERCENT))
        return before;
    return (AgentAction)rng_below(foresight->rng, AGENT_ACTIONS);
}

void foresight_draw_plan(Foresight *foresight, AgentAction *plan) {
    plan[0] = (AgentAction)rng_below(foresight->rng, AGENT_ACTIONS);
    for (int i = 1; i < PLAYTRACE_DEPTH; i++)
        plan[i] = foresight_draw(foresight, plan[i - 1]);
}

void foresight_note(Foresight *foresight, AgentAction first, double value) {
    Decision *decision = &foresight->decision;
    if (decision->visits[first]++ == 0 || value > decision->values[first])
        decision->values[first] = value;
}

AgentAction foresight_best(Foresight *foresight) {
    const Decision *decision = &foresight->decision;
    int order[AGENT_ACTIONS], best = -1;
    rng_order(foresight->rng, order, AGENT_ACTIONS);
    for (int i = 0; i < AGENT_ACTIONS; i++)
        if (decision->visits[order[i]] &&
            (best < 0 || decision->values[order[i]] > decision->values[best]))
            best = order[i];
    return best < 0 ? DO_WAIT : (AgentAction)best;
}
