// foothold-lab train: learns to make rooms at a difficulty that is asked for.
#include "lab/learn/options.h"
#include "lab/learn/training.h"

enum { DEFAULT_ROOMS = 3000, DEFAULT_TRIES = 20, DEFAULT_STEPS = 5000 };

static json_t *last_losses(const LossCurve *curve, const char *first, const char *second) {
    return json_pack("{so so}", first, learning_figure(curve->losses[0][CURVE_POINTS - 1]), second,
                     learning_figure(curve->losses[1][CURVE_POINTS - 1]));
}

static int train(Lab *lab) {
    const Args *args = &lab->args;
    Error *error = &lab->error;
    Oracle oracle;
    TrainingPlan training = {&oracle, 1, DEFAULT_ROOMS, DEFAULT_STEPS,
                             .forest = args_text(args, "--forest")};
    const char *path, *plot, *audience = lab_text(lab, "--audience", "mixed");
    int tries = DEFAULT_TRIES;
    if (!lab_output(lab, "-o", true, &path) || !lab_plot(lab, &plot) ||
        !learning_read(lab, &training.seed, &tries, &training.threads) ||
        !args_int(args, "--rooms", TRAINING_MIN_ROOMS, LEARNING_MAX_COUNT, &training.rooms,
                  error) ||
        !args_int(args, "--steps", CURVE_POINTS, LEARNING_MAX_COUNT, &training.steps, error) ||
        !oracle_open(&oracle, lab_text(lab, "--oracle", "survival"), audience,
                     lab_text(lab, "--normalise", "public"), tries, error))
        return EXIT_BAD_INPUT;
    Trained trained;
    Weights *weights = &trained.weights;
    if (!training_run(&lab->arena, &training, &trained, error))
        return EXIT_BAD_INPUT;
    weights->oracle = ORACLE_NAMES[oracle.kind];
    weights->audience = audience;
    weights->normalise = NORMALISATION_NAMES[oracle.normalisation];
    if (!weights_save(weights, path, error) ||
        (plot && !figure_save(training_draw(&lab->arena, &trained), plot, error)))
        return EXIT_BAD_INPUT;
    lab_report(lab, "{ss si si so so so so so}", "oracle", weights->oracle, "rooms", training.rooms,
               "unscouted", trained.unscouted, "easiest", learning_figure(weights->easiest),
               "hardest", learning_figure(weights->hardest), "evaluator",
               last_losses(&trained.evaluator, "error", "held_out"), "generator",
               last_losses(&trained.generator, "miss", "offset"), "predictor",
               last_losses(&trained.predictor, "error", "held_out"));
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"-o", "WEIGHTS", "write the weights here"},
    {"--plot", "SVG", "draw the loss curves here"},
    {"--oracle", "NAME", ORACLE_NAMES_HELP},
    OPTION_AUDIENCE,
    {"--normalise", "HOW", "the reward oracle's best and worst: public (default) or private"},
    {"--rooms", "N", "to build and measure (default 3000)"},
    {"--tries", "N", "of the audience in each room (default 20)"},
    {"--steps", "N", "of each network's training (default 5000)"},
    {"--seed", "N", "the same seed gives the same weights (default 1)"},
    OPTIONS_LEARNING,
    {0},
};

const Command COMMAND_train = {
    {"foothold-lab train -o WEIGHTS [options]", "Learn to make rooms at a given difficulty",
     "foothold-lab train --audience casual -o casual.weights --plot losses.svg", 0, 0, OPTIONS},
    train,
};
