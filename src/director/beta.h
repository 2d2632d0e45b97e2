// Draws from the beta distribution: what a rate may be, after so many successes and failures.
#pragma once

#include "base/rng.h"

double beta_draw(Rng *rng, double alpha, double beta); // both at least 1
