// What the solver makes of a designer's level, within a budget that does not hold up a reload.
#pragma once

#include "base/error.h"
#include "sim/sim.h"

// False, with the verdict and the place, where it finds no way to the exit or finds a pit.
bool vetting_passes(const Level *level, Rules rules, const char *path, Error *finding);
