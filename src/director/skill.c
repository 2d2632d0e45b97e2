#include "director/skill.h"

#include "base/maths.h"

#include <math.h>
#include <string.h>

// A careless player's closeness tells nothing.
enum { STYLE_CARELESS, STYLE_USUAL, STYLE_NEAT };

// The grid, in log odds. The constants below it were tuned on the development population.
static const double LOWEST = -2.5, STEP = 0.3;
static const int LEAN_STEPS[SKILL_LEANS] = {-5, 0, 2};
static const double PRIOR_MEAN = 0.1, PRIOR_SPREAD = 0.6;
static const double NEATNESS = 1.2; // the skill that a neat player's passes look better by

static const double PRIOR_OUTLIERS = 0.005; // the share of players who may be anywhere on the grid
static const double WEAK_SHARE = 0.05, STRONG_SHARE = 0.03, CARELESS_SHARE = 0.12,
                    NEAT_SHARE = 0.05;

// Chances for each attempt.
static const double REPLACED = 0.06, STEP_UP = 0.02, STEP_DOWN = 0.008;
static const double FRESH_KEPT = 0.85; // that a replacement still counts as recent

// A replacement is mostly like those who have played before. Otherwise the chance of one would draw
// a very weak or strong player's estimate towards the usual for ever.
static const double PAST_RATE = 0.02, FAMILIAR = 0.8;

// The closeness of a pass falls off exponentially, at a rate that grows with skill and with ease.
static const double CLOSENESS_RATE = 1.3, CLOSENESS_GROWTH = 0.87, CLOSENESS_EASE = 0.6,
                    CLOSENESS_MOST_RATE = 6;
static const double CLOSENESS_STRAYS = 0.1; // the share of passes that tell nothing

// The challenge model is blind to the kind of trap. Its log odds, less those of a usual trap, are
// stretched and shifted by kind, as the bots of the development population bear out.
static const double USUAL_ODDS = 0.85;
static const double SHIFTS[PERIL_KINDS] = {0.52, 0.75, 0.74},
                    STRETCHES[PERIL_KINDS] = {0.95, 1.55, 1.5};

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

static double ease_of(double predicted) {
    return log(predicted / (1 - predicted)) - USUAL_ODDS;
}

static double pass_chance(Peril peril, double ease, double skill) {
    return 1 / (1 + exp(-skill - SHIFTS[peril] - STRETCHES[peril] * ease));
}

double skill_usual_chance(Peril peril, double skill) {
    return pass_chance(peril, 0, skill);
}

static double skill_in(int place) {
    return skill_at(place + LEAN_STEPS[0]);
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
    const double styles[SKILL_STYLES] = {CARELESS_SHARE, 1 - CARELESS_SHARE - NEAT_SHARE,
                                         NEAT_SHARE};
    Skill skill = {0};
    for (int cell = 0; cell < SKILL_CELLS; cell++) {
        double z = (skill_at(step_of(cell)) - PRIOR_MEAN) / PRIOR_SPREAD;
        skill.mass[cell] = styles[cell / SKILL_STEPS] * (exp(-z * z / 2) + PRIOR_OUTLIERS);
        for (int i = 0; i < PERIL_KINDS * SKILL_LEANS; i++)
            skill.leans[cell][i / SKILL_LEANS][i % SKILL_LEANS] = leans[i % SKILL_LEANS];
    }
    normalise(&skill);
    memcpy(skill.past, skill.mass, sizeof skill.past);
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
    Skill newcomer = skill_prior(), aged = {0};
    for (int cell = 0; cell < SKILL_CELLS; cell++) {
        int step = step_of(cell);
        pour(skill, cell, STEP_UP, &aged, cell + (step < SKILL_STEPS - 1));
        pour(skill, cell, STEP_DOWN, &aged, cell - (step > 0));
        pour(skill, cell, 1 - STEP_UP - STEP_DOWN - REPLACED, &aged, cell);
        aged.past[cell] = skill->past[cell] + PAST_RATE * (skill->mass[cell] - skill->past[cell]);
        newcomer.mass[cell] += FAMILIAR * (aged.past[cell] - newcomer.mass[cell]);
        pour(&newcomer, cell, REPLACED, &aged, cell);
        aged.fresh[cell] += REPLACED * newcomer.mass[cell];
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
    double ease = ease_of(encounter->predicted);
    double chance = pass_chance(encounter->peril, ease, skill_in(place));
    if (!encounter->passed)
        return 1 - chance;
    if (encounter->closeness < 0 || style == STYLE_CARELESS)
        return chance;
    double precision =
        skill_in(place) + CLOSENESS_EASE * ease + (style == STYLE_NEAT ? NEATNESS : 0);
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
    double ease = total > 0 ? ease_of(fmin(fmax(pow(success, 1 / total), 0.01), 0.999)) : 0;
    for (Peril peril = 0; peril < PERIL_KINDS; peril++)
        for (int place = 0; place < SKILL_PERIL_STEPS; place++)
            demand.hazards[peril][place] = -log(pass_chance(peril, ease, skill_in(place)));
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
                          demand->hazards[peril][leaning(step, lean)];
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
