// The bots that directors are measured on. A contestant is a series of forms: one for most, several
// for a bot that learns or hands the keys to another. `flow` was developed on one population, and
// figures are reported on another that shares only the switch's expert and novice with it.
#pragma once

#include "base/arena.h"
#include "bots/actor.h"

enum {
    POPULATION_ATTEMPTS = 30, // that each contestant plays, and again after each switch
    POPULATION_MAX_STAGES = 5,
    POPULATION_MAX_FORMS = 32,
};

typedef enum {
    POPULATION_HELD_OUT,
    POPULATION_DEVELOPMENT,
    POPULATION_QUICK,
    POPULATIONS
} PopulationKind;
extern const char *const POPULATION_NAMES[POPULATIONS];

typedef struct {
    const char *name; // decides its rollouts' seeds
    Role role;
} BotForm;

typedef struct {
    const char *name;
    int forms[POPULATION_MAX_STAGES]; // of the population, each for an equal share of its attempts
    int stages;
    bool switches; // each stage is another player
} Contestant;

typedef struct {
    Contestant *contestants;
    int count;
    BotForm forms[POPULATION_MAX_FORMS];
    int form_count;
} Population;

Population population_of(Arena *arena, PopulationKind kind);

int contestant_attempts(const Contestant *contestant);
int contestant_form(const Contestant *contestant, int attempt); // from 0
