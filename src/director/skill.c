#include "director/skill.h"

#include "base/maths.h"

#include <math.h>

#ifndef K
#define K static const double
#endif

// In log odds.
static const double LOWEST = -2.5, STEP = 0.3;
static const int LEAN_STEPS[SKILL_LEANS] = {-5, 0, 2};
K PRIOR_MEAN = 0.1, PRIOR_SPREAD = 0.7;
K STYLE_STEP = 1.2;

K PRIOR_OUTLIERS = 0.03; // the share of players who may be anywhere on the grid
K WEAK_SHARE = 0.08, STRONG_SHARE = 0.08, ODD_STYLE_SHARE = 0.08;

// Chances for each attempt.
K REPLACED = 0.015, STEP_UP = 0.06, STEP_DOWN = 0.02;
K FRESH_KEPT = 0.85;

// The closeness of a pass falls off exponentially, at a rate that grows with skill.
K CLOSENESS_RATE = 1.15, CLOSENESS_GROWTH = 0.8, CLOSENESS_MOST_RATE = 5;
K CLOSENESS_STRAYS = 0.1; // the share of passes that tell nothing

static int step_of(int cell) {
    return cell % SKILL_STEPS;
}

static double skill_at(int step) {
    return LOWEST + STEP * step;
}

// The place among SKILL_PERIL_STEPS.
static int leaning(int step, int lean) {
    return step + LEAN_STEPS[lean] - LEAN_STEPS[0];
}

double skill_chance(double skill, double predicted) {
    return 1 / (1 + (1 - predicted) / predicted * exp(-skill));
}

static double pass_chance(double predicted, int place) {
    return skill_chance(skill_at(place + LEAN_STEPS[0]), predicted);
}

static void normalise(Skill *skill) {
    double sum = 0;
    for (int cell = 0; cell < SKILL_CELLS; cell++)
        sum += skill->mass[cell];
    for (int cell = 0; cell < SKILL_CELLS; cell++) {
        skill->mass[cell] /= sum;
        skill->fresh[cell] /= sum;
    }
}

Skill skill_prior(void) {
    const double leans[SKILL_LEANS] = {WEAK_SHARE, 1 - WEAK_SHARE - STRONG_SHARE, STRONG_SHARE};
    const double styles[SKILL_STYLES] = {ODD_STYLE_SHARE, 1 - 2 * ODD_STYLE_SHARE, ODD_STYLE_SHARE};
    Skill skill = {0};
    for (int cell = 0; cell < SKILL_CELLS; cell++) {
        double z = (skill_at(step_of(cell)) - PRIOR_MEAN) / PRIOR_SPREAD;
        skill.mass[cell] = styles[cell / SKILL_STEPS] * (exp(-z * z / 2) + PRIOR_OUTLIERS);
        for (int i = 0; i < PERIL_KINDS * SKILL_LEANS; i++)
            skill.leans[cell][i / SKILL_LEANS][i % SKILL_LEANS] = leans[i % SKILL_LEANS];
    }
    normalise(&skill);
    return skill;
}

// Adds a share of a cell of one belief to a cell of another, whose leans are still sums.
static void pour(const Skill *from, int source, double share, Skill *into, int cell) {
    into->mass[cell] += share * from->mass[source];
    into->fresh[cell] += share * from->fresh[source] * FRESH_KEPT;
    for (Peril peril = 0; peril < PERIL_KINDS; peril++)
        for (int lean = 0; lean < SKILL_LEANS; lean++)
            into->leans[cell][peril][lean] +=
                share * from->mass[source] * from->leans[source][peril][lean];
}

void skill_age(Skill *skill) {
    Skill prior = skill_prior(), aged = {0};
    for (int cell = 0; cell < SKILL_CELLS; cell++) {
        int step = step_of(cell);
        pour(skill, cell, STEP_UP, &aged, cell + (step < SKILL_STEPS - 1));
        pour(skill, cell, STEP_DOWN, &aged, cell - (step > 0));
        pour(skill, cell, 1 - STEP_UP - STEP_DOWN - REPLACED, &aged, cell);
        pour(&prior, cell, REPLACED, &aged, cell);
        aged.fresh[cell] += REPLACED * prior.mass[cell];
    }
    for (int cell = 0; cell < SKILL_CELLS; cell++)
        for (int i = 0; i < PERIL_KINDS * SKILL_LEANS; i++)
            aged.leans[cell][i / SKILL_LEANS][i % SKILL_LEANS] /= aged.mass[cell];
    *skill = aged;
}

