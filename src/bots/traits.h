// All that sets one human-like bot apart from another. One skill number gives every trait; change
// any of them afterwards for a bot that is weak at one trap, has learnt, or is fitted to people.
#pragma once

#include "base/error.h"
#include "sim/trap.h"

#define BOT_NAMES_HELP "novice, average, expert, or skill:0 to skill:1"

typedef struct {
    double reaction; // ticks before it acts on something new

    // Ticks: the standard deviation of its error in reading a trap's cycle, by the kind of trap.
    // A mine has no cycle; its entry is what a mine on the way adds.
    double timing[TRAP_KINDS];
    double drift; // the share by which that error grows for each second between start and trap

    double sloppiness; // ticks: the standard deviation of each press and release in a jump
    double impatience; // the share of traps at which it takes the first chance, not the best
    double lapse;      // the share at which it is off by up to a second; it grows by `drift` too
    double fumble;     // the share of jumps on the way past a trap that it misses at first
} Traits;

// The traits of the average bot that are fitted to people, by `foothold-lab calibrate`.
typedef enum { KNOB_TIMING, KNOB_DRIFT, KNOB_LAPSE, KNOB_FUMBLE, KNOBS } Knob;
extern const char *const KNOB_NAMES[KNOBS];
extern const double KNOBS_CALIBRATED[KNOBS];

Traits traits_of_skill(double skill); // 0 to 1
Traits traits_of_knobs(const double knobs[KNOBS], double skill);

// The skill of member `number`, from 0, of the population that stands for Koens's people: `count`
// bots whose skills lie evenly from 0.15 to 0.85.
double traits_population_skill(int number, int count);

// One of BOT_NAMES_HELP.
bool traits_of_name(const char *name, Traits *traits, Error *error);
