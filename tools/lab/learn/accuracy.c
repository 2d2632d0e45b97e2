#include "lab/learn/accuracy.h"

#include "base/clock.h"
#include "lab/chart/plot.h"
#include "lab/learn/seeded.h"
#include "lab/parallel.h"

#include <math.h>

enum { TABLE_ROOMS = 8, TABLE_TRIES = 20 }; // for each recipe, and each of its rooms

const Method ACCURACY_METHOD[ACCURACY_METHODS] = {
    {"network_retimed", false, HELP_RETIMING}, {"network_chosen", false, HELP_CHOICE},
    {"network_plain", false, HELP_NONE},       {"table_retimed", true, HELP_RETIMING},
    {"table_plain", true, HELP_NONE},
};

typedef struct {
    Embedding embedding;
    double difficulty;
} Entry;

// One method's rooms, by difficulty and then seed.
typedef struct {
    double *measured, *error, *mispredicted, *built, *ms;
    Embedding *embeddings;
    uint64_t *hashes;
} Rooms;

typedef struct {
    const Examination *examination;
    Entry *table;
    Rooms rooms[ACCURACY_METHODS];
} Sitting;

static double asked_at(int step) {
    return step / (ACCURACY_STEPS - 1.0);
}

static void measure_entry(const void *context, int number, Worker *worker) {
    const Sitting *sitting = context;
    Oracle oracle = *sitting->examination->oracle;
    oracle.tries = TABLE_TRIES;
    Rng rng = rng_stream(0, "recipe table", (uint64_t)number);
    Rig rig = rig_open(&worker->generator.nav, &worker->arena);
    Entry *entry = &sitting->table[number];
    entry->embedding = embedding_random(&rng);
    Recipe recipe = embedding_recipe(&entry->embedding);
    for (int i = 0; i < TABLE_ROOMS; i++) {
        TrailRoom room = trail_next(&(Trail){0}, &worker->generator, &worker->arena, &recipe, &rng);
        entry->difficulty +=
            oracle_measure(&oracle, &rig, &room.level, rng_next(&rng)) / TABLE_ROOMS;
    }
    rig_close(&rig);
}

static Embedding propose_from_table(const void *context, double difficulty, Rng *rng) {
    const Sitting *sitting = context;
    const Entry *table = sitting->table, *end = table + sitting->examination->table_recipes;
    int rank = rng_below(rng, TABLE_NEAREST);
    const Entry *entry = table;
    for (; entry + 1 < end; entry++) {
        double miss = fabs(entry->difficulty - difficulty);
        int nearer = 0;
        for (const Entry *other = table; other < end && nearer <= rank; other++) {
            double its = fabs(other->difficulty - difficulty);
            nearer += its < miss || (its == miss && other < entry);
        }
        if (nearer == rank)
            break;
    }
    return entry->embedding;
}

// A room that an earlier method made too is not measured again, as the result would be the same.
static double measure_room(const Sitting *sitting, const Rig *rig, const Level *room, int method,
                           int index) {
    uint64_t hash = sitting->rooms[method].hashes[index] = level_hash(room);
    for (const Rooms *rooms = sitting->rooms; rooms < sitting->rooms + method; rooms++)
        if (rooms->hashes[index] == hash)
            return rooms->measured[index];
    return oracle_measure(sitting->examination->oracle, rig, room, hash);
}

static void examine_room(const void *context, int index, Worker *worker) {
    const Sitting *sitting = context;
    const Examination *examination = sitting->examination;
    Tailor by_network = tailor_open(examination->weights, &worker->generator);
    Rig rig = rig_open(&worker->generator.nav, &worker->arena);
    int step = index / examination->seeds, number = index % examination->seeds;
    for (int method = 0; method < examination->methods; method++) {
        Tailor tailor = by_network;
        tailor.help = ACCURACY_METHOD[method].help;
        if (ACCURACY_METHOD[method].from_table) {
            tailor.propose = propose_from_table;
            tailor.context = sitting;
        }
        const Rooms *rooms = &sitting->rooms[method];
        double began = clock_processor_seconds();
        Tailored made = tailor_single(&tailor, &worker->arena, asked_at(step),
                                      examination->first_seed + (uint64_t)number);
        rooms->ms[index] = 1000 * (clock_processor_seconds() - began);
        rooms->measured[index] = measure_room(sitting, &rig, &made.room.level, method, index);
        rooms->error[index] = fabs(rooms->measured[index] - asked_at(step));
        rooms->mispredicted[index] = fabs(rooms->measured[index] - made.difficulty);
        rooms->built[index] = made.built;
        rooms->embeddings[index] = embedding_snapped(&made.embedding);
    }
    rig_close(&rig);
    tailor_close(&by_network);
}

