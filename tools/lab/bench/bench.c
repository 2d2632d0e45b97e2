#include "lab/bench/bench.h"

void bench_figure(Bench *bench, const char *name, double value, Bound bound, double target) {
    bool met = bound == AT_MOST ? value <= target : value >= target;
    bench->all_met &= met;
    lab_report(bench->lab, "{s{sf sf sb}}", name, "value", value,
               bound == AT_MOST ? "at_most" : "at_least", target, "met", met);
}
