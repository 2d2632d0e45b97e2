#include "lab/analysis/totals.h"

#include <math.h>

const MeasureInfo MEASURE_INFO[MEASURES] = {
    {"survival", "Survival", "the share of lives that ended at a room's exit and not in a death",
     true},
    {"score", "Traps passed", "the share of meetings with a trap that were survived", true},
    {"difficulty", "Predicted difficulty",
     "the level model's chance of dying in a room, averaged over the rooms entered", true},
    {"deaths_per_minute", "Deaths a minute", "giving up included", false},
    {"levels_won", "Levels won", "of those won, lost or skipped", true},
    {"minutes", "Minutes played", "without pauses and questions", false},
};

void totals_add(Totals *totals, const Person *person, const Stay *stay) {
    if (!stay->condition)
        return;
    totals->ticks += stay->ticks;
    totals->levels += stay->ends_level;
    totals->won += stay->won;
    if (stay->link)
        return;
    totals->rooms++;
    totals->cleared += stay->cleared;
    totals->deaths += stay->deaths;
    totals->give_ups += stay->give_ups;
    totals->traces += stay->trace_count;
    for (int i = 0; i < stay->trace_count; i++)
        totals->passed += person->subject.traces[stay->first_trace + i].success;
    if (!isnan(stay->difficulty)) {
        totals->rated++;
        totals->difficulty += stay->difficulty;
    }
}

Totals totals_of(const Person *person, const char *condition) {
    Totals totals = {0};
    for (int i = 0; i < person->stay_count; i++)
        if (!condition || person->stays[i].condition == condition)
            totals_add(&totals, person, &person->stays[i]);
    return totals;
}

Fraction totals_fraction(const Totals *totals, Measure measure) {
    int lost = totals->deaths + totals->give_ups;
    const Fraction fractions[MEASURES] = {
        [MEASURE_SURVIVAL] = {totals->cleared, totals->cleared + lost},
        [MEASURE_SCORE] = {totals->passed, totals->traces},
        [MEASURE_DIFFICULTY] = {totals->difficulty, totals->rated},
        [MEASURE_DEATHS] = {lost, minutes_of(totals->ticks)},
        [MEASURE_WINS] = {totals->won, totals->levels},
        [MEASURE_MINUTES] = {minutes_of(totals->ticks), totals->rooms > 0},
    };
    return fractions[measure];
}

double totals_measure(const Totals *totals, Measure measure) {
    Fraction fraction = totals_fraction(totals, measure);
    return fraction.whole > 0 ? fraction.part / fraction.whole : NAN;
}

double person_measure(const Person *person, const char *condition, Measure measure) {
    Totals totals = totals_of(person, condition);
    return totals_measure(&totals, measure);
}
