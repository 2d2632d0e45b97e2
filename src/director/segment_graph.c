#include "director/segment_graph.h"

#include "base/maths.h"
#include "base/spelling.h"

#include <stdlib.h>
#include <string.h>

#define START_ID "start"
enum { MAX_MAGNITUDE = 1000000 }; // of a reward or a feature
enum { MAX_STATES = 100000 };

typedef struct {
    int from, to;
} Edge;

static int by_id(const void *a, const void *b) {
    return strcmp(((const GraphName *)a)->id, ((const GraphName *)b)->id);
}

static int by_id_then_state(const void *a, const void *b) {
    int order = by_id(a, b);
    return order ? order : ((const GraphName *)a)->state - ((const GraphName *)b)->state;
}

int segment_graph_find(const SegmentGraph *graph, const char *id) {
    const GraphName *name =
        bsearch(&(GraphName){.id = id}, graph->names, (size_t)graph->count, sizeof *name, by_id);
    return name ? name->state : -1;
}

static bool read_feature(const Table *table, int row, const char *name, double *value,
                         Error *error) {
    return table_optional_real(table, row, name, -MAX_MAGNITUDE, MAX_MAGNITUDE, value, error);
}

static bool read_state(const Table *table, int row, GraphState *state, Error *error) {
    static const char *const kinds[] = {"segment", "link"};
    int line = table->rows[row].line;
    state->id = table_text(table, row, table_column(table, "id"));
    if (!*state->id || text_same(state->id, START_ID))
        return FAIL(error, table->name, line, "a state needs an id other than '" START_ID "'");
    const char *kind = table_text(table, row, table_column(table, "kind"));
    int link = *kind ? text_choose(kind, "kind", kinds, 2, table->name, line, error) : 0;
    state->link = link == 1;
    state->next_in_cell = row;
    return link >= 0 && read_feature(table, row, "density", &state->density, error) &&
           read_feature(table, row, "leniency", &state->leniency, error) &&
           table_real(table, row, table_column(table, "designer_reward"), -MAX_MAGNITUDE,
                      MAX_MAGNITUDE, &state->designer_reward, error);
}

static GraphName *sort_by(Arena *arena, const Table *table, const char *column) {
    GraphName *names = ARENA_NEW(arena, GraphName, table->row_count);
    for (int row = 0; row < table->row_count; row++)
        names[row] = (GraphName){table_text(table, row, table_column(table, column)), row};
    qsort(names, (size_t)table->row_count, sizeof *names, by_id_then_state);
    return names;
}

static void join_cells(Arena *arena, SegmentGraph *graph) {
    const GraphName *cells = sort_by(arena, &graph->table, "cell"), *last = NULL;
    for (const GraphName *cell = cells; cell < cells + graph->count; cell++) {
        if (!*cell->id || graph->states[cell->state].link)
            continue;
        if (last && by_id(last, cell) == 0) {
            graph->states[cell->state].next_in_cell = graph->states[last->state].next_in_cell;
            graph->states[last->state].next_in_cell = cell->state;
        }
        last = cell;
    }
}

// Columns of the designer's own are allowed, so a slip in an optional one would pass unseen.
static bool check_spelling(const Table *table, Error *error) {
    static const char *const OPTIONAL[] = {
        "kind",  "cell",       "density",   "leniency",   "tier",     "width",       "height",
        "climb", "trap_share", "cycle_min", "cycle_max",  "mines",    "traps",       "room",
        "saws",  "spikes",     "squeezes",  "preference", "win_rate", "reachability"};
    for (int i = 0; i < COUNT_OF(OPTIONAL); i++)
        for (int column = 0; column < table->column_count; column++)
            if (spelling_is_slip(table->columns[column], OPTIONAL[i]) &&
                table_column(table, OPTIONAL[i]) < 0)
                return FAIL(error, table->name, table->header_line,
                            "unknown column '%s'; did you mean '%s'? If not, rename it",
                            table->columns[column], OPTIONAL[i]);
    return true;
}

static bool read_states(Arena *arena, const char *path, SegmentGraph *graph, Error *error) {
    static const char *const columns[] = {"id", "designer_reward", NULL};
    const Table *table = &graph->table;
    if (!table_load(arena, path, columns, &graph->table, error) || !check_spelling(table, error))
        return false;
    graph->count = table->row_count;
    if (graph->count == 0)
        return FAIL(error, path, table->header_line, "the table has no states");
    if (graph->count > MAX_STATES)
        return FAIL(error, path, table->rows[MAX_STATES].line, "over the limit of %d states",
                    MAX_STATES);
    graph->states = ARENA_NEW(arena, GraphState, graph->count);
    for (int row = 0; row < graph->count; row++)
        if (!read_state(table, row, &graph->states[row], error))
            return false;
    graph->names = sort_by(arena, table, "id");
    for (const GraphName *name = graph->names + 1; name < graph->names + graph->count; name++)
        if (by_id(name - 1, name) == 0)
            return FAIL(error, path, table->rows[name->state].line,
                        "a second state '%.60s'; the first is on line %d", name->id,
                        table->rows[name[-1].state].line);
    join_cells(arena, graph);
    return true;
}

