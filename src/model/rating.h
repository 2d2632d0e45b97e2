// The level model (Koens 4.6): the chance of getting from start to exit with no death, by the
// easiest path. Each way into an obstacle is one substitute edge (Algorithm 5) with the challenge
// model's chance, and all other edges are certain. Of equally easy paths it takes the shortest.
//
//   Rating rating = rating_of(&arena, &nav, &model, &level);
//   difficulty = 1 - rating.success;
#pragma once

#include "model/ground.h"
#include "nav/routes.h"
#include "nav/solver.h"

typedef struct {
    Challenge challenge;
    double chance;
} Rated;

typedef struct {
    bool passable;  // where it is not, `success` is 0 and the path is empty
    double success; // the product of the path's chances
    Route path;
    Rated *challenges; // on the path, in order
    int count;
    Rated *avoided; // the easiest way into each other obstacle that can be reached
    int avoided_count;
    int met[TRAP_KINDS]; // the path's challenges by kind, and the mines on their ways
} Rating;

// Where the graph knows no way to the exit, the solver's way is rated instead.
Rating rating_of(Arena *arena, Nav *nav, const ChallengeModel *model, const Level *level);

// The same on a ground that is already built, as for rating one level under several models.
Rating rating_on(Arena *arena, Nav *nav, const ChallengeModel *model, Ground *ground);

// For rooms from someone else. What is searched beyond an ordinary room's needs is taken off the
// allowance, in the solver's states. Once that is spent, a room that needs more is not `passable`.
Rating rating_within(Arena *arena, Nav *nav, const ChallengeModel *model, Ground *ground,
                     int64_t *allowance);
