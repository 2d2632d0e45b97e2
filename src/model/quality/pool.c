#include "model/quality/pool.h"

#include "base/maths.h"
#include "base/paths.h"
#include "model/quality/cure.h"

#include <math.h>

static const double TOLERANCE = 0.1; // of a feature's mean
static const double PERCENT_A_CELL = 5;

double pool_largest_variance(const Pool *pool) {
    double largest = 0;
    for (int f = 0; f < QUALITY_FEATURE_COUNT && pool->count > 1; f++) {
        double unit = QUALITY_FEATURE_SCALES[f] == SCALE_SHARE ? PERCENT_A_CELL : 1;
        double sum = 0, squares = 0;
        for (int i = 0; i < pool->count; i++) {
            double value = pool->rooms[i].features.of[f] / unit;
            sum += value;
            squares += value * value;
        }
        if (QUALITY_FEATURE_SCALES[f] != SCALE_NOMINAL)
            largest = fmax(largest, (squares - sum * sum / pool->count) / (pool->count - 1));
    }
    return largest;
}

int pool_sample_size(double variance) {
    return (int)lround(POOL_Z_95 * POOL_Z_95 * variance / (TOLERANCE * TOLERANCE));
}

void pool_cluster(Arena *arena, Pool *pool, Rng *rng) {
    pool->clusters = ARENA_NEW(arena, int, pool->count);
    ArenaMark mark = arena_mark(arena);
    Features *features = ARENA_NEW(arena, Features, pool->count);
    for (int i = 0; i < pool->count; i++)
        features[i] = pool->rooms[i].features;
    pool->cluster_count = cure_cluster(features, pool->count, rng, pool->clusters);
    arena_rewind(arena, mark);
}

bool pool_load(Arena *arena, const Moves *moves, const char *path, Pool *pool, Error *error) {
    static const char *const required[] = {"cluster", "room", NULL};
    Table table;
    if (!table_load(arena, path, required, &table, error))
        return false;
    if (table.row_count > POOL_MAX_ROOMS)
        return FAIL(error, path, 0, "more than %d rooms", POOL_MAX_ROOMS);
    *pool = (Pool){ARENA_NEW(arena, Specimen, table.row_count), table.row_count,
                   .clusters = ARENA_NEW(arena, int, table.row_count)};
    for (int row = 0; row < table.row_count; row++) {
        if (!specimen_read(arena, moves, &table, row, &pool->rooms[row], error) ||
            !table_int(&table, row, table_column(&table, "cluster"), 0, POOL_MAX_ROOMS,
                       &pool->clusters[row], error))
            return false;
        pool->cluster_count = int_max(pool->cluster_count, pool->clusters[row] + 1);
    }
    return true;
}

bool pool_save(const Pool *pool, const char *path, Error *error) {
    Arena arena = {0};
    Buffer out = {.arena = &arena};
    buffer_format(&out, "version,cluster,room\n");
    for (int i = 0; i < pool->count; i++) {
        buffer_format(&out, "%d,%d,", SPECIMEN_TABLE_VERSION, pool->clusters[i]);
        specimen_print(&out, &pool->rooms[i]);
        buffer_format(&out, "\n");
    }
    bool saved = paths_write(path, out.bytes, out.size, error);
    arena_free(&arena);
    return saved;
}
