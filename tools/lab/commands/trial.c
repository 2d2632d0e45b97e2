// foothold-lab trial: how often bots survive each state of a segment graph, on fresh rooms.
#include "base/clock.h"
#include "base/maths.h"
#include "bots/bot.h"
#include "gen/trail.h"
#include "lab/lab.h"
#include "lab/parallel.h"
#include "run/segments.h"
#include "run/stored.h"

#include <math.h>

enum { DEFAULT_ROOMS = 100, MAX_ROOMS = 100000, USUAL_BOTS = 3, START_SPREAD = 600 };

typedef struct {
    int tries, survived[USUAL_BOTS];
    int hopeless;
    double seconds, slowest_tick; // of the processor, under --time
} Count;

typedef struct {
    uint64_t seed;
    int rooms;
    bool timed;
    Rules rules;
    const char *names[USUAL_BOTS];
    Traits traits[USUAL_BOTS];
    int bot_count;
    SegmentGraph graph;
    const Segment *segments;
    Count *counts; // by state
} Trial;

// Reading the clock at each tick costs more than most ticks do, so this is a try of its own.
static double slowest_tick(Bot *bot, const Level *level, Sim sim) {
    double slowest = 0, before = clock_processor_seconds();
    bot_enter(bot, level);
    while (sim.motion.outcome == OUTCOME_RUNNING && !bot_hopeless(bot)) {
        sim_step(&sim, level, bot_keys(bot, &sim));
        double after = clock_processor_seconds();
        slowest = fmax(slowest, after - before);
        before = after;
    }
    return slowest;
}

static void try_room(const Trial *trial, Bot *bot, const Level *level, Rng *rng, Count *count) {
    count->tries++;
    for (int i = 0; i < trial->bot_count; i++) {
        Sim start = sim_begin(level, trial->rules);
        start.motion.tick = (uint32_t)rng_below(rng, START_SPREAD);
        Sim sim = start;
        bot_reset(bot, trial->traits[i], rng_next(rng));
        double before = clock_processor_seconds();
        Outcome outcome = bot_try(bot, level, &sim);
        count->seconds += clock_processor_seconds() - before;
        count->survived[i] += outcome == OUTCOME_FINISHED;
        count->hopeless += outcome == OUTCOME_RUNNING;
        if (trial->timed)
            count->slowest_tick = fmax(count->slowest_tick, slowest_tick(bot, level, start));
    }
}

// Rooms follow one another as in a level, so that their doors lie as they do in play.
static void try_state(const void *context, int state, Worker *worker) {
    const Trial *trial = context;
    const Segment *segment = &trial->segments[state];
    Rng rng = rng_stream(trial->seed, "trial", hash_add_text(0, trial->graph.states[state].id));
    Bot *bot = bot_open(trial->traits[0], 0);
    Trail trail = {0};
    for (int i = 0; i < trial->rooms; i++) {
        ArenaMark mark = arena_mark(&worker->arena);
        if (i % PLAY_DEFAULT.segments == 0)
            trail = (Trail){0};
        Level level = segment->room;
        if (!segment->path)
            level = trail_next(&trail, &worker->generator, &worker->arena, &segment->recipe, &rng)
                        .level;
        try_room(trial, bot, &level, &rng, &trial->counts[state]);
        arena_rewind(&worker->arena, mark);
    }
    bot_close(bot);
}

static void add_count(Count *sum, const Count *count) {
    sum->tries += count->tries;
    for (int i = 0; i < USUAL_BOTS; i++)
        sum->survived[i] += count->survived[i];
    sum->hopeless += count->hopeless;
    sum->seconds += count->seconds;
    sum->slowest_tick = fmax(sum->slowest_tick, count->slowest_tick);
}

static json_t *survival_json(const Trial *trial, int state, const Count *count) {
    const GraphState *own = &trial->graph.states[state];
    json_t *row = json_pack("{so sf}", "state", stored_text(own->id), "designer_reward",
                            own->designer_reward);
    for (int i = 0; i < trial->bot_count; i++)
        json_object_set_new(row, trial->names[i],
                            json_real((double)count->survived[i] / count->tries));
    return row;
}

