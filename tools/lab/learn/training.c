#include "lab/learn/training.h"

#include "base/maths.h"
#include "lab/chart/plot.h"
#include "lab/learn/regression.h"
#include "lab/learn/seeded.h"
#include "lab/parallel.h"
#include "model/difficulty/tailor.h"

#include <math.h>
#include <stdio.h>

enum {
    TRAIL_ROOMS = 5, // of one job: they join as in a level of free play
    EVALUATOR_WIDTH = 24,
    GENERATOR_WIDTH = 32,
    PREDICTOR_WIDTH = 24,
    ROOMS_A_REACH_ROOM = 100,
    LEAST_REACH_ROOMS = 3, // at each end
};
static const double EVALUATOR_DECAY = 0.25, PREDICTOR_DECAY = 0.05;

typedef struct {
    Embedding embedding;
    Scouting scouting;
    double difficulty;
} Measured;

typedef enum {
    SOURCE_RANDOM,    // recipes from all over the embedding
    SOURCE_GENERATOR, // its recipes, from difficulty 0 to 1
    SOURCE_ENDS,      // rooms as players get them, at 0 and 1 in turn
} Source;

// One round of building and measuring.
typedef struct {
    const TrainingPlan *training;
    const char *name;
    const Weights *weights;
    Source source;
    Measured *rooms;
    int count;
} Round;

static Level build(const Round *round, const Tailor *tailor, Trail *trail, Arena *arena, int number,
                   Rng *rng) {
    Embedding *embedding = &round->rooms[number].embedding;
    if (round->source == SOURCE_ENDS)
        return tailor_next(tailor, trail, arena, number % 2, rng_stream(rng_next(rng), "end", 0))
            .room.level;
    *embedding = round->source == SOURCE_GENERATOR
                     ? tailor->propose(tailor->context, (number + 0.5) / round->count, rng)
                     : embedding_random(rng);
    Recipe recipe = embedding_recipe(embedding);
    return trail_next(trail, tailor->generator, arena, &recipe, rng).level;
}

static void measure_trail(const void *context, int job, Worker *worker) {
    const Round *round = context;
    const TrainingPlan *training = round->training;
    Rng rng = rng_stream(training->seed, round->name, (uint64_t)job);
    Tailor tailor = tailor_open(round->weights, &worker->generator);
    Rig rig = rig_open(&worker->generator.nav, &worker->arena);
    Trail trail = {0};
    for (int i = job * TRAIL_ROOMS; i < int_min((job + 1) * TRAIL_ROOMS, round->count); i++) {
        Measured *measured = &round->rooms[i];
        Level room = build(round, &tailor, &trail, &worker->arena, i, &rng);
        scout_room(tailor.scout, &room, &measured->scouting);
        measured->difficulty = oracle_measure(training->oracle, &rig, &room, rng_next(&rng));
    }
    rig_close(&rig);
    tailor_close(&tailor);
}

static bool gather(const Round *round, Error *error) {
    Jobs jobs = {round->name, (round->count + TRAIL_ROOMS - 1) / TRAIL_ROOMS, measure_trail, round,
                 .forest = round->training->forest};
    return parallel_run(&jobs, round->training->threads, error);
}

static void print_curve(const char *name, const LossCurve *curve, const char *first,
                        const char *second) {
    enum { LINES = 5 };
    for (int point = CURVE_POINTS / LINES; point <= CURVE_POINTS; point += CURVE_POINTS / LINES)
        fprintf(stderr, "%s: step %d of %d, %s %.3f, %s %.3f\n", name,
                descent_steps_at(curve, point - 1), curve->steps, first,
                curve->losses[0][point - 1], second, curve->losses[1][point - 1]);
}

static void learn_recipes(Arena *arena, const TrainingPlan *training, const Measured *rooms,
                          int count, Trained *trained) {
    Weights *weights = &trained->weights;
    Rng rng = rng_stream(training->seed, "recipe networks", (uint64_t)count);
    DrillExample *examples = ARENA_NEW(arena, DrillExample, count);
    for (int i = 0; i < count; i++)
        examples[i] = (DrillExample){rooms[i].embedding.at, rooms[i].difficulty};
    Drill drill = {regression_evaluator, examples, count, training->steps, EVALUATOR_DECAY};
    trained->evaluator = regression_train(arena, &weights->evaluator, &drill, &rng);
    print_curve("evaluator", &trained->evaluator, "error", "held out");
    trained->generator = seeded_train(arena, &weights->generator, &weights->evaluator,
                                      SEEDED_PENALTY, training->steps, &rng);
    print_curve("generator", &trained->generator, "miss", "offset");
}

