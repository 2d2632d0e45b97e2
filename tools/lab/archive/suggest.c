#include "lab/archive/suggest.h"

#include "base/number.h"
#include "base/table.h"

enum { MAX_OBSERVED = 2000 }; // rows: a fit takes a second
static const double LIMIT = 1e12;

void suggest_observe(Arena *arena, BehaviourMap *map, int row, double performance) {
    ARENA_PUSH(arena, map->observations, map->observation_count,
               (Observation){map->features + row * map->dimensions, performance - map->prior[row],
                             GP_NOISE});
}

// A column with no number holds ids or remarks. R and pandas number the rows in one with no name.
static bool is_feature(const Table *table, int column) {
    if (!*table->columns[column] || column == table_column(table, "prior") ||
        column == table_column(table, "observed"))
        return false;
    for (int row = 0; row < table->row_count; row++)
        if (number_real(table_text(table, row, column), &(double){0}))
            return true;
    return false;
}

static bool read_row(Arena *arena, const Table *table, int row, const int *columns,
                     BehaviourMap *map, Error *error) {
    double *features = map->features + row * map->dimensions, performance;
    for (int i = 0; i < map->dimensions; i++)
        if (!table_real(table, row, columns[i], -LIMIT, LIMIT, &features[i], error))
            return false;
    int prior = table_column(table, "prior"), observed = table_column(table, "observed");
    if (!table_real(table, row, prior, -LIMIT, LIMIT, &map->prior[row], error))
        return false;
    const char *text = table_text(table, row, observed);
    if (!*text || text_same(text, "NA"))
        return true;
    if (map->observation_count == MAX_OBSERVED)
        return FAIL(error, table->name, table->rows[row].line, "at most %d rows may be observed",
                    MAX_OBSERVED);
    if (!table_real(table, row, observed, -LIMIT, LIMIT, &performance, error))
        return false;
    suggest_observe(arena, map, row, performance);
    return true;
}

bool suggest_load(Arena *arena, const char *path, BehaviourMap *map, Error *error) {
    Table table;
    if (!table_load(arena, path, (const char *[]){"prior", "observed", NULL}, &table, error))
        return false;
    *map = (BehaviourMap){.count = table.row_count};
    int *columns = ARENA_NEW(arena, int, table.column_count);
    for (int column = 0; column < table.column_count; column++)
        if (is_feature(&table, column))
            columns[map->dimensions++] = column;
    if (map->count == 0)
        return FAIL(error, path, table.header_line, "the map has no rows");
    if (map->dimensions == 0)
        return FAIL(error, path, table.header_line,
                    "no feature column, of numbers, beside prior and observed");
    map->features = ARENA_NEW(arena, double, map->count * map->dimensions);
    map->prior = ARENA_NEW(arena, double, map->count);
    for (int row = 0; row < map->count; row++)
        if (!read_row(arena, &table, row, columns, map, error))
            return false;
    return true;
}

Suggestion suggest_next(Arena *arena, const BehaviourMap *map) {
    Gp gp = gp_fit(arena, map->observations, map->observation_count, map->dimensions);
    double *mean = ARENA_NEW(arena, double, map->count), *sd = ARENA_NEW(arena, double, map->count);
    int next = 0;
    for (int row = 0; row < map->count; row++) {
        const double *features = map->features + row * map->dimensions;
        mean[row] = map->prior[row] + gp_mean(&gp, features);
        sd[row] = gp_sd(&gp, features);
        if (mean[row] + GP_BETA * sd[row] > mean[next] + GP_BETA * sd[next])
            next = row;
    }
    return (Suggestion){next, mean, sd};
}
