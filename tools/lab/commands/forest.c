// foothold-lab forest: trains the quality filter from labels, and says how well it does.
#include "base/heap.h"
#include "lab/lab.h"
#include "lab/quality/curve.h"

enum { MAX_TREES = 1000, MAX_DEPTH = 30, MAX_GROUPS = 1000 };

static bool read_settings(Lab *lab, ForestSettings *settings) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    *settings = FOREST_DEFAULT;
    return args_scaled(args, "--cost", FOREST_EVEN_COST, 1, FOREST_MAX_COST, &settings->cost,
                       error) &&
           args_int(args, "--trees", 1, MAX_TREES, &settings->trees, error) &&
           args_int(args, "--depth", 1, MAX_DEPTH, &settings->depth, error) &&
           args_int(args, "--combined", 1, FOREST_MAX_TERMS, &settings->combined, error) &&
           args_int(args, "--groups", 1, MAX_GROUPS, &settings->groups, error) &&
           args_seed(args, "--seed", &settings->seed, error);
}

static json_t *importance_json(Lab *lab, const Forest *forest) {
    Heap order = {.arena = &lab->arena};
    for (int feature = 0; feature < QUALITY_FEATURE_COUNT; feature++)
        heap_push(&order, FOREST_ALL_IMPORTANCE - forest->importance[feature], feature);
    json_t *shares = json_object();
    for (int rank, feature; heap_pop(&order, &rank, &feature);)
        json_object_set_new(shares, QUALITY_FEATURE_NAMES[feature],
                            json_real((double)forest->importance[feature] / FOREST_ALL_IMPORTANCE));
    return shares;
}

static void report_repeats(Lab *lab, const Labels *labels) {
    int repeated = 0, same = 0;
    for (const LabelRow *label = labels->rows; label < labels->rows + labels->count; label++) {
        const LabelRow *first = label->set == SET_REPEAT ? labels_find(labels, &label->room) : NULL;
        if (first && label_is_graded(first) && label_is_graded(label)) {
            repeated++;
            same += first->grade == label->grade;
        }
    }
    if (repeated)
        lab_report(lab, "{s{si si}}", "repeats", "rooms", repeated, "same_label", same);
}

static bool report_curves(Lab *lab, const Labels *labels, ForestSettings settings,
                          const char *path) {
    LearningCurve queried = curve_measure(&lab->arena, labels, TRAIN_QUERIES, settings);
    LearningCurve random = curve_measure(&lab->arena, labels, TRAIN_RANDOM, settings);
    lab_report(lab, "{so so sb}", "uncertainty_sampling", curve_json(&queried), "random_sampling",
               curve_json(&random), "settled", active_has_settled(queried.errors, queried.count));
    return figure_save(curve_draw(&lab->arena, &queried, &random), path, &lab->error);
}

static int run_forest(Lab *lab) {
    ForestSettings settings;
    Labels labels;
    Forest forest;
    const char *source = lab->args.operands[0], *path, *curve_path;
    if (!lab_output(lab, "-o", false, &path) || !lab_plot(lab, &curve_path) ||
        !read_settings(lab, &settings) ||
        !labels_load(&lab->arena, moves_table(), source, false, &labels, &lab->error))
        return EXIT_BAD_INPUT;
    int used = active_train(&lab->arena, &labels, TRAIN_ALL, ACTIVE_ALL_ROUNDS, settings, &forest);
    if (!used) {
        error_set(&lab->error, source, 0,
                  "training needs a good room and a bad one in the sets 'random' and 'query'");
        return EXIT_BAD_INPUT;
    }
    lab_report(lab, "{si si so}", "training_labels", used, "waiting",
               labels_count(&labels, GRADE_WAITING), "validation",
               curve_mistakes_json(active_mistakes(&forest, &labels, SET_VALIDATION)));
    if (args_text(&lab->args, "--test"))
        lab_report(lab, "{so}", "test",
                   curve_mistakes_json(active_mistakes(&forest, &labels, SET_TEST)));
    report_repeats(lab, &labels);
    if (curve_path && !report_curves(lab, &labels, settings, curve_path))
        return EXIT_BAD_INPUT;
    lab_report(lab, "{so}", "importance", importance_json(lab, &forest));
    return !path || forest_save(&forest, path, &lab->error) ? EXIT_DONE : EXIT_BAD_INPUT;
}

static const Option OPTIONS[] = {
    {"-o", "FOREST", "write the forest here, for --forest"},
    {"--plot", "SVG",
     "measure the error round by round, against random sampling, and plot it here"},
    {"--test", NULL, "also score the test set; do so once, when nothing is left to tune"},
    {"--cost", "RATIO", "of passing a bad room, against refusing a good one (default 1.6)"},
    {"--trees", "N", "in the forest (default 200)"},
    {"--depth", "N", "of a tree (default 14)"},
    {"--combined", "N", "most features in a split, 1 to 5 (default 2)"},
    {"--groups", "N", "splits tried at a node (default 8)"},
    OPTION_SEED,
    OPTION_JSON,
    {0},
};

const Command COMMAND_forest = {
    {"foothold-lab forest LABELS [-o FOREST] [options]",
     "Train the quality filter from labelled rooms, with its errors and feature importance",
     "foothold-lab forest labels.csv -o mine.forest --plot curve.svg", 1, 1, OPTIONS},
    run_forest,
};
