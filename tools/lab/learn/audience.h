// Whom a difficulty is for (Yazykov 3.5.2): bots of a few skills, weighted by a skew-normal
// distribution that is truncated to the skills 0 to 1.
#pragma once

#include "base/error.h"

enum { AUDIENCE_SKILLS = 5 }; // each in the middle of its fifth of the range

#define AUDIENCE_HELP "mixed (default), casual, hardcore, uniform, or MU:SIGMA:ALPHA"

typedef struct {
    double weights[AUDIENCE_SKILLS]; // they add up to 1
} Audience;

static inline double audience_skill(int index) {
    return (index + 0.5) / AUDIENCE_SKILLS;
}

// One of AUDIENCE_HELP; the numbers are the distribution's location, scale and shape.
bool audience_parse(const char *text, Audience *audience, Error *error);
