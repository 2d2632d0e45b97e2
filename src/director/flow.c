// Our own director: a finite-horizon MDP (horizon.h) whose win probabilities come from a belief
// about the player's skill (skill.h), and whose rewards weigh the target, variety and preference.
#include "director/flow.h"

#include "base/rng.h"
#include "director/horizon.h"
#include "director/kind.h"
#include "director/skill_save.h"

#include <math.h>
#include <stdio.h>

// As in a sentence, and as the graph's columns.
static const char *const PERIL_NAMES[PERIL_KINDS] = {"saws", "spikes", "squeezes"};

// Rewards are in units of the distance between a chance and the target.
static const double REPEAT_COST = 0.028;     // for a segment that was just played
static const double REPEAT_POWER = 0.05;     // of the faded visits, so that the cost lingers
static const double PREFERENCE_WORTH = 0.02; // for a preference of 1
static const double JITTER = 0.002;          // the most that the seed adds, to tell equals apart
static const double UNRATED_HARDEST = 0.1; // success at the hardest state of a graph with no counts
static const double MAX_COUNT = 1000;      // of challenges in a segment

typedef struct {
    Skill skill;
    bool rated; // the graph counts its challenges, and its designer rewards are the level model's
    Demand *demands;             // by state, as are the rest
    double *preferences;         // -1 to 1
    double (*wins)[SKILL_STEPS]; // of the last plan
    Outlook outlook;             // likewise
} FlowMind;

static bool read_state(const Mdp *mdp, int state, FlowMind *mind, Error *error) {
    const Table *table = &mdp->graph->table;
    double counts[PERIL_KINDS], failure = (1 - UNRATED_HARDEST) * mdp_difficulty(mdp, state);
    for (Peril peril = 0; peril < PERIL_KINDS; peril++) {
        counts[peril] = mind->rated ? 0 : 1.0 / PERIL_KINDS;
        if (!table_optional_real(table, state, PERIL_NAMES[peril], 0, MAX_COUNT, &counts[peril],
                                 error))
            return false;
    }
    if (!table_optional_real(table, state, "preference", -1, 1, &mind->preferences[state], error))
        return false;
    if (mind->rated)
        failure = mdp->graph->states[state].designer_reward;
    if (failure < 0 || failure > 1)
        return FAIL(error, table->name, table->rows[state].line,
                    "designer_reward must be from 0 to 1 in a graph that counts its challenges, "
                    "where it is the chance of failing");
    mind->demands[state] = skill_demand(counts, 1 - failure);
    return true;
}

static bool create(Arena *arena, Director *director, Error *error) {
    const SegmentGraph *graph = director->mdp.graph;
    FlowMind *mind = director->own = ARENA_NEW(arena, FlowMind, 1);
    mind->skill = skill_prior();
    mind->demands = ARENA_NEW(arena, Demand, graph->count);
    mind->preferences = ARENA_NEW(arena, double, graph->count);
    mind->wins = (double(*)[SKILL_STEPS])ARENA_NEW(arena, double, graph->count *SKILL_STEPS);
    for (Peril peril = 0; peril < PERIL_KINDS; peril++)
        mind->rated |= table_column(&graph->table, PERIL_NAMES[peril]) >= 0;
    director->mdp.rule = REWARD_MATCHED; // whose visits fade
    for (int state = 0; state < graph->count; state++)
        if (!read_state(&director->mdp, state, mind, error))
            return false;
    return true;
}

static void forecast(Director *director) {
    FlowMind *mind = director->own;
    mind->outlook = skill_outlook(&mind->skill);
    for (int state = 0; state < director->mdp.graph->count; state++) {
        double win = 0;
        skill_forecast(&mind->outlook, &mind->demands[state], mind->wins[state]);
        for (int step = 0; step < SKILL_STEPS; step++)
            win += mind->outlook.mass[step] * mind->wins[state][step];
        director->mdp.beliefs[state].win = fmin(win, 1);
    }
}

// The distance is expected over the belief, so that where little is known, a segment that suits
// many players beats one that suits the likeliest.
static void rewards_for(const void *context, double target, double *rewards) {
    const Director *director = context;
    const FlowMind *mind = director->own;
    Rng rng = rng_stream(director->seed, "flow", (uint64_t)director->plans);
    for (int state = 0; state < director->mdp.graph->count; state++) {
        double distance = 0;
        for (int step = 0; step < SKILL_STEPS; step++)
            distance += mind->outlook.mass[step] * fabs(mind->wins[state][step] - target);
        rewards[state] = -distance -
                         REPEAT_COST * pow(director->mdp.beliefs[state].visits, REPEAT_POWER) +
                         PREFERENCE_WORTH * mind->preferences[state] + JITTER * rng_unit(&rng);
    }
}

static void plan(Director *director) {
    forecast(director);
    horizon_plan(director, rewards_for, director);
}

static void learn(Director *director, Attempt attempt) {
    FlowMind *mind = director->own;
    bool survived = attempt.progress >= 1, explained = mind->rated && survived;
    skill_age(&mind->skill);
    for (int i = 0; mind->rated && i < attempt.encounter_count; i++) {
        skill_observe(&mind->skill, &attempt.encounters[i]);
        explained |= !attempt.encounters[i].passed;
    }
    if (!explained || attempt.encounter_count == 0)
        skill_observe_outcome(&mind->skill, &mind->demands[director->position], survived);
    plan(director); // for showing: the Mdp has just put its own estimates in the beliefs
}

static void explain(Director *director) {
    static const double NOTABLE_LEAN = -0.5, NOTABLE_SKILL = 0.4, NOTABLE_CHANGE = 0.6;
    const FlowMind *mind = director->own;
    SkillSummary skill = skill_summary(&mind->skill);
    Peril weakest = 0;
    for (Peril peril = 1; peril < PERIL_KINDS; peril++)
        weakest = skill.leans[peril] < skill.leans[weakest] ? peril : weakest;
    bool weak = skill.leans[weakest] < NOTABLE_LEAN;
    int choices;
    mdp_successors(&director->mdp, director->from, &choices);
    snprintf(director->reason, sizeof director->reason,
             "Best of %d for a target of %.0f%%, counting variety and the next %d segments: win "
             "estimate %.0f%%. %s%s%s.%s",
             choices, 100 * director_target(director, 0), HORIZON - 1,
             100 * director->mdp.beliefs[director->position].win,
             director->served == 1            ? "Nothing is known of your play yet"
             : skill.overall > NOTABLE_SKILL  ? "You pass traps more surely than most"
             : skill.overall < -NOTABLE_SKILL ? "You lose more lives than most"
                                              : "You pass traps about as often as most",
             weak ? ", and are weakest at " : "", weak ? PERIL_NAMES[weakest] : "",
             skill.replaced > NOTABLE_CHANGE
                 ? " Your play has just changed, so older attempts count for little."
                 : "");
}

static json_t *save(const Director *director) {
    return skill_save(flow_skill(director));
}

static bool sound(json_t *json) {
    return skill_read(json, &(Skill){0});
}

static void restore(Director *director, json_t *json) {
    skill_read(json, &((FlowMind *)director->own)->skill);
}

const DirectorKind DIRECTOR_FLOW = {.name = "flow",
                                    .own_rewards = true,
                                    .plan = plan,
                                    .target = 0.7,
                                    .create = create,
                                    .learn = learn,
                                    .explain = explain,
                                    .save = save,
                                    .sound = sound,
                                    .restore = restore};

const Skill *flow_skill(const Director *director) {
    return director->kind == &DIRECTOR_FLOW ? &((const FlowMind *)director->own)->skill : NULL;
}
