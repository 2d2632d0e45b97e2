#include "lab/archive/homing.h"

#include "bots/actor.h"
#include "lab/parallel.h"
#include "lab/tour.h"
#include "run/driver.h"
#include "run/run.h"
#include "run/segments.h"

#include <math.h>

enum { ROLLOUTS = 100 }; // for a bot's chance in a room

const char *const HOMING_BOT_NAMES[HOMING_BOTS] = {"novice", "average", "expert"};
const int HOMING_STAGE_ENDS[HOMING_STAGES] = {1, 10, 30, HOMING_ATTEMPTS};

typedef struct {
    int states[HOMING_ATTEMPTS];
    bool won[HOMING_ATTEMPTS];
} Played;

typedef struct {
    RunSettings settings;
    Role roles[HOMING_BOTS];
    const Segment *segments;
    double *chances; // by state, then bot
    Played *played;  // by run, then bot
} Experiment;

static void rate_room(const void *context, int state, Worker *worker) {
    (void)worker;
    const Experiment *experiment = context;
    Rng rng = rng_stream(experiment->settings.seed, "homing chance", (uint64_t)state);
    Actor *actor = actor_open(experiment->roles[0], 0);
    for (int bot = 0; bot < HOMING_BOTS; bot++)
        experiment->chances[state * HOMING_BOTS + bot] =
            actor_wins(actor, experiment->roles[bot], &experiment->segments[state].room,
                       RULES_DEFAULT, ROLLOUTS, rng_next(&rng)) /
            (double)ROLLOUTS;
    actor_close(actor);
}

static void play_run(const void *context, int number, Worker *worker) {
    const Experiment *experiment = context;
    Played *played = &experiment->played[number];
    RunSettings settings = experiment->settings;
    Rng rng = rng_stream(settings.seed, "homing run", (uint64_t)number);
    settings.seed = rng_next(&rng);
    Run *run = run_open(&settings, &worker->error);
    worker->failed = !run;
    if (!run)
        return;
    Driver driver = {.actor = actor_open(experiment->roles[number % HOMING_BOTS], settings.seed)};
    for (int count = 0; count < HOMING_ATTEMPTS;) {
        Life life;
        driver_live(&driver, run, &life, &worker->error);
        played->states[count] = life.state;
        played->won[count] = life.survived;
        count += !life.link;
    }
    actor_close(driver.actor);
    worker->failed = !run_close(run, &worker->error);
}

static bool is_first_visit(const Played *played, int attempt) {
    for (int i = 0; i < attempt; i++)
        if (played->states[i] == played->states[attempt])
            return false;
    return true;
}

static void add_run(const Experiment *experiment, int number, double target, int runs,
                    Homing *homing) {
    const Played *played = &experiment->played[number];
    for (int stage = 0, attempt = 0; stage < HOMING_STAGES; stage++) {
        double weight = 1.0 / (HOMING_STAGE_ENDS[stage] - attempt) / runs;
        for (; attempt < HOMING_STAGE_ENDS[stage]; attempt++) {
            double chance =
                experiment->chances[played->states[attempt] * HOMING_BOTS + number % HOMING_BOTS];
            homing->chance[stage] += weight * chance;
            homing->miss[stage] += weight * fabs(chance - target);
            homing->survival += stage == HOMING_STAGES - 1 ? weight * played->won[attempt] : 0;
            homing->rooms += (double)is_first_visit(played, attempt) / runs;
        }
    }
}

static bool rate_rooms(Arena *arena, Experiment *experiment, int threads, Error *error) {
    SegmentGraph graph;
    if (!segments_load_for(arena, experiment->settings.director, NULL, NULL, &graph, error))
        return false;
    experiment->segments = tour_segments(arena, &graph, error);
    if (!experiment->segments)
        return false;
    for (int state = 0; state < graph.count; state++)
        if (!experiment->segments[state].path)
            return FAIL(error, graph.table.name, graph.table.rows[state].line, "no fixed room");
    experiment->chances = ARENA_NEW(arena, double, (size_t)graph.count *HOMING_BOTS);
    return parallel_run(&(Jobs){"rooms rated", graph.count, rate_room, .context = experiment},
                        threads, error);
}

bool homing_measure(Arena *arena, double target, uint64_t seed, int runs, int threads,
                    Homing homings[HOMING_BOTS], Error *error) {
    Experiment experiment = {
        {PLAY_DEFAULT, seed, .director = "ite", .target = arena_format(arena, "%f", target)},
        .played = ARENA_NEW(arena, Played, (size_t)runs * HOMING_BOTS)};
    for (int bot = 0; bot < HOMING_BOTS; bot++) {
        homings[bot] = (Homing){0};
        if (!role_of_name(HOMING_BOT_NAMES[bot], &experiment.roles[bot], error))
            return false;
    }
    if (!rate_rooms(arena, &experiment, threads, error) ||
        !parallel_run(&(Jobs){"runs", runs * HOMING_BOTS, play_run, .context = &experiment},
                      threads, error))
        return false;
    for (int number = 0; number < runs * HOMING_BOTS; number++)
        add_run(&experiment, number, target, runs, &homings[number % HOMING_BOTS]);
    return true;
}
