#include "lab/fit/fit.h"

#include <gsl/gsl_multifit.h>

#include <math.h>

enum {
    SKILL_ROUNDS = 3, // skills follow from a model and the model from skills; the first has none
    MAX_STEPS = 50,   // of Newton's method
};

static const double SKILL_VARIANCE = 0.5; // between players, assumed before any trace
static const double LEAST_SUCCESS = 0.01; // stands for a bin's 0, which has no logarithm
static const double RIDGE = 0.01; // keeps weights finite where a term separates the outcomes
static const double RANK_TOLERANCE = 1e-9, SETTLED = 1e-9;

typedef struct {
    double terms[TERMS];
    double outcome;
} Case;

typedef struct {
    Case *samples;
    int count;
    int used[TERMS], used_count; // the intercept, and the terms that vary
} Design;

void evidence_add(SkillEvidence *evidence, const ChallengeModel *model, const Trace *trace) {
    double chance = challenge_chance(model, &trace->challenge);
    evidence->surplus += trace->success - chance;
    evidence->information += chance * (1 - chance);
}

double evidence_skill(SkillEvidence evidence) {
    return evidence.surplus / (evidence.information + 1 / SKILL_VARIANCE);
}

static void choose_terms(Design *design, ModelForm form) {
    design->used_count = 0;
    for (int term = 0; term < challenge_term_count(form); term++) {
        bool varies = term == TERM_INTERCEPT;
        for (int i = 1; i < design->count && !varies; i++)
            varies = design->samples[i].terms[term] != design->samples[0].terms[term];
        if (varies)
            design->used[design->used_count++] = term;
    }
}

// Sets the used weights to the least-squares solution, and tells whether there is only one.
static bool solve(const Design *design, const gsl_matrix *x, const gsl_vector *y, double *weights) {
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(x->size1, x->size2);
    gsl_vector *solution = gsl_vector_alloc(x->size2);
    gsl_matrix *covariance = gsl_matrix_alloc(x->size2, x->size2);
    double residual;
    size_t rank;
    gsl_multifit_linear_tsvd(x, y, RANK_TOLERANCE, solution, covariance, &residual, &rank, work);
    for (int j = 0; j < design->used_count; j++)
        weights[design->used[j]] = gsl_vector_get(solution, (size_t)j);
    gsl_matrix_free(covariance);
    gsl_vector_free(solution);
    gsl_multifit_linear_free(work);
    return rank == x->size2;
}

static bool least_squares(Arena *arena, const Design *design, double *weights) {
    int columns = design->used_count;
    double *x = ARENA_NEW(arena, double, design->count *columns);
    double *y = ARENA_NEW(arena, double, design->count);
    for (int i = 0; i < design->count; i++) {
        y[i] = design->samples[i].outcome;
        for (int j = 0; j < columns; j++)
            x[i * columns + j] = design->samples[i].terms[design->used[j]];
    }
    gsl_matrix_view matrix = gsl_matrix_view_array(x, (size_t)design->count, (size_t)columns);
    gsl_vector_view vector = gsl_vector_view_array(y, (size_t)design->count);
    return solve(design, &matrix.matrix, &vector.vector, weights);
}

// The range of periods is that of the histogram's bins, or of the centres where they lie beyond.
static void cover_cycle(ChallengeModel *model, const Challenge *centre) {
    double cycle = centre->t_cycle;
    double half = (HISTOGRAM_CYCLE_MAX - HISTOGRAM_CYCLE_MIN) / CYCLE_BINS / 2;
    model->cycle_min = fmin(model->cycle_min, fmin(cycle, fmax(cycle - half, HISTOGRAM_CYCLE_MIN)));
    model->cycle_max = fmax(model->cycle_max, fmax(cycle, fmin(cycle + half, HISTOGRAM_CYCLE_MAX)));
}

bool fit_bins(const Bins *bins, ModelForm form, ChallengeModel *model, Error *error) {
    if (bins->count < FIT_MIN_BINS)
        return FAIL(error, NULL, 0, "a fit needs %d bins of %d traces or more, and there are %d",
                    FIT_MIN_BINS, BIN_MIN_TRACES, bins->count);
    Arena arena = {0};
    Design design = {ARENA_NEW(&arena, Case, bins->count), .count = bins->count};
    *model = (ChallengeModel){form, .cycle_min = INFINITY};
    for (int i = 0; i < bins->count; i++) {
        const Bin *bin = &bins->bins[i];
        challenge_terms(&bin->centre, 0, design.samples[i].terms);
        design.samples[i].outcome =
            form == FORM_LINEAR ? bin->success : log(fmax(bin->success, LEAST_SUCCESS));
        cover_cycle(model, &bin->centre);
    }
    choose_terms(&design, form);
    bool unique = least_squares(&arena, &design, model->weights);
    arena_free(&arena);
    return unique || FAIL(error, NULL, 0,
                          "t_timing, jumps and t_cycle go together in these bins, so a fit cannot "
                          "tell their effects apart");
}

