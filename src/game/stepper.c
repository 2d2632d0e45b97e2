#include "game/stepper.h"

#include "sim/rules.h"

#include <math.h>

static const double LONGEST_FRAME = 0.15; // seconds

int stepper_advance(Stepper *stepper, double seconds, int speed) {
    stepper->owed += fmin(seconds, LONGEST_FRAME) * TICKS_PER_SECOND * speed / 100;
    int ticks = (int)stepper->owed;
    stepper->owed -= ticks;
    return ticks;
}

float stepper_fraction(const Stepper *stepper) {
    return (float)stepper->owed;
}
