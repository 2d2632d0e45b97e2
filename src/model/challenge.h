// The challenge model (Koens 4.4 and 4.5): the chance of passing one trap, from a few numbers.
// A model is a plain value, kept in a file (docs/difficulty.md). The shipped one is the straight
// line through the thesis's 53 people.
//
//   challenge_model_load(NULL, &model, &error);
//   double chance = challenge_chance(&model, &challenge);
#pragma once

#include "base/error.h"
#include "nav/moves.h"

enum { CHALLENGE_MODEL_VERSION = 1 };

// One way into one trap, or into a chain of traps that touch and share a period.
typedef struct {
    double t_cycle;  // seconds: the trap's period
    double t_timing; // seconds from the last place to wait, over any mines, to the trap's node
    int jumps;       // on that way, and one more where a jump is the only way on
    double window;   // seconds of a cycle in which a standard pass may start; see passage.h
    int mines;       // stood on, on that way
    TrapKind kind;   // never a mine
    int trap;        // the level's; of a chain, the one met first
    Node from, to;   // the ends of that way
} Challenge;

typedef enum { FORM_LINEAR, FORM_EXPONENTIAL, FORM_LOGISTIC, FORMS } ModelForm;
extern const char *const FORM_NAMES[FORMS];

// The thesis's two forms have the first four.
typedef enum {
    TERM_INTERCEPT,
    TERM_TIMING,
    TERM_JUMPS,
    TERM_CYCLE,
    TERM_WINDOW,
    TERM_SKILL,
    TERMS,
    THESIS_TERMS = TERM_WINDOW,
} ModelTerm;
extern const char *const TERM_NAMES[TERMS];

// The chance is s, exp(s) or 1 / (1 + exp(-s)), where s is the weighted sum of the terms.
typedef struct {
    ModelForm form;
    double weights[TERMS];
    double cycle_min, cycle_max; // seconds: the periods to which it was fitted
} ChallengeModel;

static inline int challenge_term_count(ModelForm form) {
    return form == FORM_LOGISTIC ? TERMS : THESIS_TERMS;
}

void challenge_terms(const Challenge *challenge, double skill, double terms[TERMS]);
double challenge_formula(const ChallengeModel *model, const double terms[TERMS]); // unbounded

// From 0.01 to 0.99. For a period beyond those fitted it is the chance at the nearest fitted one,
// with the odds of passing scaled by the period: a trap twice as slow has twice the odds.
double challenge_chance(const ChallengeModel *model, const Challenge *challenge);

// `skill` is in log odds above the usual player; only the logistic form heeds it.
double challenge_chance_for(const ChallengeModel *model, const Challenge *challenge, double skill);

// A NULL path stands for the shipped model.
bool challenge_model_load(const char *path, ChallengeModel *model, Error *error);

// `origin` is one line on what it was fitted to, and becomes a comment.
bool challenge_model_save(const ChallengeModel *model, const char *origin, const char *path,
                          Error *error);
