#include "lab/tour.h"

#include "base/maths.h"
#include "run/play.h"

enum { MAX_ROOMS = 100000 };

bool tour_read(Lab *lab, int rooms, Tour *tour) {
    const Args *args = &lab->args;
    const char *states = args_text(args, "--states"), *edges = args_text(args, "--edges");
    *tour = (Tour){.seed = 1, .rooms = rooms};
    if (!states != !edges)
        return FAIL(&lab->error, NULL, 0, "a segment graph needs both --states and --edges");
    if (!args_seed(args, "--seed", &tour->seed, &lab->error) ||
        !args_int(args, "--rooms", 1, MAX_ROOMS, &tour->rooms, &lab->error) ||
        !threads_read(lab, &tour->threads) ||
        !segments_load_graph(&lab->arena, states, edges, &tour->graph, &lab->error))
        return false;
    Nav nav;
    nav_open(&nav);
    tour->segments = segments_read(&lab->arena, &nav, &tour->graph, &lab->error);
    nav_close(&nav);
    return tour->segments != NULL;
}

Visit tour_visit(const Tour *tour, int state, const char *purpose) {
    uint64_t index = hash_add_text(0, tour->graph.states[state].id);
    return (Visit){&tour->segments[state], .rng = rng_stream(tour->seed, purpose, index)};
}

Level tour_next(Visit *visit, Worker *worker) {
    arena_rewind(&worker->arena, (ArenaMark){0});
    if (visit->segment->path)
        return visit->segment->room;
    if (visit->count++ % PLAY_DEFAULT.segments == 0)
        visit->trail = (Trail){0};
    return trail_next(&visit->trail, &worker->generator, &worker->arena, &visit->segment->recipe,
                      &visit->rng)
        .level;
}
