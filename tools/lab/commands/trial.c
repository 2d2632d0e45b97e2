// foothold-lab trial: how often bots survive each state of a segment graph, on fresh rooms.
#include "base/clock.h"
#include "bots/actor.h"
#include "lab/tour.h"
#include "run/stored.h"

#include <math.h>
#include <string.h>

enum { DEFAULT_ROOMS = 100, USUAL_BOTS = 3, MAX_BOTS = 10, START_SPREAD = 600 };

static const double NEAR_LOW = 0.6, NEAR_HIGH = 0.8; // survivals near the directors' target

typedef struct {
    int tries, survived[MAX_BOTS];
    int hopeless;
    double seconds, slowest_tick; // of the processor, under --time
} Count;

typedef struct {
    Tour tour;
    bool timed;
    Rules rules;
    const char *names[MAX_BOTS];
    Role roles[MAX_BOTS];
    int bot_count;
    Count *counts; // by state
} Trial;

// Reading the clock at each tick costs more than most ticks do, so this is a try of its own.
static double slowest_tick(Actor *actor, const Level *level, Sim sim) {
    double slowest = 0, before = clock_processor_seconds();
    actor_enter(actor, level);
    while (sim.motion.outcome == OUTCOME_RUNNING && !actor_hopeless(actor)) {
        sim_step(&sim, level, actor_keys(actor, &sim));
        double after = clock_processor_seconds();
        slowest = fmax(slowest, after - before);
        before = after;
    }
    return slowest;
}

static void try_room(const Trial *trial, Actor *actor, const Level *level, Rng *rng, Count *count) {
    count->tries++;
    for (int i = 0; i < trial->bot_count; i++) {
        Sim start = sim_begin(level, trial->rules);
        start.motion.tick = (uint32_t)rng_below(rng, START_SPREAD);
        Sim sim = start;
        actor_reset(actor, trial->roles[i], rng_next(rng));
        double before = clock_processor_seconds();
        Outcome outcome = actor_try(actor, level, &sim);
        count->seconds += clock_processor_seconds() - before;
        count->survived[i] += outcome == OUTCOME_FINISHED;
        count->hopeless += outcome == OUTCOME_RUNNING;
        if (trial->timed)
            count->slowest_tick = fmax(count->slowest_tick, slowest_tick(actor, level, start));
    }
}

static void try_state(const void *context, int state, Worker *worker) {
    const Trial *trial = context;
    Visit visit = tour_visit(&trial->tour, state, "trial");
    Rng rng = rng_stream(trial->tour.seed, "tries", (uint64_t)state);
    Actor *actor = actor_open(trial->roles[0], 0);
    for (int i = 0; i < trial->tour.rooms; i++) {
        Level level = tour_next(&visit, worker);
        try_room(trial, actor, &level, &rng, &trial->counts[state]);
    }
    actor_close(actor);
}

static void add_count(Count *sum, const Count *count) {
    sum->tries += count->tries;
    for (int i = 0; i < MAX_BOTS; i++)
        sum->survived[i] += count->survived[i];
    sum->hopeless += count->hopeless;
    sum->seconds += count->seconds;
    sum->slowest_tick = fmax(sum->slowest_tick, count->slowest_tick);
}

// States are in one tier where they agree in the column `tier` or, without one, in designer reward.
static const char *tier_of(const Table *table, int state) {
    int column = table_column(table, "tier");
    return table_text(table, state, column < 0 ? table_column(table, "designer_reward") : column);
}

// Of the state `first` or, given the `tiers` of find_tiers, of all in its tier.
static json_t *survival_json(const Trial *trial, int first, const int *tiers) {
    const SegmentGraph *graph = &trial->tour.graph;
    Count sum = {0};
    double reward = 0;
    int states = 0;
    for (int state = first; state < graph->count; state++) {
        if (tiers ? tiers[state] != first : state != first)
            continue;
        add_count(&sum, &trial->counts[state]);
        reward += graph->states[state].designer_reward;
        states++;
    }
    const char *name = tiers ? tier_of(&graph->table, first) : graph->states[first].id;
    json_t *row = json_pack("{so sf}", tiers ? "tier" : "state", stored_text(name),
                            "designer_reward", reward / states);
    for (int i = 0; i < trial->bot_count; i++)
        json_object_set_new(row, trial->names[i], json_real((double)sum.survived[i] / sum.tries));
    return row;
}

