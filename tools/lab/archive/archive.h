// A MAP-Elites archive of rooms (docs/trial-and-error.md): in each cell of a grid over coverage,
// leniency and reachability, the room whose win rate is nearest the target. Which room keeps a
// cell does not depend on the order of offers. illuminate.h fills an archive.
#pragma once

#include "base/error.h"
#include "nav/moves.h"

#include <jansson.h>

enum { ARCHIVE_FORMAT_VERSION = 1, ARCHIVE_MAX_COUNT = 100000 }; // of each number in a plan

typedef enum {
    BEHAVIOUR_COVERAGE,     // percent of the inside that is rock or a trap's
    BEHAVIOUR_LENIENCY,     // traps, mines included
    BEHAVIOUR_REACHABILITY, // ticks from start to exit, traps aside
    BEHAVIOURS,
} Behaviour;
extern const char *const BEHAVIOUR_NAMES[BEHAVIOURS];
extern const int BEHAVIOUR_STEPS[BEHAVIOURS]; // a cell's size

typedef struct {
    Level room;
    int behaviour[BEHAVIOURS];
    int wins; // of the plan's rollouts
} Elite;

// All that decides an archive.
typedef struct {
    const char *bot; // as role_of_name takes it
    uint64_t seed;
    int target; // percent of wins
    int rollouts;
    int initial;     // random rooms in generation 0
    int batch;       // mutations in each later one
    int generations; // after generation 0

    // Islands of one plan draw from different streams. They count from 1; 0 is a merged archive.
    int island, islands;
} ArchivePlan;

#define ARCHIVE_PAPER                                                                              \
    ((ArchivePlan){.bot = "average",                                                               \
                   .seed = 1,                                                                      \
                   .target = 60,                                                                   \
                   .rollouts = 40,                                                                 \
                   .initial = 100,                                                                 \
                   .batch = 50,                                                                    \
                   .generations = 10,                                                              \
                   .island = 1,                                                                    \
                   .islands = 1})

// `(Archive){.plan = plan}` is an empty one.
typedef struct {
    ArchivePlan plan;
    int next_generation;
    Elite *elites; // in the order of their cells
    int count;
} Archive;

// With no wins yet. It shares the room's memory, and leaves its work in `arena`.
Elite archive_describe(Arena *arena, const Moves *moves, const Level *room);

double archive_win_rate(const Archive *archive, const Elite *elite);
double archive_performance(const Archive *archive, const Elite *elite);

// Keeps a copy of the room if it is the best of its cell.
void archive_offer(Arena *arena, Archive *archive, const Elite *elite);

// The first setting in which two plans differ, generations and island aside; NULL for none.
const char *archive_difference(const ArchivePlan *a, const ArchivePlan *b);

// Keeps the best of each cell. Refuses an `other`, named `path`, that was made by another plan.
bool archive_merge(Arena *arena, Archive *archive, const Archive *other, const char *path,
                   Error *error);

// The file holds the plan and each room whole.
bool archive_save(const Archive *archive, const char *path, Error *error);
bool archive_load(Arena *arena, const char *path, Archive *archive, Error *error);

// The paper's Table I: how many elites have a win rate from 0.8 up, from 0.6, 0.4, 0.2 and 0.
enum { ARCHIVE_BANDS = 5 };
json_t *archive_bands(const Archive *archive);

// The behaviours of each in a row, in the paper's units: a share, a count and cells of distance.
double *elites_features(Arena *arena, const Elite *elites, int count);

static inline int elite_cell(const Elite *elite, Behaviour behaviour) {
    return elite->behaviour[behaviour] / BEHAVIOUR_STEPS[behaviour];
}
