#include "lab/tour.h"

#include "base/maths.h"
#include "lab/assembly/graph_options.h"
#include "run/play.h"

enum { MAX_ROOMS = 100000 };

const Segment *tour_segments(Arena *arena, const SegmentGraph *graph, Error *error) {
    Nav nav;
    nav_open(&nav);
    const Segment *segments = segments_read(arena, &nav, graph, error);
    nav_close(&nav);
    return segments;
}

bool tour_read(Lab *lab, int rooms, Tour *tour) {
    const Args *args = &lab->args;
    *tour = (Tour){.seed = 1, .rooms = rooms};
    if (!args_seed(args, "--seed", &tour->seed, &lab->error) ||
        !args_int(args, "--rooms", 1, MAX_ROOMS, &tour->rooms, &lab->error) ||
        !threads_read(lab, &tour->threads) || !graph_options_load(lab, NULL, &tour->graph))
        return false;
    tour->segments = tour_segments(&lab->arena, &tour->graph, &lab->error);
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
