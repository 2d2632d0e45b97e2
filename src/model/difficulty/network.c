#include "model/difficulty/network.h"

#include <string.h>

Network network_create(Arena *arena, int inputs, int hidden, int outputs) {
    Network network = {.widths = {inputs, hidden, hidden, outputs}};
    for (int layer = 0; layer < NETWORK_LAYERS; layer++)
        network.count += (network.widths[layer] + 1) * network.widths[layer + 1];
    network.weights = ARENA_NEW(arena, double, network.count);
    return network;
}

const double *network_run(const Network *network, const double *input, Activity *activity) {
    const double *weight = network->weights;
    memcpy(activity->rows[0], input, (size_t)network->widths[0] * sizeof *input);
    for (int layer = 0; layer < NETWORK_LAYERS; layer++) {
        const double *in = activity->rows[layer];
        double leak = layer + 1 < NETWORK_LAYERS ? NETWORK_LEAK : 1;
        for (int neuron = 0; neuron < network->widths[layer + 1]; neuron++) {
            double sum = *weight++;
            for (int i = 0; i < network->widths[layer]; i++)
                sum += *weight++ * in[i];
            activity->rows[layer + 1][neuron] = sum > 0 ? sum : leak * sum;
        }
    }
    return activity->rows[NETWORK_LAYERS];
}

// exp(|x|) is taken as (1 + |x| / n) to the power of n.
double network_logistic(double x) {
    enum { SQUARINGS = 10 };
    double power = 1 + (x < 0 ? -x : x) / (1 << SQUARINGS);
    for (int i = 0; i < SQUARINGS; i++)
        power *= power;
    double tail = 1 / (1 + power);
    return x < 0 ? tail : 1 - tail;
}
