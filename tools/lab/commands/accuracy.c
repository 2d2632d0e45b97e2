// foothold-lab accuracy: measures rooms against the difficulty that they were asked at.
#include "lab/learn/accuracy.h"
#include "lab/learn/options.h"

enum { DEFAULT_SEEDS = 100, DEFAULT_TRIES = 100, DEFAULT_TABLE = 375, MAX_SEEDS = 10000 };

static json_t *grade_json(const Accuracy *grade, bool timed) {
    json_t *json = json_pack(
        "{so s[oo] so so so}", "error", learning_figure(grade->error.value), "error_interval",
        learning_figure(grade->error.low), learning_figure(grade->error.high), "prediction_error",
        learning_figure(grade->mispredicted), "diversity", learning_figure(grade->diversity),
        "rooms_built", learning_figure(grade->built));
    if (timed)
        json_object_update_new(json, json_pack("{so so so}", "median_ms",
                                               learning_figure(grade->median_ms), "p99_ms",
                                               learning_figure(grade->p99_ms), "most_ms",
                                               learning_figure(grade->most_ms)));
    return json;
}

static json_t *method_json(const AccuracyProfile *grades, bool timed) {
    json_t *json = grade_json(&grades->all, timed);
    json_t *measured = json_array(), *errors = json_array(), *diversity = json_array();
    for (const Accuracy *grade = grades->at; grade < grades->at + ACCURACY_STEPS; grade++) {
        json_array_append_new(measured, learning_figure(grade->measured));
        json_array_append_new(errors, learning_figure(grade->error.value));
        json_array_append_new(diversity, learning_figure(grade->diversity));
    }
    json_object_set_new(
        json, "by_difficulty",
        json_pack("{so so so}", "measured", measured, "error", errors, "diversity", diversity));
    return json;
}

static int accuracy(Lab *lab) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    Weights weights;
    Oracle oracle;
    Examination examination = {&weights,
                               &oracle,
                               1,
                               DEFAULT_SEEDS,
                               .methods = args_text(args, "--alone") ? 1 : ACCURACY_METHODS,
                               DEFAULT_TABLE,
                               args_text(args, "--forest")};
    AccuracyProfile grades[ACCURACY_METHODS];
    const char *path;
    int tries = DEFAULT_TRIES;
    if (!lab_plot(lab, &path) ||
        !learning_read(lab, &examination.first_seed, &tries, &examination.threads) ||
        !args_int(args, "--seeds", 2, MAX_SEEDS, &examination.seeds, error) ||
        !args_int(args, "--table", TABLE_NEAREST, MAX_SEEDS, &examination.table_recipes, error) ||
        !weights_load(&lab->arena, args_text(args, "--weights"), &weights, error) ||
        !oracle_open(&oracle, weights.oracle, weights.audience, weights.normalise, tries, error) ||
        !accuracy_run(&lab->arena, &examination, grades, error) ||
        (path &&
         !figure_save(accuracy_draw(&lab->arena, grades, examination.methods), path, error)))
        return EXIT_BAD_INPUT;
    json_t *methods = json_object();
    for (int method = 0; method < examination.methods; method++)
        json_object_set_new(methods, ACCURACY_METHOD[method].name,
                            method_json(&grades[method], args_text(args, "--time")));
    lab_report(lab, "{ss si si so}", "oracle", ORACLE_NAMES[oracle.kind], "rooms",
               ACCURACY_STEPS * examination.seeds, "tries", tries, "methods", methods);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--weights", "FILE", "from `train` (default: the shipped ones); their oracle measures"},
    {"--plot", "SVG", "draw the errors here"},
    {"--seed", "N", "the first seed, as given to `generate --difficulty` (default 1)"},
    {"--seeds", "N", "at each difficulty (default 100)"},
    {"--tries", "N", "of the audience in each room (default 100)"},
    {"--table", "N", "recipes in the baseline's table, of 8 rooms each (default 375)"},
    {"--alone", NULL, "only the rooms that players get, with no other method"},
    OPTION_TIME,
    OPTIONS_LEARNING,
    {0},
};

const Command COMMAND_accuracy = {
    {"foothold-lab accuracy [options]", "Measure rooms against the difficulty they were asked at",
     "foothold-lab accuracy --seeds 20 --alone", 0, 0, OPTIONS},
    accuracy,
};
