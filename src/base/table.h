// CSV tables as spreadsheets save them: commas, semicolons or tabs, a `sep=` line, a title above
// the header, columns in any order and letter case, blank rows. Cells come trimmed.
// A title "foothold-table N" gives the version, which is otherwise 1.
#pragma once

#include "base/text.h"

typedef struct {
    const char **cells; // one for each column; "" where the row stops short
    int line;
} TableRow;

typedef struct {
    const char *name;
    const char **columns;
    int column_count, header_line;
    TableRow *rows;
    int row_count;
} Table;

// The header is the first row that has all the `required` columns, a list that ends with NULL.
bool table_load(Arena *arena, const char *path, const char *const *required, Table *table,
                Error *error);
bool table_parse(Arena *arena, const Text *text, const char *const *required, Table *table,
                 Error *error);

int table_column(const Table *table, const char *name); // -1 where absent

// A cell, or "" for column -1.
const char *table_text(const Table *table, int row, int column);

// Read a number from `low` to `high`; the error names the line and the column.
bool table_real(const Table *table, int row, int column, double low, double high, double *value,
                Error *error);
bool table_int(const Table *table, int row, int column, int low, int high, int *value,
               Error *error);

// As table_real, by the column's name. An empty cell, or no such column, leaves the value.
bool table_optional_real(const Table *table, int row, const char *name, double low, double high,
                         double *value, Error *error);
