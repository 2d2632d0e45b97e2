// Yazykov's oracles (3.5): ways to measure a room's difficulty, each from 0 to 1. They are
// described in docs/difficulty-to-level.md.
//
//   oracle_open(&oracle, "survival", "mixed", "public", tries, &error);
//   double difficulty = oracle_measure(&oracle, &rig, &level, seed);
#pragma once

#include "bots/actor.h"
#include "lab/learn/audience.h"
#include "model/challenge.h"
#include "nav/solver.h"

typedef enum {
    ORACLE_SURVIVAL,  // the share of the audience's tries that do not reach the exit
    ORACLE_REWARD,    // how near their trajectories' rewards are to the worst
    ORACLE_HEURISTIC, // the level model
    ORACLE_GAP,       // the planning agents' best action value less the mean one, on average
    ORACLE_PEAK_GAP,  // the same at each trajectory's worst state
    ORACLE_ENTROPY,   // of a softmax over those values
    ORACLE_MASTERY,   // the tries that a learning bot needs
    ORACLE_KINDS,
} OracleKind;
extern const char *const ORACLE_NAMES[ORACLE_KINDS];
#define ORACLE_NAMES_HELP "survival (default), reward, heuristic, gap, peak-gap, entropy or mastery"

typedef enum { NORMALISE_PUBLIC, NORMALISE_PRIVATE, NORMALISATIONS } Normalisation;
extern const char *const NORMALISATION_NAMES[NORMALISATIONS];

typedef struct {
    double worst, best;
} RewardRange;

typedef struct {
    OracleKind kind;
    Normalisation normalisation;
    Audience audience;
    int tries; // of the audience, for a room; it also scales the agents' and the learner's work
    ChallengeModel model;
    RewardRange ranges[AUDIENCE_SKILLS]; // as seen in a fixed set of rooms; all alike if public
} Oracle;

bool oracle_open(Oracle *oracle, const char *kind, const char *audience, const char *normalisation,
                 int tries, Error *error);

// What measuring needs. Each thread has its own.
typedef struct {
    Actor *actor;
    Nav *nav;
    Arena *scratch; // is given back
} Rig;

Rig rig_open(Nav *nav, Arena *scratch);
void rig_close(Rig *rig);

double oracle_measure(const Oracle *oracle, const Rig *rig, const Level *room, uint64_t seed);

// Equation 3.1 and 3.5.4, over the actions that the agent tried. Its values lie from 0 to 1.
double oracle_gap(const Decision *decision);
double oracle_entropy(const Decision *decision);
