#include "model/difficulty/weights.h"

// Inputs are centred on 0, where training starts best.
static void centre(const double *point, int count, double *input) {
    for (int i = 0; i < count; i++)
        input[i] = point[i] - 0.5;
}

double weights_evaluate(const Network *evaluator, const double *point, Activity *activity) {
    double input[NETWORK_MAX_WIDTH];
    centre(point, evaluator->widths[0], input);
    return *network_run(evaluator, input, activity);
}

void weights_generate(const Network *generator, const double *seed, double difficulty,
                      double *point, Activity *activity) {
    int dimensions = generator->widths[NETWORK_LAYERS];
    double input[NETWORK_MAX_WIDTH];
    centre(seed, dimensions, input);
    centre(&difficulty, 1, input + dimensions);
    const double *offset = network_run(generator, input, activity);
    for (int i = 0; i < dimensions; i++)
        point[i] = unit_clamp(seed[i] + offset[i]);
}

double weights_predict(const Network *predictor, const Scouting *scouting, Prediction *prediction) {
    for (int player = 0; player < PREDICTOR_PLAYERS; player++)
        prediction->survival[player] = 1;
    for (int pass = 0; pass < scouting->count; pass++) {
        const double *odds =
            network_run(predictor, scouting->passes[pass], &prediction->activities[pass]);
        for (int player = 0; player < PREDICTOR_PLAYERS; player++) {
            prediction->chances[pass][player] = network_logistic(odds[player]);
            prediction->survival[player] *= prediction->chances[pass][player];
        }
    }
    double sum = 0;
    for (int player = 0; player < PREDICTOR_PLAYERS; player++)
        sum += prediction->survival[player];
    return 1 - sum / PREDICTOR_PLAYERS;
}

bool weights_reach(const Weights *weights, double difficulty, Error *error) {
    return (difficulty >= weights->easiest - WEIGHTS_TOLERANCE &&
            difficulty <= weights->hardest + WEIGHTS_TOLERANCE) ||
           FAIL(error, NULL, 0,
                "difficulty %g is out of reach: these weights make rooms from %.2f to %.2f, on "
                "average",
                difficulty, weights->easiest, weights->hardest);
}
