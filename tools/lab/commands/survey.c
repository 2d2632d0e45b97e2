// foothold-lab survey: the long experiments on the generator. docs/results.md gives the method.
#include "base/maths.h"
#include "gen/layout.h"
#include "lab/audit.h"
#include "lab/measure.h"
#include "lab/order.h"
#include "lab/parallel.h"
#include "lab/threads.h"

enum {
    FIRST_SEED = 1000000,
    ROOMS = 100000,
    MAZES = 1000,
    DISTINCT_ROOMS = 10000, // compared for duplicates
    FREE_PASS_EVERY = 20,   // rooms searched finely for a trap-free path
    THOROUGH_EVERY = 50,    // levels audited thoroughly
    FRAMES_PER_SIZE = 1000, // for the fallback at each room size
    ARRIVALS = 997,         // ticks over which the player's arrival varies
};

// The first counters are the Faults.
enum { LEVELS = FAULTS, ASKED, FREE, PAST_SPIKES, FIRST_ATTEMPT, FALLBACK_FAILED };

typedef struct {
    uint64_t seed;
    int stride; // 1 does everything; N, one job in N
    uint64_t *shapes;
} SurveyPlan;

static void count_faults(Worker *worker, const Level *level, int number) {
    unsigned faults = audit_level(&worker->arena, &worker->generator.nav, level,
                                  (uint32_t)(number % ARRIVALS), number % THOROUGH_EVERY == 0);
    worker->counters[LEVELS]++;
    for (Fault fault = 0; fault < FAULTS; fault++)
        worker->counters[fault] += faults >> fault & 1;
}

static void room_job(const void *context, int number, Worker *worker) {
    const SurveyPlan *plan = context;
    Order order = order_default();
    order.exits = 2 + number % 3;
    Level level;
    Draft frame;
    Error error;
    order_build(&order, plan->seed + (uint64_t)number, &worker->generator, &worker->arena, &level,
                &frame, &error);
    count_faults(worker, &level, number);
    if (number < DISTINCT_ROOMS)
        plan->shapes[number] = measure_shape(&level);
    if (number % FREE_PASS_EVERY == 0) {
        Nav *nav = &worker->generator.nav;
        Graph graph = graph_build(&worker->arena, &nav->moves, &level);
        worker->counters[ASKED]++;
        bool open = room_has_free_pass(&worker->arena, nav, &graph, &frame, SCRUTINY_FINE);
        worker->counters[FREE] += open;
        worker->counters[PAST_SPIKES] +=
            !open && room_has_free_pass(&worker->arena, nav, &graph, &frame, SCRUTINY_SPIKES);
    }
}

static void maze_job(const void *context, int number, Worker *worker) {
    const SurveyPlan *plan = context;
    Order order = order_default();
    order.layout = LAYOUT_MAZE;
    order.shape.columns = 6;
    order.shape.rows = 4;
    Level level;
    Error error;
    if (order_build(&order, plan->seed + (uint64_t)number, &worker->generator, &worker->arena,
                    &level, NULL, &error))
        count_faults(worker, &level, number);
    else
        worker->counters[FAULT_UNSOLVED]++;
}

static void try_fallback(Worker *worker, const Draft *frame) {
    Level level;
    worker->counters[FALLBACK_FAILED] +=
        !room_fallback(&worker->generator, &worker->arena, frame, &level);
}

// `number` has a digit for each side: the door's offset, or 0 for none.
static void configuration_job(const void *context, int number, Worker *worker) {
    const SurveyPlan *plan = context;
    Recipe recipe = RECIPE_DEFAULT;
    Draft frame = draft_create(recipe.width, recipe.height);
    int digits = number * plan->stride;
    for (Side side = 0; side < SIDE_NONE; side++) {
        int base = draft_side_length(&frame, side) + 1, offset = digits % base;
        digits /= base;
        if (offset > 0 && !draft_add_door(&frame, draft_door_at(&frame, side, offset)))
            return;
    }
    if (frame.door_count < 2)
        return;
    Generator *generator = &worker->generator;
    Rng rng = rng_stream(plan->seed, "configuration", (uint64_t)number);
    Draft first = frame;
    worker->counters[FIRST_ATTEMPT] +=
        layout_search(&worker->arena, &generator->pieces, &rng, &first);
    recipe.trap_share = 0;
    Level level = room_build(generator, &worker->arena, &recipe, &frame, false, &rng);
    count_faults(worker, &level, number);
    try_fallback(worker, &frame);
}

