#include "run/hindsight.h"

#include "run/adaptive.h"

#include <math.h>
#include <string.h>

static const double TOLERANCE = 1e-5; // a recording keeps six digits

static bool load_graph(Hindsight *hindsight, const char *director, Error *error) {
    Arena *arena = &hindsight->arena;
    if (hindsight->loaded.block)
        return true;
    if (!segments_load_for(arena, director, NULL, NULL, &hindsight->graph, error))
        return false;
    hindsight->loaded = arena_mark(arena);
    return true;
}

static bool recall(Director *director, const char *text, Error *error) {
    if (!*text)
        return true;
    json_t *memory = json_loads(text, 0, NULL);
    bool sound = director_save_is_sound(memory);
    if (sound)
        director_restore(director, memory);
    json_decref(memory);
    return sound || FAIL(error, NULL, 0, "what the director had learnt before is damaged");
}

static bool start_again(Hindsight *hindsight, const Footage *footage, Error *error) {
    const ReplayInfo *info = &footage_timeline(footage)->info;
    hindsight->told = 0;
    if (!*info->director)
        return FAIL(error, NULL, 0, "no director took part in this recording");
    if (*info->states)
        return FAIL(error, NULL, 0, "the recording does not hold its segment graph, %.60s",
                    info->states);

    if (!load_graph(hindsight, info->director, error))
        return false;
    arena_rewind(&hindsight->arena, hindsight->loaded);
    RunSettings settings = {.play = footage_play(footage)->settings,
                            .seed = info->seed,
                            .director = info->director,
                            .reward = info->reward,
                            .target = *info->target ? info->target : NULL};
    return adaptive_create_director(&hindsight->arena, &hindsight->graph, &settings,
                                    &hindsight->director, error) &&
           recall(&hindsight->director, info->memory, error);
}

static bool close_to(double value, double recorded) {
    return fabs(value - recorded) <= TOLERANCE * fmax(1, fabs(recorded));
}

static bool chooses_alike(Director *director, const Choice *choice) {
    director_plan(director);
    int state = director_advance(director);
    const Belief *belief = &director->mdp.beliefs[state];
    return strcmp(director->mdp.graph->states[state].id, choice->state) == 0 &&
           close_to(belief->win, choice->win) && close_to(belief->reward, choice->reward) &&
           close_to(belief->utility, choice->utility);
}

// As adaptive.c does in live play.
static bool tell(Director *director, const Moment *moment) {
    if (moment->choice.state)
        return chooses_alike(director, &moment->choice);
    if (moment->kind == MOMENT_LEVEL_WON || moment->kind == MOMENT_LEVEL_LOST)
        director_end_level(director, moment->kind == MOMENT_LEVEL_WON);
    if ((moment->kind != MOMENT_DEATH && moment->kind != MOMENT_CLEAR) || !*moment->room->state)
        return true;
    Attempt attempt = moment->attempt;
    if (director->position == GRAPH_START || attempt.progress < 0 || attempt.progress > 1)
        return false;
    adaptive_report(director, attempt);
    return true;
}

const Director *hindsight_director(Hindsight *hindsight, const Footage *footage, Error *error) {
    const Timeline *timeline = footage_timeline(footage);
    int past = footage_moments_past(footage);
    if ((hindsight->told == 0 || hindsight->told > past) && !start_again(hindsight, footage, error))
        return NULL;
    while (hindsight->told < past) {
        const Moment *moment = &timeline->moments[hindsight->told++];
        if (!tell(&hindsight->director, moment)) {
            hindsight->told = 0;
            error_set(error, NULL, 0,
                      "the director or its graph is not the recorded one: it differs at tick %d",
                      moment->tick);
            return NULL;
        }
    }
    return &hindsight->director;
}

void hindsight_close(Hindsight *hindsight) {
    arena_free(&hindsight->arena);
    *hindsight = (Hindsight){0};
}
