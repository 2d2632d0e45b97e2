#include "run/segments.h"

#include "base/maths.h"
#include "base/paths.h"
#include "director/director.h"
#include "gen/kinds.h"
#include "nav/proof.h"
#include "sim/level_file.h"

#include <math.h>

enum { PERCENT = 100 };

static const char *cell_text(const Table *table, int row, const char *column) {
    return table_text(table, row, table_column(table, column));
}

// An empty cell leaves the default.
static bool read_numbers(const Table *table, int row, Recipe *recipe, Error *error) {
    const struct {
        const char *column;
        int *value;
        int scale, low, high;
    } numbers[] = {
        {"width", &recipe->width, 1, ROOM_MIN_WIDTH, ROOM_MAX_WIDTH},
        {"height", &recipe->height, 1, ROOM_MIN_HEIGHT, ROOM_MAX_HEIGHT},
        {"climb", &recipe->climb, PERCENT, -PERCENT, PERCENT},
        {"trap_share", &recipe->trap_share, PERCENT, 0, PERCENT},
        {"cycle_min", &recipe->cycle_min, TICKS_PER_SECOND, RECIPE_MIN_CYCLE, RECIPE_MAX_CYCLE},
        {"cycle_max", &recipe->cycle_max, TICKS_PER_SECOND, RECIPE_MIN_CYCLE, RECIPE_MAX_CYCLE},
        {"mines", &recipe->mines, 1, 0, RECIPE_MAX_MINES},
    };
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        int column = table_column(table, numbers[i].column);
        int low = numbers[i].low, high = numbers[i].high;
        double scale = numbers[i].scale, real;
        if (!*table_text(table, row, column))
            continue;
        if (numbers[i].scale == 1) {
            if (!table_int(table, row, column, low, high, numbers[i].value, error))
                return false;
        } else if (table_real(table, row, column, low / scale, high / scale, &real, error)) {
            *numbers[i].value = (int)lround(real * scale);
        } else {
            return false;
        }
    }
    return true;
}

static bool read_recipe(const Table *table, int row, Recipe *recipe, Error *error) {
    if (!read_numbers(table, row, recipe, error) ||
        !kinds_parse(cell_text(table, row, "traps"), &recipe->trap_kinds, table->name,
                     table->rows[row].line, error))
        return false;
    bool has_min = *cell_text(table, row, "cycle_min"),
         has_max = *cell_text(table, row, "cycle_max");
    if (has_min != has_max)
        recipe->cycle_min = recipe->cycle_max = has_min ? recipe->cycle_min : recipe->cycle_max;
    return recipe->cycle_min <= recipe->cycle_max ||
           FAIL(error, table->name, table->rows[row].line, "cycle_min is above cycle_max");
}

static bool read_room(Arena *arena, Nav *nav, const SegmentGraph *graph, int row, Segment *segment,
                      Error *error) {
    const Table *table = &graph->table;
    segment->path = paths_beside(arena, table->name, cell_text(table, row, "room"));
    Error cause;
    bool proven = level_load(arena, segment->path, &segment->room, &cause) &&
                  proof_of_drawing(nav, &segment->room, RULES_STRICT, SOLVER_FULL_BUDGET,
                                   segment->path, &cause);
    return proven || FAIL(error, table->name, table->rows[row].line, "state '%.60s': %s",
                          graph->states[row].id, cause.text);
}

bool segments_load_graph(Arena *arena, const char *states, const char *edges, SegmentGraph *graph,
                         Error *error) {
    return segments_load_for(arena, NULL, states, edges, graph, error);
}

bool segments_load_for(Arena *arena, const char *director, const char *states, const char *edges,
                       SegmentGraph *graph, Error *error) {
    if (!states) {
        const char *folder = paths_shipped(arena, director_graph(director));
        states = arena_format(arena, "%s/states.csv", folder);
        edges = arena_format(arena, "%s/edges.csv", folder);
    }
    return segment_graph_load(arena, states, edges, graph, error);
}

Segment *segments_read(Arena *arena, Nav *nav, const SegmentGraph *graph, Error *error) {
    const Table *table = &graph->table;
    Segment *segments = ARENA_NEW(arena, Segment, graph->count);
    for (int row = 0; row < graph->count; row++) {
        Segment *segment = &segments[row];
        segment->recipe = RECIPE_DEFAULT;
        if (graph->states[row].link)
            segment->recipe.trap_share = 0;
        if (!read_recipe(table, row, &segment->recipe, error) ||
            (*cell_text(table, row, "room") && !read_room(arena, nav, graph, row, segment, error)))
            return NULL;
    }
    return segments;
}