static bool learn_rooms(Arena *arena, const TrainingPlan *training, const Measured *rooms,
                        Trained *trained, Error *error) {
    Rng rng = rng_stream(training->seed, "room network", 0);
    DrillExample *examples = ARENA_NEW(arena, DrillExample, training->rooms);
    int count = 0;
    for (int i = 0; i < training->rooms; i++)
        if (rooms[i].scouting.through)
            examples[count++] = (DrillExample){&rooms[i].scouting, rooms[i].difficulty};
    trained->unscouted = training->rooms - count;
    if (count < REGRESSION_HELD_OUT)
        return FAIL(error, NULL, 0, "the scout got through only %d of the rooms", count);
    Drill drill = {regression_predictor, examples, count, training->steps, PREDICTOR_DECAY};
    trained->predictor = regression_train(arena, &trained->weights.predictor, &drill, &rng);
    print_curve("predictor", &trained->predictor, "error", "held out");
    return true;
}

static bool find_reach(Arena *arena, const TrainingPlan *training, Weights *weights, Error *error) {
    int each = int_max(training->rooms / ROOMS_A_REACH_ROOM, LEAST_REACH_ROOMS);
    Round ends = {training, "reach", weights, SOURCE_ENDS, ARENA_NEW(arena, Measured, 2 * each),
                  2 * each};
    weights->easiest = 0;
    weights->hardest = 1;
    if (!gather(&ends, error))
        return false;
    double means[2] = {0};
    for (int i = 0; i < ends.count; i++)
        means[i % 2] += ends.rooms[i].difficulty / each;
    weights->easiest = unit_clamp(fmin(means[0], means[1]));
    weights->hardest = unit_clamp(fmax(means[0], means[1]));
    return true;
}

bool training_run(Arena *arena, const TrainingPlan *training, Trained *trained, Error *error) {
    Weights *weights = &trained->weights;
    *weights = (Weights){
        .evaluator = network_create(arena, DIMENSIONS, EVALUATOR_WIDTH, 1),
        .generator = network_create(arena, DIMENSIONS + 1, GENERATOR_WIDTH, DIMENSIONS),
        .predictor = network_create(arena, PASS_FEATURES, PREDICTOR_WIDTH, PREDICTOR_PLAYERS)};
    Measured *rooms = ARENA_NEW(arena, Measured, training->rooms);
    int half = training->rooms / 2;
    if (!gather(&(Round){training, "levels of random recipes", weights, SOURCE_RANDOM, rooms, half},
                error))
        return false;
    learn_recipes(arena, training, rooms, half, trained);
    if (!gather(&(Round){training, "levels of generated recipes", weights, SOURCE_GENERATOR,
                         rooms + half, training->rooms - half},
                error))
        return false;
    learn_recipes(arena, training, rooms, training->rooms, trained);
    return learn_rooms(arena, training, rooms, trained, error) &&
           find_reach(arena, training, weights, error);
}

Figure training_draw(Arena *arena, const Trained *trained) {
    const struct {
        const LossCurve *curve;
        const char *names[2];
    } parts[] = {{&trained->evaluator, {"evaluator: error", "evaluator: held out"}},
                 {&trained->predictor, {"predictor: error", "predictor: held out"}},
                 {&trained->generator, {"generator: miss", "generator: offset"}}};
    Plot plot = {.arena = arena,
                 .title = "Losses in training",
                 .x = {"Step", .logarithmic = true},
                 .y = {"Mean absolute error, or length", .logarithmic = true},
                 .width = 860,
                 .height = 440};
    for (int part = 0; part < COUNT_OF(parts); part++) {
        const LossCurve *curve = parts[part].curve;
        for (int loss = 0; loss < 2; loss++) {
            plot_series(&plot, loss ? SERIES_DASHES : SERIES_LINE, parts[part].names[loss])
                ->colour = svg_colour(part);
            for (int point = 0; point < CURVE_POINTS; point++)
                plot_point(&plot, descent_steps_at(curve, point), curve->losses[loss][point]);
        }
    }
    return plot_draw(&plot);
}
