// Trains a Network: back-propagation, and Adam with decoupled weight decay.
//
//   Descent descent = descent_begin(arena, &network, &rng);
//   for each example of a batch:   network_run(&network, input, &activity);
//                                  descent_back(&network, &activity, slopes, descent.gradient,
//                                  NULL);
//   descent_step(&descent, rate, decay, batch_size);
#pragma once

#include "base/rng.h"
#include "model/difficulty/network.h"

typedef struct {
    Network *network;
    double *gradient;        // by weight, summed over the batch
    double *mean, *variance; // Adam's moments
    double mean_bias, variance_bias;
} Descent;

// Gives the network random weights to start from.
Descent descent_begin(Arena *arena, Network *network, Rng *rng);

// From the loss's slopes at the outputs of a run, adds its slopes at the weights to `gradient` and
// writes those at the inputs. Either may be NULL.
void descent_back(const Network *network, const Activity *activity, const double *at_outputs,
                  double *gradient, double *at_inputs);

// Moves the weights against the batch's mean gradient, and clears it.
void descent_step(Descent *descent, double rate, double decay, int batch);

// Two losses in the course of training, at steps that lie closer together at its start.
enum { CURVE_POINTS = 50 };
typedef struct {
    int steps;
    double losses[2][CURVE_POINTS];
} LossCurve;

int descent_steps_at(const LossCurve *curve,
                     int point); // those done by then; at the last point, all
