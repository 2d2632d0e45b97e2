#include "lab/arena/bout.h"

#include "base/maths.h"
#include "base/paths.h"
#include "director/horizon.h"
#include "run/driver.h"

#include <math.h>

static Run *open_run(const Pairing *pairing, const Entrant *entrant, Error *error) {
    Arena arena = {0};
    const char *folder = paths_shipped(&arena, entrant_graph(entrant));
    RunSettings settings = {.play = PLAY_DEFAULT,
                            .seed = pairing->seed,
                            .director = entrant->director,
                            .reward = entrant->reward,
                            .target = arena_format(&arena, "%.17g", pairing->target),
                            .states = arena_format(&arena, "%s/states.csv", folder),
                            .edges = arena_format(&arena, "%s/edges.csv", folder)};
    if (!director_check(settings.director, NULL, settings.target, error))
        settings.target = NULL;
    Run *run = run_open(&settings, error);
    arena_free(&arena);
    return run;
}

bool bout_play(const Pairing *pairing, const Entrant *entrant, Bout *bout, Error *error) {
    Run *run = open_run(pairing, entrant, error);
    if (!run)
        return false;
    const BotForm *forms = pairing->population->forms;
    Driver driver = {.actor = actor_open(forms[0].role, 0)};
    bout->count = 0;
    for (int playing = -1; bout->count < contestant_attempts(pairing->contestant);) {
        int form = contestant_form(pairing->contestant, bout->count);
        if (form != playing) {
            actor_reset(driver.actor, forms[form].role, hash_add_int(pairing->seed, bout->count));
            driver.room_count = 0;
            playing = form;
        }
        Life life;
        driver_live(&driver, run, &life, error);
        if (!life.link)
            bout->servings[bout->count++] = (Serving){life.state, life.survived, NAN};
    }
    actor_close(driver.actor);
    return run_close(run, error);
}

static void closeness_to_target(const void *context, double target, double *rewards) {
    const Mdp *mdp = context;
    for (int state = 0; state < mdp->graph->count; state++)
        rewards[state] = -fabs(mdp->beliefs[state].win - target);
}

bool bout_of_floor(const Pairing *pairing, const Chances *chances, Bout *bout, Error *error) {
    Arena arena = {0};
    Director director;
    bool made = director_create(&arena, &chances->tour.graph, "flow", NULL, 0, &director, error);
    director.target = (Target){{pairing->target}, 1};
    Rng rng = rng_stream(pairing->seed, "floor", 0);
    bout->count = made ? contestant_attempts(pairing->contestant) : 0;
    bool cleared = true;
    for (int i = 0, deaths = 0; i < bout->count; i++) {
        const double *known = chances_of(chances, contestant_form(pairing->contestant, i));
        if (cleared || director.position == GRAPH_START) {
            for (int state = 0; state < director.mdp.graph->count; state++)
                director.mdp.beliefs[state].win = known[state];
            horizon_plan(&director, closeness_to_target, &director.mdp);
            director_advance(&director);
        }
        cleared = rng_unit(&rng) < known[director.position];
        bout->servings[i] = (Serving){director.position, cleared, NAN};
        director_report(&director, (Attempt){.progress = cleared});
        if (cleared ? director.place == director.segments : ++deaths == director.lives) {
            director_end_level(&director, cleared);
            deaths = 0;
        }
    }
    arena_free(&arena);
    return made;
}
