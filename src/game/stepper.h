// The fixed step: turns the time that frames take into whole ticks, and the rest into a fraction
// for drawing between the last two. `Stepper stepper = {0};` is ready.
#pragma once

typedef struct {
    double owed; // ticks; under one between calls
} Stepper;

// The ticks to run for a frame that took `seconds`, at a speed in percent. After a stall the game
// goes on from where it was, rather than running the player into a trap to catch up.
int stepper_advance(Stepper *stepper, double seconds, int speed);

float stepper_fraction(const Stepper *stepper);
