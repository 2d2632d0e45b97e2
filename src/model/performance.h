// González-Duque et al.'s performance of a win rate (their Figure 4): 1 at the target, falling to
// 0 along a line below it and along a parabola above it.
#pragma once

#define PERFORMANCE_TARGET 0.6 // the paper's

static inline double performance_of(double win_rate, double target) {
    if (win_rate <= target)
        return win_rate / target;
    double excess = (win_rate - target) / (1 - target);
    return 1 - excess * excess;
}