double fit_error(const Bins *bins, const ChallengeModel *model) {
    double sum = 0, terms[TERMS];
    for (int i = 0; i < bins->count; i++) {
        challenge_terms(&bins->bins[i].centre, 0, terms);
        sum += pow(challenge_formula(model, terms) - bins->bins[i].success, 2);
    }
    return sum;
}

json_t *fit_json(const ChallengeModel *model, const Bins *bins) {
    json_t *json = json_object();
    for (int term = 0; term < challenge_term_count(model->form); term++)
        json_object_set_new(json, TERM_NAMES[term], json_real(model->weights[term]));
    if (model->form != FORM_LOGISTIC)
        json_object_set_new(json, "sse", json_real(fit_error(bins, model)));
    return json;
}

// One step of Newton's method on the likelihood; returns its greatest change of a weight.
static double newton_step(const Design *design, ChallengeModel *model) {
    int size = design->used_count;
    double curvature[TERMS * TERMS] = {0}, slope[TERMS] = {0}, change[TERMS] = {0};
    for (int j = 0; j < size; j++) {
        curvature[j * size + j] = RIDGE;
        slope[j] = -RIDGE * model->weights[design->used[j]];
    }
    for (int i = 0; i < design->count; i++) {
        const Case *sample = &design->samples[i];
        double chance = challenge_formula(model, sample->terms);
        for (int j = 0; j < size; j++) {
            double term = sample->terms[design->used[j]];
            slope[j] += term * (sample->outcome - chance);
            for (int k = 0; k < size; k++)
                curvature[j * size + k] +=
                    term * sample->terms[design->used[k]] * chance * (1 - chance);
        }
    }
    gsl_matrix_view matrix = gsl_matrix_view_array(curvature, (size_t)size, (size_t)size);
    gsl_vector_view vector = gsl_vector_view_array(slope, (size_t)size);
    solve(design, &matrix.matrix, &vector.vector, change);
    double greatest = 0;
    for (int term = 0; term < TERMS; term++)
        greatest = fmax(greatest, fabs(change[term]));
    for (int term = 0; term < TERMS; term++) // a long step could overshoot
        model->weights[term] += change[term] / fmax(greatest, 1);
    return greatest;
}

// Each trace gets the skill that its player's earlier traces show under the model, or else none.
static void fill_samples(const Subject *subjects, int count, const ChallengeModel *model,
                         Case *sample) {
    for (const Subject *subject = subjects; subject < subjects + count; subject++) {
        SkillEvidence evidence = {0};
        for (int i = 0; i < subject->trace_count; i++, sample++) {
            challenge_terms(&subject->traces[i].challenge, evidence_skill(evidence), sample->terms);
            sample->outcome = subject->traces[i].success;
            if (model)
                evidence_add(&evidence, model, &subject->traces[i]);
        }
    }
}

static bool fit_logistic(Arena *arena, const Subject *subjects, int count, ChallengeModel *model,
                         Error *error) {
    *model = (ChallengeModel){FORM_LOGISTIC, .cycle_min = INFINITY};
    Design design = {0};
    int passed = 0;
    for (const Subject *subject = subjects; subject < subjects + count; subject++) {
        for (int i = 0; i < subject->trace_count; i++, design.count++) {
            model->cycle_min = fmin(model->cycle_min, subject->traces[i].challenge.t_cycle);
            model->cycle_max = fmax(model->cycle_max, subject->traces[i].challenge.t_cycle);
            passed += subject->traces[i].success;
        }
    }
    if (design.count < FIT_MIN_TRACES || passed == 0 || passed == design.count)
        return FAIL(error, NULL, 0,
                    "a fit needs %d traces, some passed and some failed, and there are %d with %d "
                    "passed",
                    FIT_MIN_TRACES, design.count, passed);
    design.samples = ARENA_NEW(arena, Case, design.count);
    for (int round = 0; round < SKILL_ROUNDS; round++) {
        fill_samples(subjects, count, round > 0 ? model : NULL, design.samples);
        choose_terms(&design, FORM_LOGISTIC);
        for (int step = 0; step < MAX_STEPS && newton_step(&design, model) > SETTLED; step++)
            continue;
    }
    return true;
}

bool fit_subjects(const Subject *subjects, int count, ModelForm form, ChallengeModel *model,
                  Error *error) {
    Arena arena = {0};
    bool fitted;
    if (form == FORM_LOGISTIC) {
        fitted = fit_logistic(&arena, subjects, count, model, error);
    } else {
        Histogram histogram = corpus_histogram(subjects, count);
        Bins bins = histogram_bins(&arena, &histogram);
        fitted = fit_bins(&bins, form, model, error);
    }
    arena_free(&arena);
    return fitted;
}
