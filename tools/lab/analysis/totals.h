// Sums over a participant's stays, and the measures that follow from them. Tutorials never count,
// and link rooms count only as time.
#pragma once

#include "lab/analysis/dataset.h"

typedef struct {
    int rooms, cleared, deaths, give_ups, levels, won, traces, passed, rated;
    int64_t ticks;
    double difficulty;
} Totals;

static inline double minutes_of(int64_t ticks) {
    return (double)ticks / (60 * TICKS_PER_SECOND);
}

void totals_add(Totals *totals, const Person *person, const Stay *stay);
Totals totals_of(const Person *person, const char *condition); // NULL: all conditions

typedef enum {
    MEASURE_SURVIVAL,
    MEASURE_SCORE,
    MEASURE_DIFFICULTY,
    MEASURE_DEATHS,
    MEASURE_WINS,
    MEASURE_MINUTES,
    MEASURES
} Measure;

typedef struct {
    const char *key, *name, *meaning;
    bool percent;
} MeasureInfo;
extern const MeasureInfo MEASURE_INFO[MEASURES];

typedef struct {
    double part, whole;
} Fraction;

Fraction totals_fraction(const Totals *totals, Measure measure);
double totals_measure(const Totals *totals, Measure measure); // NaN where there is nothing to go by
double person_measure(const Person *person, const char *condition, Measure measure);
