#include "lab/arena/chances.h"

#include "base/maths.h"
#include "base/paths.h"

#include <math.h>

enum { ROLLOUTS_A_ROOM = 2, LEAST_ROOMS = 10 };
static const double FAR = 0.25; // from the target

typedef struct {
    Chances *chances;
    const Population *population;
    double target;
} Gauging;

bool chances_open(Arena *arena, const char *folder, Chances *chances, Error *error) {
    Tour *tour = &chances->tour;
    const char *place = paths_shipped(arena, folder);
    if (!segment_graph_load(arena, arena_format(arena, "%s/states.csv", place),
                            arena_format(arena, "%s/edges.csv", place), &tour->graph, error))
        return false;
    tour->segments = tour_segments(arena, &tour->graph, error);
    int cells = POPULATION_MAX_FORMS * tour->graph.count;
    chances->values = ARENA_NEW(arena, double, cells);
    chances->wanted = ARENA_NEW(arena, bool, cells);
    for (int i = 0; i < cells; i++)
        chances->values[i] = NAN;
    return tour->segments != NULL;
}

static void measure_state(const void *context, int state, Worker *worker) {
    const Gauging *gauging = context;
    const Chances *chances = gauging->chances;
    const Tour *tour = &chances->tour;
    const Population *population = gauging->population;
    int wins[POPULATION_MAX_FORMS] = {0}, open[POPULATION_MAX_FORMS], count = 0;
    for (int form = 0; form < population->form_count; form++)
        if (chances->wanted[form * tour->graph.count + state])
            open[count++] = form;
    Visit visit = tour_visit(tour, state, "chances");
    uint64_t seed = hash_add_text(tour->seed, tour->graph.states[state].id);
    Actor *actor = actor_open(population->forms[0].role, 0);
    for (int rooms = 1; count > 0; rooms++) {
        Level level = tour_next(&visit, worker);
        for (int i = count - 1; i >= 0; i--) {
            const BotForm *form = &population->forms[open[i]];
            wins[open[i]] += actor_wins(actor, form->role, &level, RULES_DEFAULT, ROLLOUTS_A_ROOM,
                                        hash_add_int(hash_add_text(seed, form->name), rooms));
            double chance = wins[open[i]] / (double)(rooms * ROLLOUTS_A_ROOM);
            chances_of(chances, open[i])[state] = chance;
            bool far = rooms == int_max(tour->rooms / 4, LEAST_ROOMS) &&
                       fabs(chance - gauging->target) > FAR;
            if (far || rooms == tour->rooms)
                open[i] = open[--count];
        }
    }
    actor_close(actor);
}

bool chances_measure(Chances *chances, const Population *population, double target, Error *error) {
    Jobs jobs = {"true chances", chances->tour.graph.count, measure_state,
                 .context = &(Gauging){chances, population, target}};
    return parallel_run(&jobs, chances->tour.threads, error);
}