static Estimate mean_error(const double *errors, int count) {
    return stats_clamp(stats_mean_interval(errors, count), 0, 1);
}

static Accuracy grade(const Rooms *rooms, int first, int count) {
    return (Accuracy){
        .error = mean_error(rooms->error + first, count),
        .measured = stats_mean(rooms->measured + first, count),
        .mispredicted = stats_mean(rooms->mispredicted + first, count),
        .built = stats_mean(rooms->built + first, count),
        .median_ms = stats_median(rooms->ms + first, count),
        .p99_ms = stats_quantile(rooms->ms + first, count, 0.99),
        .most_ms = stats_quantile(rooms->ms + first, count, 1),
    };
}

// One seed's rooms share their seed points, so the whole error's interval is over seeds.
static AccuracyProfile grade_all(Arena *arena, const Rooms *rooms, int seeds) {
    AccuracyProfile grades = {.all = grade(rooms, 0, ACCURACY_STEPS * seeds)};
    double *by_seed = ARENA_NEW(arena, double, seeds);
    for (int i = 0; i < ACCURACY_STEPS * seeds; i++)
        by_seed[i % seeds] += rooms->error[i] / ACCURACY_STEPS;
    grades.all.error = mean_error(by_seed, seeds);
    double *points = ARENA_NEW(arena, double, DIMENSIONS *(size_t)seeds);
    for (int step = 0; step < ACCURACY_STEPS; step++) {
        for (int i = 0; i < seeds * DIMENSIONS; i++)
            points[i] = rooms->embeddings[step * seeds + i / DIMENSIONS].at[i % DIMENSIONS];
        grades.at[step] = grade(rooms, step * seeds, seeds);
        grades.at[step].diversity = seeded_diversity(points, seeds, DIMENSIONS);
        grades.all.diversity += grades.at[step].diversity / ACCURACY_STEPS;
    }
    return grades;
}

static Rooms rooms_create(Arena *arena, int count) {
    return (Rooms){ARENA_NEW(arena, double, count),  ARENA_NEW(arena, double, count),
                   ARENA_NEW(arena, double, count),  ARENA_NEW(arena, double, count),
                   ARENA_NEW(arena, double, count),  ARENA_NEW(arena, Embedding, count),
                   ARENA_NEW(arena, uint64_t, count)};
}

bool accuracy_run(Arena *arena, const Examination *examination, AccuracyProfile *grades,
                  Error *error) {
    Sitting sitting = {examination, .table = ARENA_NEW(arena, Entry, examination->table_recipes)};
    bool needs_table = false;
    for (int method = 0; method < examination->methods; method++) {
        sitting.rooms[method] = rooms_create(arena, ACCURACY_STEPS * examination->seeds);
        needs_table |= ACCURACY_METHOD[method].from_table;
    }
    Jobs table = {"recipes of the table", examination->table_recipes, measure_entry, &sitting,
                  .forest = examination->forest};
    Jobs rooms = {"rooms", ACCURACY_STEPS * examination->seeds, examine_room, &sitting,
                  .forest = examination->forest};
    if ((needs_table && !parallel_run(&table, examination->threads, error)) ||
        !parallel_run(&rooms, examination->threads, error))
        return false;
    for (int method = 0; method < examination->methods; method++)
        grades[method] = grade_all(arena, &sitting.rooms[method], examination->seeds);
    return true;
}

Figure accuracy_draw(Arena *arena, const AccuracyProfile *grades, int methods) {
    Plot plot = {.arena = arena,
                 .title = "How far a room is from the difficulty asked for",
                 .x = {"Difficulty asked for", .high = 1},
                 .y = {"Mean absolute error", .from_zero = true}};
    for (int method = 0; method < methods; method++) {
        const Method *way = &ACCURACY_METHOD[method];
        plot_series(&plot, way->from_table ? SERIES_DASHES : SERIES_LINE, way->name);
        for (int step = 0; step < ACCURACY_STEPS; step++) {
            Estimate error = grades[method].at[step].error;
            plot_point_within(&plot, asked_at(step), error.value, error.low, error.high);
        }
    }
    return plot_draw(&plot);
}