// A tier is a stretch of rows with one designer reward; it goes by the name of its first state.
static void report(Lab *lab, const Trial *trial) {
    const GraphState *states = trial->graph.states;
    json_t *by_state = json_array(), *by_tier = json_array();
    Count all = {0}, tier = {0};
    for (int state = 0, first = 0; state < trial->graph.count; state++) {
        json_array_append_new(by_state, survival_json(trial, state, &trial->counts[state]));
        add_count(&all, &trial->counts[state]);
        add_count(&tier, &trial->counts[state]);
        if (state + 1 < trial->graph.count &&
            states[state + 1].designer_reward == states[first].designer_reward)
            continue;
        json_array_append_new(by_tier, survival_json(trial, first, &tier));
        tier = (Count){0};
        first = state + 1;
    }
    double tries = (double)all.tries * trial->bot_count;
    lab_report(lab, "{so so sI si}", "states", by_state, "tiers", by_tier, "tries",
               (json_int_t)tries, "hopeless", all.hopeless);
    if (trial->timed)
        lab_report(lab, "{sf sf}", "ms_per_try", 1000 * all.seconds / tries, "slowest_tick_ms",
                   1000 * all.slowest_tick);
}

static bool read_bots(Lab *lab, Trial *trial) {
    const char *only = args_text(&lab->args, "--bot");
    if (only) {
        trial->names[0] = only;
        trial->bot_count = 1;
    }
    for (int i = 0; i < trial->bot_count; i++)
        if (!traits_of_name(trial->names[i], &trial->traits[i], &lab->error))
            return false;
    return true;
}

static bool read_graph(Lab *lab, Trial *trial) {
    const char *states = args_text(&lab->args, "--states");
    const char *edges = args_text(&lab->args, "--edges");
    if (!states != !edges)
        return FAIL(&lab->error, NULL, 0, "a segment graph needs both --states and --edges");
    if (!segments_load_graph(&lab->arena, states, edges, &trial->graph, &lab->error))
        return false;
    Nav nav;
    nav_open(&nav);
    trial->segments = segments_read(&lab->arena, &nav, &trial->graph, &lab->error);
    nav_close(&nav);
    return trial->segments != NULL;
}

static int run_trial(Lab *lab) {
    Trial trial = {.seed = 1,
                   .rooms = DEFAULT_ROOMS,
                   .timed = args_text(&lab->args, "--time"),
                   .names = {"novice", "average", "expert"},
                   .bot_count = USUAL_BOTS};
    int threads = parallel_processors();
    if (!args_seed(&lab->args, "--seed", &trial.seed, &lab->error) ||
        !args_int(&lab->args, "--rooms", 1, MAX_ROOMS, &trial.rooms, &lab->error) ||
        !args_int(&lab->args, "--threads", 1, 1024, &threads, &lab->error) ||
        !lab_rules(lab, &trial.rules) || !read_bots(lab, &trial) || !read_graph(lab, &trial))
        return EXIT_BAD_INPUT;
    trial.counts = ARENA_NEW(&lab->arena, Count, trial.graph.count);
    Jobs jobs = {"states", trial.graph.count, try_state, .context = &trial};
    if (!parallel_run(&jobs, threads, &lab->error))
        return EXIT_BAD_INPUT;
    report(lab, &trial);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--bot", "NAME", "this bot alone (default: novice, average and expert)"},
    {"--rooms", "N", "of each state; each bot tries each room once (default 100)"},
    {"--states", "CSV", "the states of your own segment graph"},
    {"--edges", "CSV", "its edges"},
    {"--seed", "N", "the same seed gives the same result (default 1)"},
    {"--threads", "N", "(default: one a processor)"},
    {"--time", NULL, "also report the bots' processor time"},
    OPTIONS_RULES,
    OPTION_JSON,
    {0},
};

const Command COMMAND_trial = {
    {"foothold-lab trial [options]", "Measure how often bots survive each state of a segment graph",
     "foothold-lab trial --rooms 20 --json", 0, 0, OPTIONS},
    run_trial,
};
