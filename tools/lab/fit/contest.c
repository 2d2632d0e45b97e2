#include "lab/fit/contest.h"

#include "base/maths.h"
#include "base/rng.h"

#include <math.h>

static void score(Showing *showing, double chance, bool success) {
    ChanceBand *band = &showing->bands[int_min((int)(chance * CONTEST_BANDS), CONTEST_BANDS - 1)];
    showing->log_loss -= log(success ? chance : 1 - chance);
    band->traces++;
    band->predicted += chance;
    band->observed += success;
}

static void take_means(Showing *showing, int traces) {
    showing->log_loss /= traces;
    for (ChanceBand *band = showing->bands; band < showing->bands + CONTEST_BANDS; band++) {
        showing->calibration_error += fabs(band->predicted - band->observed) / traces;
        band->predicted /= int_max(band->traces, 1);
        band->observed /= int_max(band->traces, 1);
    }
}

static void predict(Contest *contest, const ChallengeModel models[FORMS], double mean,
                    const Subject *subject) {
    SkillEvidence evidence = {0};
    for (int i = 0; i < subject->trace_count; i++, contest->traces++) {
        const Trace *trace = &subject->traces[i];
        for (ModelForm form = 0; form < FORMS; form++)
            score(&contest->forms[form],
                  challenge_chance_for(&models[form], &trace->challenge, evidence_skill(evidence)),
                  trace->success);
        score(&contest->mean, mean, trace->success);
        evidence_add(&evidence, &models[FORM_LOGISTIC], trace);
    }
}

static bool play_fold(Arena *arena, Contest *contest, const Subject *dealt, int fold,
                      Error *error) {
    Subject *training = NULL;
    int count = 0, traces = 0, passed = 0;
    for (int i = 0; i < contest->players; i++) {
        if (i % contest->folds == fold)
            continue;
        ARENA_PUSH(arena, training, count, dealt[i]);
        for (int n = 0; n < dealt[i].trace_count; n++, traces++)
            passed += dealt[i].traces[n].success;
    }
    ChallengeModel models[FORMS];
    Error cause;
    for (ModelForm form = 0; form < FORMS; form++)
        if (!fit_subjects(training, count, form, &models[form], &cause))
            return FAIL(error, NULL, 0, "with some players held out, %s", cause.text);
    for (int i = fold; i < contest->players; i += contest->folds)
        predict(contest, models, (double)passed / traces, &dealt[i]);
    return true;
}

bool contest_run(const Subject *subjects, int count, uint64_t seed, Contest *contest,
                 Error *error) {
    Arena arena = {0};
    Rng rng = rng_stream(seed, "folds", 0);
    int *order = ARENA_NEW(&arena, int, count);
    Subject *dealt = ARENA_NEW(&arena, Subject, count);
    rng_order(&rng, order, count);
    *contest = (Contest){0};
    for (int i = 0; i < count; i++)
        if (subjects[order[i]].trace_count > 0)
            dealt[contest->players++] = subjects[order[i]];
    contest->folds = int_min(contest->players, CONTEST_FOLDS);
    bool done = contest->players > 1 ||
                FAIL(error, NULL, 0, "holding players out needs two or more who met a trap");
    for (int fold = 0; done && fold < contest->folds; fold++)
        done = play_fold(&arena, contest, dealt, fold, error);
    arena_free(&arena);
    if (!done)
        return false;
    for (ModelForm form = 0; form < FORMS; form++)
        take_means(&contest->forms[form], contest->traces);
    take_means(&contest->mean, contest->traces);
    return true;
}

static json_t *showing_json(const Showing *showing) {
    return json_pack("{sf sf}", "log_loss", showing->log_loss, "calibration_error",
                     showing->calibration_error);
}

json_t *contest_json(const Contest *contest) {
    json_t *json =
        json_pack("{si so}", "folds", contest->folds, "mean", showing_json(&contest->mean));
    for (ModelForm form = 0; form < FORMS; form++)
        json_object_set_new(json, FORM_NAMES[form], showing_json(&contest->forms[form]));
    return json;
}
