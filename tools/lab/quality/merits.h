// The measures by which Shi and Chen (V-B) compare accepted with rejected content, each from 0 to
// 1. Distances are steps through open cells. A cell's safety for its nearest landmark (a door, saw,
// spikes or squeeze) is (d2 - d1) / (d2 + d1), from the distances to the nearest two.
#pragma once

#include "gen/survey.h"

typedef enum {
    MERIT_RESOURCE_CONTROL, // the gems' mean safety for traps; NAN with no gem or no trap
    MERIT_AREA_CONTROL,     // the share of open cells with a safety above 0.35
    MERIT_BALANCE,          // 1 less the mean relative difference between landmarks' such areas
    MERIT_EXPLORATION,      // the share of open cells no farther from the start than the exit is
    MERITS,
} Merit;
extern const char *const MERIT_NAMES[MERITS];

void merits_of(Arena *scratch, const Survey *room, double merits[MERITS]);
