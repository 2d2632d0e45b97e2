#include "run/rerate.h"

#include "gen/trail.h"
#include "model/rating.h"

#include <math.h>

enum { ROOMS = 3 };

// Of the hazards, -ln(success), under the second model and the first; 1 where no trap is met.
static double hazard_ratio(Generator *generator, const ChallengeModel *models[2],
                           const Segment *segment, Rng rng) {
    Arena arena = {0};
    Trail trail = {0};
    double hazards[2] = {0};
    for (int room = 0; room < (segment->path ? 1 : ROOMS); room++) {
        Level level = segment->path
                          ? segment->room
                          : trail_next(&trail, generator, &arena, &segment->recipe, &rng).level;
        Ground *ground = ground_build(&arena, &generator->nav.moves, &level);
        for (int i = 0; i < 2; i++) {
            Rating rating = rating_on(&arena, &generator->nav, models[i], ground);
            hazards[i] -= rating.passable ? log(rating.success) : 0;
        }
    }
    arena_free(&arena);
    return hazards[0] > 0 ? hazards[1] / hazards[0] : 1;
}

bool rerate_graph(Generator *generator, const ChallengeModel *model, const Segment *segments,
                  SegmentGraph *graph, Error *error) {
    ChallengeModel shipped;
    if (!challenge_model_load(NULL, &shipped, error))
        return false;
    for (int state = 0; state < graph->count; state++) {
        double *reward = &graph->states[state].designer_reward;
        if (*reward > 0 && *reward < 1)
            *reward =
                1 - pow(1 - *reward,
                        hazard_ratio(generator, (const ChallengeModel *[]){&shipped, model},
                                     &segments[state], rng_stream(0, "rerate", (uint64_t)state)));
    }
    return true;
}
