// Cheng's rejection method BA (1978). It needs at most 1.5 tries on average, whatever the counts.
#include "director/beta.h"

#include <math.h>

double beta_draw(Rng *rng, double alpha, double beta) {
    double sum = alpha + beta;
    double spread = fmin(alpha, beta) <= 1 ? 1 : sqrt((sum - 2) / (2 * alpha * beta - sum));
    for (;;) {
        double first = rng_unit(rng);
        double second = rng_unit(rng);
        if (first == 0)
            continue;
        double step = spread * log(first / (1 - first)), odds = alpha * exp(step);
        if (sum * log(sum / (beta + odds)) + (alpha + 1 / spread) * step >=
            log(4 * first * first * second))
            return odds / (beta + odds);
    }
}
