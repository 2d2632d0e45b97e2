// A Bayesian belief about a player's skill, kept whole on a grid (docs/flow.md). The log odds of
// passing a challenge are those from the challenge model, plus overall skill, plus the player's
// lean at that kind of trap. Better players also pass nearer the middle of the safe time. How far
// that holds is the player's style, which is learnt too, so that one who always cuts it fine is
// judged by deaths alone. Given skill and style the leans are independent, which keeps the grid
// small. A Skill is a plain value.
#pragma once

#include "director/attempt.h"

enum {
    SKILL_STEPS = 21,
    SKILL_STYLES = 3,
    SKILL_CELLS = SKILL_STEPS * SKILL_STYLES, // style by style
    SKILL_LEANS = 3,
    SKILL_PERIL_STEPS = SKILL_STEPS + 7, // overall skill plus a lean
};

typedef struct {
    double mass[SKILL_CELLS];
    double fresh[SKILL_CELLS]; // the part of it in which the player has lately been replaced
    double past[SKILL_CELLS];  // its long average, which is what a replacement is likely to be
    double leans[SKILL_CELLS][PERIL_KINDS][SKILL_LEANS]; // given the cell
} Skill;

// What a segment asks of a player, as its rooms do on average.
typedef struct {
    double counts[PERIL_KINDS];                     // of challenges
    double hazards[PERIL_KINDS][SKILL_PERIL_STEPS]; // -ln(chance) of one, by the skill at it
} Demand;

// A belief with the styles summed out, which is all that a forecast needs.
typedef struct {
    double mass[SKILL_STEPS];
    double leans[SKILL_STEPS][PERIL_KINDS][SKILL_LEANS];
} Outlook;

Skill skill_prior(void);

// Before each attempt: the player may have improved, tired, or handed the keys to another.
void skill_age(Skill *skill);

void skill_observe(Skill *skill, const Encounter *encounter);

// For an attempt of which only the outcome is known.
void skill_observe_outcome(Skill *skill, const Demand *demand, bool survived);

// `success` is the level model's chance for the whole segment.
Demand skill_demand(const double counts[PERIL_KINDS], double success);

Outlook skill_outlook(const Skill *skill);

// The chance of surviving the segment, at each step of overall skill.
void skill_forecast(const Outlook *outlook, const Demand *demand, double wins[SKILL_STEPS]);

// The chance of passing a usual trap: one to which the challenge model gives 0.7.
double skill_usual_chance(Peril peril, double skill);

// Means of the belief, in log odds above the challenge model's player.
typedef struct {
    double overall, spread; // with its standard deviation
    double leans[PERIL_KINDS];
    double replaced; // the chance that the player has lately been replaced
} SkillSummary;

SkillSummary skill_summary(const Skill *skill);
