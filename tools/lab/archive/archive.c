#include "lab/archive/archive.h"

#include "base/maths.h"
#include "base/text.h"
#include "model/performance.h"
#include "nav/field.h"

#include <string.h>

const char *const BEHAVIOUR_NAMES[BEHAVIOURS] = {"coverage", "leniency", "reachability"};
const int BEHAVIOUR_STEPS[BEHAVIOURS] = {5, 1, 20};

Elite archive_describe(Arena *arena, const Moves *moves, const Level *room) {
    int filled = 0;
    for (int y = 1; y < room->height - 1; y++)
        for (int x = 1; x < room->width - 1; x++)
            filled += (level_tile(room, x, y) & (TILE_SOLID | TILE_DANGER)) != 0;
    Graph graph = graph_build(arena, moves, room);
    Field field = field_build(arena, &graph, room);
    return (Elite){*room, .behaviour = {filled * 100 / ((room->width - 2) * (room->height - 2)),
                                        room->trap_count, field_at(&field, room->start)}};
}

double archive_win_rate(const Archive *archive, const Elite *elite) {
    return (double)elite->wins / archive->plan.rollouts;
}

double archive_performance(const Archive *archive, const Elite *elite) {
    return performance_of(archive_win_rate(archive, elite), archive->plan.target / 100.0);
}

static int compare_cells(const Elite *a, const Elite *b) {
    for (Behaviour behaviour = 0; behaviour < BEHAVIOURS; behaviour++)
        if (elite_cell(a, behaviour) != elite_cell(b, behaviour))
            return elite_cell(a, behaviour) - elite_cell(b, behaviour);
    return 0;
}

static bool beats(const Archive *archive, const Elite *one, const Elite *other) {
    double lead = archive_performance(archive, one) - archive_performance(archive, other);
    if (lead != 0)
        return lead > 0;
    uint64_t hash = level_hash(&one->room), rival = level_hash(&other->room);
    return hash != rival ? hash < rival : one->wins > other->wins;
}

void archive_offer(Arena *arena, Archive *archive, const Elite *elite) {
    int place = 0;
    while (place < archive->count && compare_cells(&archive->elites[place], elite) < 0)
        place++;
    if (place == archive->count || compare_cells(&archive->elites[place], elite) > 0) {
        ARENA_PUSH(arena, archive->elites, archive->count, *elite);
        memmove(&archive->elites[place + 1], &archive->elites[place],
                (size_t)(archive->count - 1 - place) * sizeof *elite);
    } else if (!beats(archive, elite, &archive->elites[place])) {
        return;
    }
    archive->elites[place] = *elite;
    archive->elites[place].room = level_copy(arena, &elite->room);
}

const char *archive_difference(const ArchivePlan *a, const ArchivePlan *b) {
    return !text_same(a->bot, b->bot)   ? "bot"
           : a->seed != b->seed         ? "seed"
           : a->target != b->target     ? "target"
           : a->rollouts != b->rollouts ? "rollouts"
           : a->initial != b->initial   ? "initial"
           : a->batch != b->batch       ? "batch"
           : a->islands != b->islands   ? "islands"
                                        : NULL;
}

bool archive_merge(Arena *arena, Archive *archive, const Archive *other, const char *path,
                   Error *error) {
    const char *difference = archive_difference(&archive->plan, &other->plan);
    if (difference)
        return FAIL(error, path, 0, "this archive differs from the others in its %s", difference);
    for (int i = 0; i < other->count; i++)
        archive_offer(arena, archive, &other->elites[i]);
    archive->plan.island = 0;
    archive->plan.generations = int_max(archive->plan.generations, other->plan.generations);
    archive->next_generation = int_max(archive->next_generation, other->next_generation);
    return true;
}

json_t *archive_bands(const Archive *archive) {
    int counts[ARCHIVE_BANDS] = {0};
    for (int i = 0; i < archive->count; i++) {
        int fifths = archive->elites[i].wins * ARCHIVE_BANDS / archive->plan.rollouts;
        counts[int_max(ARCHIVE_BANDS - 1 - fifths, 0)]++;
    }
    return json_pack("[iiiii]", counts[0], counts[1], counts[2], counts[3], counts[4]);
}

double *elites_features(Arena *arena, const Elite *elites, int count) {
    static const double UNITS[BEHAVIOURS] = {0.01, 1, (double)RUN_SPEED / CELL};
    double *features = ARENA_NEW(arena, double, (size_t)count *BEHAVIOURS);
    for (int i = 0; i < count; i++)
        for (int behaviour = 0; behaviour < BEHAVIOURS; behaviour++)
            features[i * BEHAVIOURS + behaviour] =
                UNITS[behaviour] * elites[i].behaviour[behaviour];
    return features;
}
