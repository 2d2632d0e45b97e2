#include "base/table.h"

#include "base/maths.h"
#include "base/number.h"
#include "base/spelling.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define TABLE_FORMAT "foothold-table"
enum { TABLE_VERSION = 1 };
enum { MAX_TITLE_ROWS = 30, MAX_COLUMNS = 256, MAX_CELLS = 4000000 };
enum { MAX_LINES = 1 << 20 }; // a spreadsheet's own limit

typedef struct {
    Arena *arena;
    const char *const *required;
    Table *table;
    Error *error;
    const char *cells[MAX_COLUMNS];
    int count, filled; // cells of the current row, and how many up to the last that is not empty
    int line, lines, title_rows;
    int best_found; // the most required columns in any row so far; `error` names one it lacks
    bool failed;
} Reader;

static int find_column(const char *const *columns, int count, const char *name) {
    for (int i = 0; i < count; i++)
        if (text_same(columns[i], name))
            return i;
    return -1;
}

static const char **copy_cells(const Reader *reader, int count) {
    const char **cells = ARENA_NEW(reader->arena, const char *, count);
    for (int i = 0; i < count; i++)
        cells[i] = i < reader->filled ? reader->cells[i] : "";
    return cells;
}

static void report_missing(const Reader *reader, const char *name) {
    int near = spelling_nearest(name, reader->cells, reader->filled);
    error_set(
        reader->error, reader->table->name, reader->line, "the header has no column '%s'%s", name,
        near < 0 ? ""
                 : arena_format(reader->arena, "; is '%s' meant to be it?", reader->cells[near]));
}

static bool try_header(Reader *reader) {
    Table *table = reader->table;
    const char *missing = NULL;
    int found = 0, count = reader->filled;
    for (const char *const *name = reader->required; *name; name++) {
        if (find_column(reader->cells, count, *name) >= 0)
            found++;
        else if (!missing)
            missing = *name;
    }
    if (missing) {
        if (found > reader->best_found) {
            reader->best_found = found;
            report_missing(reader, missing);
        }
        return ++reader->title_rows < MAX_TITLE_ROWS;
    }
    table->columns = copy_cells(reader, count);
    table->column_count = count;
    table->header_line = reader->line;
    if ((reader->lines - reader->line) * count > MAX_CELLS)
        return FAIL(reader->error, table->name, reader->line,
                    "%d lines of %d columns are over the limit of %d cells", reader->lines, count,
                    MAX_CELLS);
    for (int i = 0; i < count; i++)
        if (*table->columns[i] && find_column(table->columns, i, table->columns[i]) >= 0)
            return FAIL(reader->error, table->name, reader->line, "column '%.60s' stands twice",
                        table->columns[i]);
    return true;
}

static bool check_version(const Reader *reader) {
    const char *title = reader->cells[0];
    if (strncasecmp(title, TABLE_FORMAT " ", sizeof TABLE_FORMAT) != 0)
        return true;
    long long version = strtoll(title + sizeof TABLE_FORMAT, NULL, 10);
    return version <= TABLE_VERSION || error_newer(reader->error, reader->table->name, reader->line,
                                                   TABLE_FORMAT, version, TABLE_VERSION);
}

static bool add_row(Reader *reader) {
    Table *table = reader->table;
    if (reader->filled > MAX_COLUMNS)
        return FAIL(reader->error, table->name, reader->line, "more than %d columns", MAX_COLUMNS);
    if (!table->columns)
        return check_version(reader) && try_header(reader);
    if (reader->filled > table->column_count)
        return FAIL(reader->error, table->name, reader->line,
                    "%d cells, but the header has %d; quote a cell that holds the separator",
                    reader->filled, table->column_count);
    TableRow row = {copy_cells(reader, table->column_count), reader->line};
    ARENA_PUSH(reader->arena, table->rows, table->row_count, row);
    return true;
}

static void on_cell(void *bytes, size_t size, void *data) {
    Reader *reader = data;
    const char *cell = size && !reader->failed ? text_trim(bytes) : "";
    if (reader->count < MAX_COLUMNS)
        reader->cells[reader->count] = *cell ? arena_string(reader->arena, cell) : "";
    reader->count++;
    if (*cell)
        reader->filled = reader->count;
}

