// foothold-lab fit: fits challenge models to a table of bins, or to recordings and study data.
#include "lab/fit/contest.h"
#include "lab/lab.h"

#include <limits.h>

typedef struct {
    ChallengeModel models[FORMS];
    bool fitted[FORMS];
    Error lacks[FORMS]; // why a form was not fitted
    Bins bins;
    const char *origin;
} Fits;

static void report_fits(Lab *lab, const Fits *fits, ModelForm end) {
    lab_report(lab, "{si}", "bins", fits->bins.count);
    for (ModelForm form = 0; form < end; form++) {
        if (!fits->fitted[form]) {
            fprintf(stderr, "No %s model: %s\n", FORM_NAMES[form], fits->lacks[form].text);
            lab_report(lab, "{sn}", FORM_NAMES[form]);
            continue;
        }
        lab_report(lab, "{so}", FORM_NAMES[form], fit_json(&fits->models[form], &fits->bins));
    }
}

static void report_contest(Lab *lab, const Corpus *corpus, uint64_t seed) {
    Contest contest;
    Error lack;
    if (!contest_run(corpus->subjects, corpus->count, seed, &contest, &lack)) {
        fprintf(stderr, "No comparison: %s\n", lack.text);
        lab_report(lab, "{sn}", "held_out");
        return;
    }
    lab_report(lab, "{so}", "held_out", contest_json(&contest));
}

static bool fit_table(Lab *lab, const char *path, Fits *fits) {
    if (!bins_load(&lab->arena, path, &fits->bins, &lab->error))
        return false;
    for (ModelForm form = 0; form < FORM_LOGISTIC; form++) {
        fits->fitted[form] = fit_bins(&fits->bins, form, &fits->models[form], &fits->lacks[form]);
        if (!fits->fitted[form])
            return FAIL(&lab->error, path, 0, "%s", fits->lacks[form].text);
    }
    error_set(&fits->lacks[FORM_LOGISTIC], NULL, 0, "it needs single traces, which bins lack");
    fits->origin = arena_format(&lab->arena, "Fitted to %d bins.", fits->bins.count);
    report_fits(lab, fits, FORM_LOGISTIC);
    return true;
}

static bool fit_play(Lab *lab, uint64_t seed, Fits *fits) {
    Corpus corpus = {&lab->arena, .log = stderr, .damaged = json_array()};
    lab_report(lab, "{so}", "damaged", corpus.damaged);
    for (int i = 0; i < lab->args.operand_count; i++)
        if (!corpus_add(&corpus, lab->args.operands[i], &lab->error))
            return false;
    int bots = 0, traces = 0;
    for (int i = 0; i < corpus.count; i++) {
        bots += *corpus.subjects[i].bot != '\0';
        traces += corpus.subjects[i].trace_count;
    }
    Histogram histogram = corpus_histogram(corpus.subjects, corpus.count);
    fits->bins = histogram_bins(&lab->arena, &histogram);
    for (ModelForm form = 0; form < FORMS; form++)
        fits->fitted[form] = fit_subjects(corpus.subjects, corpus.count, form, &fits->models[form],
                                          &fits->lacks[form]);
    if (!fits->fitted[FORM_LINEAR] && !fits->fitted[FORM_LOGISTIC])
        return FAIL(&lab->error, NULL, 0, "too little play: %s", fits->lacks[FORM_LOGISTIC].text);
    fits->origin = arena_format(&lab->arena, "Fitted to %d traces of %d players, %d of them bots.",
                                traces, corpus.count, bots);
    lab_report(lab, "{si si si si}", "participants", corpus.count, "bots", bots, "traces", traces,
               "outside_bins", histogram.outside);
    report_fits(lab, fits, FORMS);
    report_contest(lab, &corpus, seed);
    return true;
}

static bool save(Lab *lab, const Fits *fits, int form, const char *path) {
    if (!fits->fitted[form])
        return FAIL(&lab->error, path, 0, "no %s model to write: %s", FORM_NAMES[form],
                    fits->lacks[form].text);
    return challenge_model_save(&fits->models[form], fits->origin, path, &lab->error);
}

// Among the data, only an earlier fit's files may be replaced.
static bool spares_data(Lab *lab, const char *model, const char *bins) {
    Error cause;
    const char *victim = NULL;
    if (lab_replaces_data(lab, model) && !challenge_model_load(model, &(ChallengeModel){0}, &cause))
        victim = model;
    if (lab_replaces_data(lab, bins) && !bins_load(&lab->arena, bins, &(Bins){0}, &cause))
        victim = bins;
    return !victim || FAIL(&lab->error, victim, 0, "this would overwrite a file of the data");
}

static int fit(Lab *lab) {
    const char *table = args_text(&lab->args, "--bins"), *model_path, *bins_path;
    int form = FORM_LINEAR;
    uint64_t seed = 1;
    Fits fits = {0};
    if (!table == !lab->args.operand_count) {
        error_set(&lab->error, NULL, 0, "give either --bins CSV, or recordings and study folders");
        return EXIT_BAD_INPUT;
    }
    if (table && args_text(&lab->args, "--histogram")) {
        error_set(&lab->error, NULL, 0, "--histogram needs recordings or study folders");
        return EXIT_BAD_INPUT;
    }
    bool done = lab_output(lab, "-o", false, &model_path) &&
                lab_output(lab, "--histogram", false, &bins_path) &&
                spares_data(lab, model_path, bins_path) &&
                args_choice(&lab->args, "--form", FORM_NAMES, FORMS, &form, &lab->error) &&
                args_seed(&lab->args, "--seed", &seed, &lab->error) &&
                (table ? fit_table(lab, table, &fits) : fit_play(lab, seed, &fits)) &&
                (!bins_path || bins_save(&fits.bins, bins_path, &lab->error)) &&
                (!model_path || save(lab, &fits, form, model_path));
    return done ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"--bins", "CSV", "fit to this table of t_cycle, t_timing, jumps and success"},
    {"-o", "MODEL", "write a model here, for --model"},
    {"--form", "NAME", "of that model: linear, exponential or logistic (default linear)"},
    {"--histogram", "CSV", "write the recordings' bins here"},
    {"--seed", "N", "deals the players into folds (default 1)"},
    OPTION_JSON,
    {0},
};

const Command COMMAND_fit = {
    {"foothold-lab fit (--bins CSV | RECORDING... | DIR...) [options]",
     "Fit models of how hard a trap is, and compare them on held-out players",
     "foothold-lab fit data --form logistic -o ours.txt", 0, INT_MAX, OPTIONS},
    fit,
};
