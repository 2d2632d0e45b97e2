// A table of results, filled once and written as aligned text, as Markdown, or into a page
// (page_table). A column whose cells are all figures is set to the right.
//
//     Tabular table = {.arena = arena};
//     TABULAR_HEAD(&table, "Director", "Miss");
//     tabular_row(&table, "%s", name);
//     tabular_number(&table, miss, 3);
//     fputs(tabular_text(&table), stdout);
#pragma once

#include "base/arena.h"

#include <stdbool.h>

#define TABULAR_NONE "–" // stands for a figure that there is not

typedef struct {
    const char **cells;
    int count;
} TabularRow;

typedef struct {
    Arena *arena;
    TabularRow *rows; // the first is the head
    int row_count, column_count;
} Tabular;

void tabular_head(Tabular *table,
                  const char *const *names); // ends with NULL; tabular_cell adds more
#define TABULAR_HEAD(table, ...) tabular_head((table), (const char *const[]){__VA_ARGS__, NULL})

// Begins a row with its first cell.
void tabular_row(Tabular *table, const char *format, ...) __attribute__((format(printf, 2, 3)));
void tabular_cell(Tabular *table, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Cells that read TABULAR_NONE for NaN.
void tabular_number(Tabular *table, double value, int decimals);
void tabular_percent(Tabular *table, double share, int decimals);
void tabular_interval(Tabular *table, double value, double low, double high,
                      int decimals);      // 2 [1, 3]
void tabular_p(Tabular *table, double p); // <0.001

void tabular_sort(Tabular *table); // the rows so far, by the text of their first cells

const char *tabular_at(const Tabular *table, int row, int column); // "" where the row stops short
bool tabular_is_numeric(const Tabular *table, int column);

const char *tabular_text(const Tabular *table);
const char *tabular_markdown(const Tabular *table);