static double closeness_density(double closeness, double precision) {
    double rate = fmin(CLOSENESS_RATE * exp(CLOSENESS_GROWTH * precision), CLOSENESS_MOST_RATE);
    return CLOSENESS_STRAYS +
           (1 - CLOSENESS_STRAYS) * rate * exp(-rate * closeness) / -expm1(-rate);
}

static double likelihood(const Encounter *encounter, int style, int place) {
    double chance = pass_chance(encounter->predicted, place);
    if (!encounter->passed)
        return 1 - chance;
    if (encounter->closeness < 0)
        return chance;
    double precision = skill_at(place + LEAN_STEPS[0]) + STYLE_STEP * (style - 1);
    return chance * closeness_density(encounter->closeness, precision);
}

static void weigh(Skill *skill, int cell, double evidence) {
    skill->mass[cell] *= evidence;
    skill->fresh[cell] *= evidence;
}

void skill_observe(Skill *skill, const Encounter *encounter) {
    for (int cell = 0; cell < SKILL_CELLS; cell++) {
        double *leans = skill->leans[cell][encounter->peril], evidence = 0;
        for (int lean = 0; lean < SKILL_LEANS; lean++) {
            leans[lean] *= likelihood(encounter, cell / SKILL_STEPS, leaning(step_of(cell), lean));
            evidence += leans[lean];
        }
        for (int lean = 0; lean < SKILL_LEANS; lean++)
            leans[lean] /= evidence;
        weigh(skill, cell, evidence);
    }
    normalise(skill);
}

void skill_observe_outcome(Skill *skill, const Demand *demand, bool survived) {
    static const double FLUKES = 0.01; // even a segment with no traps can be given up
    Outlook outlook = skill_outlook(skill);
    double wins[SKILL_STEPS];
    skill_forecast(&outlook, demand, wins);
    for (int cell = 0; cell < SKILL_CELLS; cell++)
        weigh(skill, cell, FLUKES + (survived ? wins[step_of(cell)] : 1 - wins[step_of(cell)]));
    normalise(skill);
}

Demand skill_demand(const double counts[PERIL_KINDS], double success) {
    Demand demand = {0};
    double total = 0;
    for (Peril peril = 0; peril < PERIL_KINDS; peril++)
        total += demand.counts[peril] = counts[peril];
    demand.predicted = total > 0 ? fmax(pow(success, 1 / total), 0.01) : 1;
    for (int place = 0; place < SKILL_PERIL_STEPS; place++)
        demand.hazards[place] = -log(pass_chance(demand.predicted, place));
    return demand;
}

Outlook skill_outlook(const Skill *skill) {
    Outlook outlook = {0};
    for (int cell = 0; cell < SKILL_CELLS; cell++)
        outlook.mass[step_of(cell)] += skill->mass[cell];
    for (int cell = 0; cell < SKILL_CELLS; cell++)
        for (Peril peril = 0; peril < PERIL_KINDS; peril++)
            for (int lean = 0; lean < SKILL_LEANS; lean++)
                outlook.leans[step_of(cell)][peril][lean] += skill->leans[cell][peril][lean] *
                                                             skill->mass[cell] /
                                                             outlook.mass[step_of(cell)];
    return outlook;
}

void skill_forecast(const Outlook *outlook, const Demand *demand, double wins[SKILL_STEPS]) {
    for (int step = 0; step < SKILL_STEPS; step++) {
        double hazard = 0;
        for (Peril peril = 0; peril < PERIL_KINDS; peril++)
            for (int lean = 0; lean < SKILL_LEANS; lean++)
                hazard += demand->counts[peril] * outlook->leans[step][peril][lean] *
                          demand->hazards[leaning(step, lean)];
        wins[step] = exp(-hazard);
    }
}

SkillSummary skill_summary(const Skill *skill) {
    SkillSummary summary = {0};
    double square = 0;
    for (int cell = 0; cell < SKILL_CELLS; cell++) {
        double mass = skill->mass[cell], value = skill_at(step_of(cell));
        summary.overall += mass * value;
        square += mass * value * value;
        summary.replaced += skill->fresh[cell];
        for (Peril peril = 0; peril < PERIL_KINDS; peril++)
            for (int lean = 0; lean < SKILL_LEANS; lean++)
                summary.leans[peril] +=
                    mass * skill->leans[cell][peril][lean] * STEP * LEAN_STEPS[lean];
    }
    summary.spread = sqrt(fmax(0, square - summary.overall * summary.overall));
    return summary;
}
