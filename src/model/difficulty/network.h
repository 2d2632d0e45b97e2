// A small dense network: leaky ReLU between its layers, and a linear output. Running it takes only
// additions and multiplications in a fixed order, so it gives the same bits on every machine.
// The lab trains it (tools/lab/learn/descent.h).
#pragma once

#include "base/arena.h"

enum { NETWORK_LAYERS = 3, NETWORK_MAX_WIDTH = 64 };
#define NETWORK_LEAK 0.05 // the slope below 0

typedef struct {
    int widths[NETWORK_LAYERS + 1]; // the input, two hidden layers and the output
    double *weights;                // layer by layer: each neuron's bias, then its inputs' weights
    int count;
} Network;

// The values of one run, which training needs again. The first row is the input.
typedef struct {
    double rows[NETWORK_LAYERS + 1][NETWORK_MAX_WIDTH];
} Activity;

Network network_create(Arena *arena, int inputs, int hidden, int outputs); // all weights 0

// Returns the output, which lies in `activity`.
const double *network_run(const Network *network, const double *input, Activity *activity);

// The logistic function, to within 0.001, by the same plain arithmetic.
double network_logistic(double x);

static inline double unit_clamp(double value) {
    return value > 0 ? value < 1 ? value : 1 : 0;
}
