#include "model/challenge.h"

#include <math.h>

const char *const FORM_NAMES[FORMS] = {"linear", "exponential", "logistic"};
const char *const TERM_NAMES[TERMS] = {"intercept", "t_timing", "jumps",
                                       "t_cycle",   "window",   "skill"};

static const double LEAST_CHANCE = 0.01; // of passing, and of failing

void challenge_terms(const Challenge *challenge, double skill, double terms[TERMS]) {
    terms[TERM_INTERCEPT] = 1;
    terms[TERM_TIMING] = challenge->t_timing;
    terms[TERM_JUMPS] = challenge->jumps;
    terms[TERM_CYCLE] = challenge->t_cycle;
    terms[TERM_WINDOW] = challenge->window;
    terms[TERM_SKILL] = skill;
}

double challenge_formula(const ChallengeModel *model, const double terms[TERMS]) {
    double sum = 0;
    for (int term = 0; term < challenge_term_count(model->form); term++)
        sum += model->weights[term] * terms[term];
    return model->form == FORM_LINEAR        ? sum
           : model->form == FORM_EXPONENTIAL ? exp(sum)
                                             : 1 / (1 + exp(-sum));
}

static double bounded(double chance) {
    return fmin(fmax(chance, LEAST_CHANCE), 1 - LEAST_CHANCE);
}

double challenge_chance_for(const ChallengeModel *model, const Challenge *challenge, double skill) {
    double terms[TERMS];
    challenge_terms(challenge, skill, terms);
    terms[TERM_CYCLE] = fmin(fmax(challenge->t_cycle, model->cycle_min), model->cycle_max);
    double stretch = challenge->t_cycle / terms[TERM_CYCLE];
    terms[TERM_WINDOW] /= stretch;
    double chance = bounded(challenge_formula(model, terms));
    return bounded(chance * stretch / (chance * stretch + 1 - chance));
}

double challenge_chance(const ChallengeModel *model, const Challenge *challenge) {
    return challenge_chance_for(model, challenge, 0);
}
