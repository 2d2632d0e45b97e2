#include "lab/learn/descent.h"

#include "base/maths.h"

#include <math.h>
#include <string.h>

static const double MEAN_MEMORY = 0.9, VARIANCE_MEMORY = 0.999, EPSILON = 1e-8;
static const double OUTPUT_GAIN = 0.1; // so that training starts from small outputs

Descent descent_begin(Arena *arena, Network *network, Rng *rng) {
    double *weight = network->weights;
    for (int layer = 0; layer < NETWORK_LAYERS; layer++) {
        int inputs = network->widths[layer];
        double limit = sqrt(6.0 / (inputs + 1)) * (layer + 1 < NETWORK_LAYERS ? 1 : OUTPUT_GAIN);
        for (int i = 0; i < (inputs + 1) * network->widths[layer + 1]; i++)
            *weight++ = limit * (2 * rng_unit(rng) - 1) / (i % (inputs + 1) ? 1 : 4);
    }
    return (Descent){network,
                     ARENA_NEW(arena, double, network->count),
                     ARENA_NEW(arena, double, network->count),
                     ARENA_NEW(arena, double, network->count),
                     1,
                     1};
}

static void add_scaled(double *restrict sum, const double *restrict terms, double scale,
                       int count) {
    for (int i = 0; i < count; i++)
        sum[i] += scale * terms[i];
}

void descent_back(const Network *network, const Activity *activity, const double *at_outputs,
                  double *gradient, double *at_inputs) {
    double slopes[NETWORK_MAX_WIDTH];
    memcpy(slopes, at_outputs, (size_t)network->widths[NETWORK_LAYERS] * sizeof *slopes);
    int first = network->count; // of the neuron's weights
    for (int layer = NETWORK_LAYERS - 1; layer >= 0; layer--) {
        const double *in = activity->rows[layer];
        int inputs = network->widths[layer];
        double below[NETWORK_MAX_WIDTH] = {0};
        for (int neuron = network->widths[layer + 1] - 1; neuron >= 0; neuron--) {
            first -= inputs + 1;
            add_scaled(below, network->weights + first + 1, slopes[neuron], inputs);
            if (gradient) {
                gradient[first] += slopes[neuron];
                add_scaled(gradient + first + 1, in, slopes[neuron], inputs);
            }
        }
        for (int i = 0; i < inputs; i++)
            slopes[i] = layer == 0 || in[i] > 0 ? below[i] : NETWORK_LEAK * below[i];
    }
    if (at_inputs)
        memcpy(at_inputs, slopes, (size_t)network->widths[0] * sizeof *slopes);
}

void descent_step(Descent *descent, double rate, double decay, int batch) {
    descent->mean_bias *= MEAN_MEMORY;
    descent->variance_bias *= VARIANCE_MEMORY;
    for (int i = 0; i < descent->network->count; i++) {
        double slope = descent->gradient[i] / batch, *weight = &descent->network->weights[i];
        descent->gradient[i] = 0;
        descent->mean[i] += (1 - MEAN_MEMORY) * (slope - descent->mean[i]);
        descent->variance[i] += (1 - VARIANCE_MEMORY) * (slope * slope - descent->variance[i]);
        double mean = descent->mean[i] / (1 - descent->mean_bias);
        double spread = sqrt(descent->variance[i] / (1 - descent->variance_bias));
        *weight -= rate * (mean / (spread + EPSILON) + decay * *weight);
    }
}

int descent_steps_at(const LossCurve *curve, int point) {
    double share = (point + 1.0) / CURVE_POINTS;
    return int_max((int)(curve->steps * share * share * share), point + 1);
}