// For each state, the first of its tier.
static int *find_tiers(Arena *arena, const Table *table) {
    int *first = ARENA_NEW(arena, int, table->row_count);
    for (int row = 0; row < table->row_count; row++)
        while (strcmp(tier_of(table, first[row]), tier_of(table, row)) != 0)
            first[row]++;
    return first;
}

static json_t *near_target_json(const Trial *trial) {
    json_t *json = json_object();
    for (int i = 0; i < trial->bot_count; i++) {
        int near = 0;
        for (int state = 0; state < trial->tour.graph.count; state++) {
            double share = (double)trial->counts[state].survived[i] / trial->counts[state].tries;
            near += share >= NEAR_LOW && share <= NEAR_HIGH;
        }
        json_object_set_new(json, trial->names[i], json_integer(near));
    }
    return json;
}

static void report(Lab *lab, const Trial *trial) {
    const int *tiers = find_tiers(&lab->arena, &trial->tour.graph.table);
    json_t *by_state = json_array(), *by_tier = json_array();
    Count all = {0};
    for (int state = 0; state < trial->tour.graph.count; state++) {
        json_array_append_new(by_state, survival_json(trial, state, NULL));
        if (tiers[state] == state)
            json_array_append_new(by_tier, survival_json(trial, state, tiers));
        add_count(&all, &trial->counts[state]);
    }
    double tries = (double)all.tries * trial->bot_count;
    lab_report(lab, "{so so so sI si}", "states", by_state, "tiers", by_tier, "near_target",
               near_target_json(trial), "tries", (json_int_t)tries, "hopeless", all.hopeless);
    if (trial->timed)
        lab_report(lab, "{sf sf}", "ms_per_try", 1000 * all.seconds / tries, "slowest_tick_ms",
                   1000 * all.slowest_tick);
}

static bool read_bots(Lab *lab, Trial *trial) {
    const char *only = args_text(&lab->args, "--bot");
    if (args_text(&lab->args, "--skills")) {
        if (only)
            return FAIL(&lab->error, NULL, 0, "give either --bot or --skills");
        for (trial->bot_count = 0; trial->bot_count < MAX_BOTS; trial->bot_count++)
            trial->names[trial->bot_count] =
                arena_format(&lab->arena, "skill:%.2f", (trial->bot_count + 0.5) / MAX_BOTS);
    } else if (only) {
        trial->names[0] = only;
        trial->bot_count = 1;
    }
    for (int i = 0; i < trial->bot_count; i++)
        if (!role_of_name(trial->names[i], &trial->roles[i], &lab->error))
            return false;
    return true;
}

static int run_trial(Lab *lab) {
    Trial trial = {.timed = args_text(&lab->args, "--time"),
                   .names = {"novice", "average", "expert"},
                   .bot_count = USUAL_BOTS};
    if (!lab_rules(lab, &trial.rules) || !read_bots(lab, &trial) ||
        !tour_read(lab, DEFAULT_ROOMS, &trial.tour))
        return EXIT_BAD_INPUT;
    trial.counts = ARENA_NEW(&lab->arena, Count, trial.tour.graph.count);
    Jobs jobs = {"states", trial.tour.graph.count, try_state, .context = &trial};
    if (!parallel_run(&jobs, trial.tour.threads, &lab->error))
        return EXIT_BAD_INPUT;
    report(lab, &trial);
    return EXIT_DONE;
}

static const Option OPTIONS[] = {
    {"--bot", "NAME", "this bot or agent alone (default: novice, average and expert)"},
    {"--skills", NULL, "ten bots instead, of skills 0.05 to 0.95"},
    {"--rooms", "N", "of each state; each bot tries each room once (default 100)"},
    {"--time", NULL, "also report the bots' processor time"},
    OPTIONS_TOUR,
    OPTIONS_RULES,
    OPTION_JSON,
    {0},
};

const Command COMMAND_trial = {
    {"foothold-lab trial [options]", "Measure how often bots survive each state of a segment graph",
     "foothold-lab trial --rooms 20 --json", 0, 0, OPTIONS},
    run_trial,
};
