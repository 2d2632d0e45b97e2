// foothold-lab calibrate: fits the bots to half of people's bins, and judges them on the other.
#include "lab/calibration/calibration.h"
#include "lab/fit/fit.h"
#include "lab/lab.h"
#include "lab/stats/stats.h"
#include "model/quality/filter.h"

#include <math.h>

enum {
    DEFAULT_ROOMS = 10000,
    DEFAULT_TRIES = 2000,
    DEFAULT_STEPS = 25,
    SEARCH_SHARE = 5, // the search makes do with one in this many tries
    MIN_TRIES = 2 * SEARCH_SHARE * BIN_MIN_TRACES, // so that a few lost tries drop no bin
    MAX_COUNT = 1000000,
};

typedef struct {
    int rooms, tries, steps;
    uint64_t seed;
    Bins people, training, held_out;
    ChallengeModel line, half_line; // fitted to all the bins, and to the training half
} Request;

static double line_rms(const Bins *bins, const ChallengeModel *model) {
    return sqrt(fit_error(bins, model) / bins->count);
}

static double mean_rms(const Bins *fitted_to, const Bins *bins) {
    ChallengeModel flat = {.form = FORM_LINEAR};
    for (int i = 0; i < fitted_to->count; i++)
        flat.weights[TERM_INTERCEPT] += fitted_to->bins[i].success / fitted_to->count;
    return line_rms(bins, &flat);
}

static void report_half(Lab *lab, const char *name, const Request *request, const Bins *people,
                        const Bins *bots) {
    json_t *rows = json_array();
    int covered = 0;
    for (int i = 0; i < people->count; i++) {
        const Bin *own = &bots->bins[i];
        covered += calibration_covers(own);
        json_array_append_new(
            rows, json_pack("{sf sf si sf so si}", "t_cycle", own->centre.t_cycle, "t_timing",
                            own->centre.t_timing, "jumps", own->centre.jumps, "people",
                            people->bins[i].success, "bots",
                            stats_json(calibration_covers(own) ? own->success : NAN), "traces",
                            own->traces));
    }
    json_t *half = json_pack("{si si so sf sf sf}", "bins", people->count, "covered", covered,
                             "rms_bots", stats_json(calibration_rms(bots, people)), "rms_line",
                             line_rms(people, &request->half_line), "rms_line_of_all",
                             line_rms(people, &request->line), "rms_mean",
                             mean_rms(&request->training, people));
    if (args_text(&lab->args, "--json"))
        json_object_set(half, "by_bin", rows);
    json_decref(rows);
    lab_report(lab, "{so}", name, half);
}

static void calibrate(Lab *lab, const Request *request, Generator *generator) {
    fprintf(stderr, "building %d rooms\n", request->rooms);
    Trials trials = {
        bank_build(&lab->arena, generator, &request->line, request->rooms, request->seed),
        bot_open(traits_of_skill(0), 0), request->tries / SEARCH_SHARE, request->seed};
    double found[KNOBS];
    const double *knobs = args_text(&lab->args, "--shipped") ? KNOBS_CALIBRATED : found;
    if (knobs == found)
        calibration_search(&trials, &request->training, request->steps, found);
    json_t *traits = json_object();
    for (Knob knob = 0; knob < KNOBS; knob++)
        json_object_set_new(traits, KNOB_NAMES[knob], json_real(knobs[knob]));
    lab_report(lab, "{so}", "traits", traits);
    trials.tries = request->tries;
    trials.seed++; // fresh tries, not those that the search has favoured
    Bins training = calibration_measure(&lab->arena, &trials, knobs, &request->training);
    report_half(lab, "training", request, &request->training, &training);
    if (!args_text(&lab->args, "--blind")) {
        Bins held_out = calibration_measure(&lab->arena, &trials, knobs, &request->held_out);
        report_half(lab, "held_out", request, &request->held_out, &held_out);
    }
    bot_close(trials.bot);
}

static bool read_request(Lab *lab, Request *request) {
    const Args *args = &lab->args;
    const char *path;
    if (!args_required(args, "--bins", &path, &lab->error) ||
        !args_int(args, "--rooms", 1, MAX_COUNT, &request->rooms, &lab->error) ||
        !args_int(args, "--tries", MIN_TRIES, MAX_COUNT, &request->tries, &lab->error) ||
        !args_int(args, "--steps", 1, MAX_COUNT, &request->steps, &lab->error) ||
        !args_seed(args, "--seed", &request->seed, &lab->error) ||
        !bins_load(&lab->arena, path, &request->people, &lab->error))
        return false;
    calibration_split(&lab->arena, &request->people, &request->training, &request->held_out);
    Error cause;
    return (fit_bins(&request->training, FORM_LINEAR, &request->half_line, &cause) &&
            fit_bins(&request->people, FORM_LINEAR, &request->line, &cause)) ||
           FAIL(&lab->error, path, 0, "in the training half, %s", cause.text);
}

static int run_calibrate(Lab *lab) {
    Request request = {DEFAULT_ROOMS, DEFAULT_TRIES, DEFAULT_STEPS, .seed = 1};
    Generator generator;
    if (!read_request(lab, &request) ||
        !filter_open_generator(&generator, NULL, NULL, NULL, &lab->error))
        return EXIT_BAD_INPUT;
    calibrate(lab, &request, &generator);
    generator_close(&generator);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--bins", "CSV", "people's success by t_cycle, t_timing and jumps, as from `fit --histogram`"},
    {"--shipped", NULL, "do not search; judge the traits that the bots have"},
    {"--blind", NULL, "leave the held-out half unseen, as while changing the bots"},
    {"--rooms", "N", "in which to look for challenges of each shape (default 10000)"},
    {"--tries", "N", "for each bin; the search takes a fifth (default 2000)"},
    {"--steps", "N", "of the search (default 25)"},
    OPTION_SEED,
    OPTION_JSON,
    {0},
};

const Command COMMAND_calibrate = {
    {"foothold-lab calibrate --bins CSV [options]",
     "Fit the bots' traits to half of people's bins, and judge them on the other half",
     "foothold-lab calibrate --bins people.csv --shipped", 0, 0, OPTIONS},
    run_calibrate,
};
