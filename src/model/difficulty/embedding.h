// Yazykov's embedding (3.1): a recipe as a point in the unit cube. Every point is a legal recipe,
// of a size fit for live play.
#pragma once

#include "base/rng.h"
#include "gen/recipe.h"

typedef enum {
    DIMENSION_WIDTH,
    DIMENSION_HEIGHT,
    DIMENSION_CLIMB,
    DIMENSION_TRAP_SHARE, // its lowest part has no traps
    DIMENSION_PACE,       // from the longest cycle to the shortest, evenly in strikes a second
    DIMENSION_MINES,
    DIMENSION_SAW, // a kind is used from one half up; where none is, the highest
    DIMENSION_SPIKES,
    DIMENSION_SQUEEZE,
    DIMENSIONS,
} Dimension;

typedef struct {
    double at[DIMENSIONS];
} Embedding;

Embedding embedding_random(Rng *rng);
Recipe embedding_recipe(const Embedding *embedding);

// The same point for all that give one recipe, so that a distance means a difference.
Embedding embedding_snapped(const Embedding *embedding);
