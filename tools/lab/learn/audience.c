#include "lab/learn/audience.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SLICES = 200 }; // of each skill's range, for its integral
static const double LEAST_SCALE = 0.01, MOST_SCALE = 100, MOST_SHAPE = 100;

typedef struct {
    double location, scale, shape;
} SkewNormal;

static const char *const NAMES[] = {"mixed", "casual", "hardcore", "uniform"};
static const SkewNormal NAMED[] = {
    {0.35, 0.25, 1.5}, {0.1, 0.25, 3}, {0.9, 0.25, -3}, {0.5, 1e9, 0}};

// Up to a constant factor.
static double density(SkewNormal spread, double skill) {
    double z = (skill - spread.location) / spread.scale;
    return exp(-z * z / 2) * erfc(-spread.shape * z / M_SQRT2);
}

static bool read_numbers(const char *text, SkewNormal *spread) {
    double *numbers[] = {&spread->location, &spread->scale, &spread->shape};
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        char word[32];
        size_t length = strcspn(text, ":");
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        if (length >= sizeof word || !number_real(text_trim(word), numbers[i]) ||
            (text[length] == '\0') != (i + 1 == COUNT_OF(numbers)))
            return false;
        text += length + 1;
    }
    return spread->location >= 0 && spread->location <= 1 && spread->scale >= LEAST_SCALE &&
           spread->scale <= MOST_SCALE && fabs(spread->shape) <= MOST_SHAPE;
}

static bool read_spread(const char *text, SkewNormal *spread, Error *error) {
    if (strchr(text, ':'))
        return read_numbers(text, spread) ||
               FAIL(error, NULL, 0,
                    "the audience '%.60s' must be MU:SIGMA:ALPHA, with MU from 0 to 1, SIGMA from "
                    "%g to %g and ALPHA from -%g to %g",
                    text, LEAST_SCALE, MOST_SCALE, MOST_SHAPE, MOST_SHAPE);
    int index = text_choose(text, "audience", NAMES, COUNT_OF(NAMES), NULL, 0, error);
    if (index >= 0)
        *spread = NAMED[index];
    return index >= 0;
}

bool audience_parse(const char *text, Audience *audience, Error *error) {
    SkewNormal spread;
    if (!read_spread(text, &spread, error))
        return false;
    *audience = (Audience){0};
    double sum = 0;
    for (int slice = 0; slice < AUDIENCE_SKILLS * SLICES; slice++) {
        double mass = density(spread, (slice + 0.5) / (AUDIENCE_SKILLS * SLICES));
        audience->weights[slice / SLICES] += mass;
        sum += mass;
    }
    for (int skill = 0; skill < AUDIENCE_SKILLS; skill++)
        audience->weights[skill] /= sum;
    return true;
}
