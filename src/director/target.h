// The share of attempts that the player should survive: one rate, or a designer's curve of peaks
// and rests with a rate for each segment, which starts again where it ends.
#pragma once

#include "base/error.h"

enum { TARGET_MAX_RATES = 100 };

typedef struct {
    double rates[TARGET_MAX_RATES];
    int count; // at least 1
} Target;

// "0.7", "70%", "0.9 0.7 0.5", "0.9,0.7" or "0,9; 0,7". Each rate is from 0.05 to 1.
bool target_parse(const char *text, Target *target, Error *error);

static inline double target_at(const Target *target, int beat) {
    return target->rates[beat % target->count];
}
