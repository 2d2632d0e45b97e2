#include "run/adaptive.h"

#include "base/maths.h"
#include "run/rerate.h"

#include <math.h>

bool adaptive_open(Arena *arena, Generator *generator, const RunSettings *settings,
                   Adaptive *adaptive, Error *error) {
    SegmentGraph *graph = &adaptive->graph;
    adaptive->generator = generator;
    if (!segments_load_for(arena, settings->director, settings->states, settings->edges, graph,
                           error))
        return false;
    adaptive->segments = segments_read(arena, &generator->nav, graph, error);
    bool rerates = settings->model && !settings->states;
    return adaptive->segments && challenge_model_load(settings->model, &adaptive->model, error) &&
           (!rerates ||
            rerate_graph(generator, &adaptive->model, adaptive->segments, graph, error)) &&
           adaptive_create_director(arena, graph, settings, &adaptive->director, error);
}

bool adaptive_create_director(Arena *arena, const SegmentGraph *graph, const RunSettings *settings,
                              Director *director, Error *error) {
    if (!director_create(arena, graph, settings->director, settings->reward, settings->seed,
                         director, error))
        return false;
    director->segments = settings->play.segments;
    director->lives = settings->play.lives;
    return director_aim(director, settings->target, error);
}

void adaptive_close(Adaptive *adaptive) {
    arena_free(&adaptive->arena);
}

static void choose_and_build(Adaptive *adaptive) {
    Director *director = &adaptive->director;
    director_plan(director);
    const Segment *segment = &adaptive->segments[director_advance(director)];
    Rng rng = rng_stream(director->seed, "room", (uint64_t)adaptive->choices++);
    arena_free(&adaptive->arena);
    adaptive->entered = 0;
    adaptive->built_count = 1;
    if (segment->path)
        adaptive->built_count = trail_join(&adaptive->trail, adaptive->generator, &adaptive->arena,
                                           &segment->room, &rng, adaptive->built);
    else
        adaptive->built[0] = trail_next(&adaptive->trail, adaptive->generator, &adaptive->arena,
                                        &segment->recipe, &rng);
}

void adaptive_next(Adaptive *adaptive, const Play *play, Slot *slot) {
    if (play->phase != PLAY_AT_DOOR) {
        adaptive->trail = (Trail){0};
        adaptive->entered = adaptive->built_count;
    }
    if (adaptive->entered == adaptive->built_count)
        choose_and_build(adaptive);
    const TrailRoom *built = &adaptive->built[adaptive->entered++];
    Room *room = &slot->room;
    room->level = level_copy(&slot->arena, &built->level);
    room->joined = built->joined;
    room->link = true;
    if (adaptive->entered == adaptive->built_count) {
        const Director *director = &adaptive->director;
        const GraphState *state = &adaptive->graph.states[director->position];
        room->link = state->link;
        room->state = state->id;
        room->difficulty =
            (int)lround(PLAY_DIFFICULTY * mdp_difficulty(&director->mdp, director->position));
    }
    Witness *witness = &adaptive->witness;
    witness_enter(witness, &slot->arena, &adaptive->generator->nav.moves, &adaptive->model,
                  &room->level);
    adaptive->field =
        field_build(&slot->arena, &witness->tracer.ground->terrain.graph, &room->level);
    adaptive->farthest = 0;
}

void adaptive_report(Director *director, Attempt attempt) {
    attempt.taste = mdp_difficulty(&director->mdp, director->position);
    director_report(director, attempt);
}

const Attempt *adaptive_observe(Adaptive *adaptive, const Play *play) {
    Attempt *attempt = &adaptive->attempt;
    int here = field_progress(&adaptive->field, &play->sim.motion.player);
    adaptive->farthest = int_clamp(here, adaptive->farthest, WHOLE_ROUTE - 1);
    witness_watch(&adaptive->witness, play);
    bool ended = play->events & EVENTS_ATTEMPT_OVER;
    if (ended) {
        attempt->progress =
            play->events & EVENT_FINISH ? 1 : adaptive->farthest / (double)WHOLE_ROUTE;
        witness_tell(&adaptive->witness, attempt);
    }
    if (ended && *play->room->state)
        adaptive_report(&adaptive->director, *attempt);
    if (play->events & EVENT_RESPAWN)
        adaptive->farthest = 0;
    if (play_level_over(play))
        director_end_level(&adaptive->director, play->phase == PLAY_LEVEL_WON);
    return ended ? attempt : NULL;
}
