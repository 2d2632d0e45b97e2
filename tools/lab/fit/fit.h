// Fits challenge models, through GSL: the thesis's two forms to bins by least squares (4.5.1), and
// the logistic form to single traces by likelihood. A term that does not vary gets the weight 0.
// With too little data a fit fails, and the error says what is lacking.
#pragma once

#include "lab/fit/corpus.h"

#include <jansson.h>

enum { FIT_MIN_BINS = THESIS_TERMS + 1, FIT_MIN_TRACES = 50 };

// The exponential form is a line through ln(success), as in the thesis.
bool fit_bins(const Bins *bins, ModelForm form, ChallengeModel *model, Error *error);

// The squared error of the unbounded formula, on the scale of chances for every form.
double fit_error(const Bins *bins, const ChallengeModel *model);

json_t *fit_json(const ChallengeModel *model, const Bins *bins); // its weights, and any `sse`

// Any form, to the traces of these players.
bool fit_subjects(const Subject *subjects, int count, ModelForm form, ChallengeModel *model,
                  Error *error);

// A player's skill as their traces so far show it, in log odds: how much more often they passed
// than the model expects of the usual player, shrunk towards 0.
// `SkillEvidence evidence = {0};` knows nothing.
typedef struct {
    double surplus, information;
} SkillEvidence;

void evidence_add(SkillEvidence *evidence, const ChallengeModel *model, const Trace *trace);
double evidence_skill(SkillEvidence evidence);