static bool read_end(const SegmentGraph *graph, const Table *table, int row, const char *column,
                     int *state, Error *error) {
    const char *id = table_text(table, row, table_column(table, column));
    int line = table->rows[row].line;
    if (text_same(id, START_ID)) {
        *state = GRAPH_START;
        return strcmp(column, "from") == 0 ||
               FAIL(error, table->name, line, "no edge may lead to '" START_ID "'");
    }
    *state = segment_graph_find(graph, id);
    if (*state >= 0)
        return true;
    Arena scratch = {0};
    const char **ids = ARENA_NEW(&scratch, const char *, graph->count);
    for (int i = 0; i < graph->count; i++)
        ids[i] = graph->states[i].id;
    int near = spelling_nearest(id, ids, graph->count);
    error_set(error, table->name, line, "unknown id '%.60s': it is not in %s%s", id,
              graph->table.name,
              near < 0 ? "" : arena_format(&scratch, "; did you mean '%s'?", ids[near]));
    arena_free(&scratch);
    return false;
}

// Keeps the first of each, and returns how many. `seen` is by state, and all false before and
// after.
static int drop_repeats(int *states, int count, bool *seen) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (!seen[states[i]])
            states[kept++] = states[i];
        seen[states[i]] = true;
    }
    for (int i = 0; i < kept; i++)
        seen[states[i]] = false;
    return kept;
}

// Gives each state, and `start`, its stretch of one array. A repeated edge counts once.
static void connect(Arena *arena, SegmentGraph *graph, const Edge *edges, int count) {
    int *sizes = ARENA_NEW(arena, int, graph->count + 1) + 1;
    int **lists = ARENA_NEW(arena, int *, graph->count + 1) + 1;
    int *targets = ARENA_NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        sizes[edges[i].from]++;
    for (int state = GRAPH_START; state < graph->count; state++) {
        lists[state] = targets;
        targets += sizes[state];
        sizes[state] = 0;
    }
    for (const Edge *edge = edges; edge < edges + count; edge++)
        lists[edge->from][sizes[edge->from]++] = edge->to;
    bool *seen = ARENA_NEW(arena, bool, graph->count);
    for (int state = GRAPH_START; state < graph->count; state++)
        sizes[state] = drop_repeats(lists[state], sizes[state], seen);
    graph->starts = lists[GRAPH_START];
    graph->start_count = sizes[GRAPH_START];
    for (int state = 0; state < graph->count; state++) {
        graph->states[state].successors = lists[state];
        graph->states[state].successor_count = sizes[state];
    }
}

static bool read_edges(Arena *arena, const char *path, SegmentGraph *graph, Error *error) {
    static const char *const columns[] = {"from", "to", NULL};
    Table table;
    if (!table_load(arena, path, columns, &table, error))
        return false;
    Edge *edges = ARENA_NEW(arena, Edge, table.row_count);
    for (int row = 0; row < table.row_count; row++)
        if (!read_end(graph, &table, row, "from", &edges[row].from, error) ||
            !read_end(graph, &table, row, "to", &edges[row].to, error))
            return false;
    connect(arena, graph, edges, table.row_count);
    if (graph->start_count == 0)
        return FAIL(error, path, 0, "no edge leads from '" START_ID "'");
    for (int state = 0; state < graph->count; state++)
        if (graph->states[state].successor_count == 0)
            return FAIL(error, graph->table.name, graph->table.rows[state].line,
                        "state '%.60s' is a dead end: no edge in %s leads from it",
                        graph->states[state].id, path);
    return true;
}

// A level that went round a loop of links would never end. This is a depth-first search.
static bool check_links(Arena *arena, const SegmentGraph *graph, Error *error) {
    int *path = ARENA_NEW(arena, int, graph->count), *tried = ARENA_NEW(arena, int, graph->count);
    bool *on_path = ARENA_NEW(arena, bool, graph->count);
    for (int root = 0; root < graph->count; root++) {
        path[0] = root;
        for (int depth = graph->states[root].link ? 0 : -1; depth >= 0;) {
            const GraphState *state = &graph->states[path[depth]];
            on_path[path[depth]] = tried[path[depth]] < state->successor_count;
            if (!on_path[path[depth]]) {
                depth--;
                continue;
            }
            int next = state->successors[tried[path[depth]]++];
            if (on_path[next])
                return FAIL(error, graph->table.name, graph->table.rows[next].line,
                            "link '%.60s' lies on a loop with no segment", graph->states[next].id);
            if (graph->states[next].link)
                path[++depth] = next;
        }
    }
    return true;
}

bool segment_graph_load(Arena *arena, const char *states, const char *edges, SegmentGraph *graph,
                        Error *error) {
    *graph = (SegmentGraph){0};
    return read_states(arena, states, graph, error) && read_edges(arena, edges, graph, error) &&
           check_links(arena, graph, error);
}