static void on_row(int terminator, void *data) {
    (void)terminator;
    Reader *reader = data;
    if (reader->filled > 0 && !reader->failed)
        reader->failed = !add_row(reader);
    reader->count = reader->filled = 0;
}

static int is_space(unsigned char c) {
    return c == ' ';
}

// Feeds libcsv a line at a time, so that each row knows the line on which it ends.
static void read_rows(Reader *reader, const char *rest, char separator) {
    struct csv_parser parser;
    csv_init(&parser, CSV_APPEND_NULL | CSV_STRICT_FINI | CSV_STRICT);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_space_func(&parser, is_space);
    bool broken = false;
    int row_line = 1;
    for (reader->line = 0; *rest && !reader->failed && !broken;) {
        size_t length = strcspn(rest, "\n");
        length += rest[length] == '\n';
        reader->line++;
        int before = reader->table->row_count;
        broken = csv_parse(&parser, rest, length, on_cell, on_row, reader) != length;
        if (broken && !reader->table->columns) { // a title may hold stray quotes
            csv_set_opts(&parser, CSV_APPEND_NULL | CSV_STRICT);
            csv_fini(&parser, NULL, NULL, NULL);
            csv_set_opts(&parser, CSV_APPEND_NULL | CSV_STRICT_FINI | CSV_STRICT);
            reader->count = reader->filled = 0;
            broken = false;
        }
        if (reader->table->row_count > before || reader->table->header_line == reader->line)
            row_line = reader->line + 1;
        rest += length;
    }
    if (!reader->failed && (broken || csv_fini(&parser, on_cell, on_row, reader) != 0)) {
        reader->failed = true;
        if (reader->table->columns)
            error_set(reader->error, reader->table->name, int_min(row_line, reader->line),
                      "a quote is out of place or never closes");
    }
    csv_free(&parser);
}

bool table_parse(Arena *arena, const Text *text, const char *const *required, Table *table,
                 Error *error) {
    int lines;
    if (!text_count_lines(text, MAX_LINES, &lines, error))
        return false;
    Reader reader = {
        .arena = arena, .required = required, .table = table, .error = error, .lines = lines};
    error_set(error, text->name, 1, "no header row with the column '%s'", required[0]);
    for (const char *separator = ",;\t|"; *separator; separator++) {
        ArenaMark mark = arena_mark(arena);
        *table = (Table){.name = text->name};
        reader.count = reader.filled = reader.title_rows = 0;
        reader.failed = false;
        read_rows(&reader, text->rest, *separator);
        if (table->columns)
            return !reader.failed;
        arena_rewind(arena, mark);
    }
    return false;
}

bool table_load(Arena *arena, const char *path, const char *const *required, Table *table,
                Error *error) {
    Text text;
    return text_load(arena, path, &text, error) &&
           table_parse(arena, &text, required, table, error);
}

int table_column(const Table *table, const char *name) {
    return find_column(table->columns, table->column_count, name);
}

const char *table_text(const Table *table, int row, int column) {
    return column < 0 ? "" : table->rows[row].cells[column];
}

bool table_real(const Table *table, int row, int column, double low, double high, double *value,
                Error *error) {
    const char *cell = table_text(table, row, column);
    if (number_real(cell, value) && *value >= low && *value <= high)
        return true;
    return FAIL(error, table->name, table->rows[row].line,
                "%s must be a number from %g to %g, not '%.60s'", table->columns[column], low, high,
                cell);
}

bool table_int(const Table *table, int row, int column, int low, int high, int *value,
               Error *error) {
    const char *cell = table_text(table, row, column);
    int64_t number;
    if (!number_whole(cell, &number) || number < low || number > high)
        return FAIL(error, table->name, table->rows[row].line,
                    "%s must be a whole number from %d to %d, with no thousands mark, not '%.60s'",
                    table->columns[column], low, high, cell);
    *value = (int)number;
    return true;
}

bool table_optional_real(const Table *table, int row, const char *name, double low, double high,
                         double *value, Error *error) {
    int column = table_column(table, name);
    return !*table_text(table, row, column) ||
           table_real(table, row, column, low, high, value, error);
}
