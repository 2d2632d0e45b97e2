// The thesis's check of the level model (Koens 5.3 and 5.4). The participants are split at random,
// a linear challenge model is fitted to one part, and the other part's deaths are set against the
// difficulty that it predicts for their rooms. A room counts if it has a trap and was played to an
// end; giving up is no death here.
#pragma once

#include "lab/analysis/dataset.h"
#include "lab/stats/compare.h"

enum {
    SPLITS = 25,
    SPLIT_BINS = 5,   // of difficulty; each holds a fifth of the training rooms
    SPLIT_LEAST = 6,  // participants
    SPLIT_MOST = 200, // participants; of more, so many are drawn at random, to bound the work
    THESIS_TRAINING = 25,
    THESIS_PEOPLE = 53,
};

// Thirds by the share of traps passed, and then everybody.
typedef enum { GROUP_GOOD, GROUP_AVERAGE, GROUP_BAD, GROUP_ALL, GROUPS } SkillGroup;
enum { SKILL_GROUPS = GROUP_ALL };
extern const char *const GROUP_NAMES[GROUPS];

typedef enum { PART_TRAINING, PART_VERIFICATION, PARTS } Part;

// One group in one split. Figures that its rooms cannot give are NaN.
typedef struct {
    Regression line;                  // deaths on difficulty, in the verification part
    double deaths[PARTS][SPLIT_BINS]; // means
    double difficulty[SPLIT_BINS];    // the verification part's mean
    double accuracy, flat_accuracy;   // see splits_accuracy; the latter of one mean for all bins
} Verification;

typedef struct {
    int people, training; // participants in all, and in the training part
    int count;            // splits whose training part gave a model
    Verification results[SPLITS][GROUPS];
    Sample first_x, first_y; // the verification rooms of the first split

    // For each participant, the rank correlation of deaths with difficulty, that being the mean
    // over the splits in which they were held out.
    Sample correlations;
} Splits;

bool stay_is_checked(const Stay *stay);

// The participants with a score, as indices from the best to the worst. Returns how many.
int splits_rank(Arena *arena, const Dataset *data, int **ranked);

// False, with the cause, where there is too little data.
bool splits_run(Arena *arena, Dataset *data, uint64_t seed, Splits *splits, Error *lack);

// The mean, over the bins that both have, of the smaller value as a share of the larger.
double splits_accuracy(const double a[SPLIT_BINS], const double b[SPLIT_BINS]);

// Spearman's, or NaN for fewer rooms than make it mean something.
double splits_correlation(const double *difficulty, const double *deaths, int rooms);