static void size_job(const void *context, int number, Worker *worker) {
    enum {
        WIDTHS = ROOM_MAX_WIDTH - ROOM_MIN_WIDTH + 1,
        HEIGHTS = ROOM_MAX_HEIGHT - ROOM_MIN_HEIGHT + 1
    };
    const SurveyPlan *plan = context;
    Rng rng = rng_stream(plan->seed, "size", (uint64_t)number);
    Draft frame =
        draft_create(ROOM_MIN_WIDTH + number % WIDTHS, ROOM_MIN_HEIGHT + number / WIDTHS % HEIGHTS);
    int sides[SIDE_NONE], wanted = rng_between(&rng, 1, SIDE_NONE);
    rng_order(&rng, sides, SIDE_NONE);
    for (int i = 0; i < wanted; i++) {
        Side side = (Side)sides[i];
        draft_add_door(
            &frame,
            draft_door_at(&frame, side, rng_between(&rng, 1, draft_side_length(&frame, side))));
    }
    if (frame.door_count == 1 || rng_percent(&rng, 50)) // a maze's start, exit or dead end
        room_add_door(&frame, SIDE_NONE, &rng);
    worker->counters[LEVELS]++;
    try_fallback(worker, &frame);
}

// Adds the faults to the result under the jobs' name, and tells whether there were none.
static bool report_faults(Lab *lab, const Jobs *jobs) {
    json_t *part =
        json_pack("{sI so sI}", "built", (json_int_t)jobs->counters[LEVELS], "candidates_rejected",
                  measure_tally(&jobs->tally), "fallback_rooms", (json_int_t)jobs->tally.fallbacks);
    long total = jobs->counters[FALLBACK_FAILED];
    for (Fault fault = 0; fault < FAULTS; fault++) {
        json_object_set_new(part, FAULT_NAMES[fault], json_integer(jobs->counters[fault]));
        total += jobs->counters[fault];
    }
    json_object_set_new(lab->result, jobs->name, part);
    return total == 0;
}

static void add(Lab *lab, const Jobs *jobs, const char *key, long value) {
    json_object_set_new(json_object_get(lab->result, jobs->name), key, json_integer(value));
}

static int survey(Lab *lab) {
    const Recipe usual = RECIPE_DEFAULT;
    SurveyPlan plan = {FIRST_SEED, 1, ARENA_NEW(&lab->arena, uint64_t, DISTINCT_ROOMS)};
    int threads;
    if (!args_seed(&lab->args, "--seed", &plan.seed, &lab->error) ||
        !args_int(&lab->args, "--one-in", 1, MAZES, &plan.stride, &lab->error) ||
        !threads_read(lab, &threads))
        return EXIT_BAD_INPUT;
    int corners = (usual.width + 1) * (usual.height + 1);
    int size_count =
        (ROOM_MAX_WIDTH - ROOM_MIN_WIDTH + 1) * (ROOM_MAX_HEIGHT - ROOM_MIN_HEIGHT + 1);
    Jobs rooms = {"rooms", ROOMS / plan.stride, room_job, .context = &plan};
    Jobs mazes = {"mazes", MAZES / plan.stride, maze_job, .context = &plan};
    Jobs exits = {"exit_configurations", corners * corners / plan.stride, configuration_job,
                  .context = &plan};
    Jobs sizes = {"fallback_at_all_sizes", size_count * FRAMES_PER_SIZE / plan.stride, size_job,
                  .context = &plan};
    if (!parallel_run(&rooms, threads, &lab->error) ||
        !parallel_run(&mazes, threads, &lab->error) ||
        !parallel_run(&exits, threads, &lab->error) || !parallel_run(&sizes, threads, &lab->error))
        return EXIT_BAD_INPUT;
    bool sound = report_faults(lab, &rooms);
    sound &= report_faults(lab, &mazes);
    sound &= report_faults(lab, &exits);
    int compared = int_min(rooms.count, DISTINCT_ROOMS);
    add(lab, &rooms, "first_searches_failed", rooms.tally.first_attempts_failed);
    add(lab, &rooms, "searched_for_free_path", rooms.counters[ASKED]);
    add(lab, &rooms, "with_free_path", rooms.counters[FREE]);
    add(lab, &rooms, "with_path_past_spikes", rooms.counters[PAST_SPIKES]);
    add(lab, &rooms, "compared", compared);
    add(lab, &rooms, "duplicates", measure_duplicates(plan.shapes, compared));
    add(lab, &mazes, "mazes_rejected", mazes.tally.mazes_rejected);
    add(lab, &exits, "first_attempt_solved", exits.counters[FIRST_ATTEMPT]);
    add(lab, &exits, "fallback_unproven", exits.counters[FALLBACK_FAILED]);
    lab_report(lab, "{s{sI sI}}", sizes.name, "frames", (json_int_t)sizes.counters[LEVELS],
               "fallback_unproven", (json_int_t)sizes.counters[FALLBACK_FAILED]);
    return sound && sizes.counters[FALLBACK_FAILED] == 0 ? EXIT_DONE : EXIT_ANSWER_NO;
}

static const Option OPTIONS[] = {
    {"--seed", "N", "the first seed (default 1000000)"},
    {"--one-in", "N", "do only this share of the work"},
    OPTION_THREADS,
    OPTION_JSON,
    {0},
};

const Command COMMAND_survey = {
    {"foothold-lab survey [options]",
     "Audit 100,000 rooms, 1,000 mazes and every exit configuration",
     "foothold-lab survey --one-in 100", 0, 0, OPTIONS},
    survey,
};
