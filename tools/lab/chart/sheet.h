// A table of results, filled once and written as aligned text, as Markdown, or into a page
// (page_table). A column whose cells are all figures is set to the right.
//
//     Sheet sheet = {.arena = arena};
//     SHEET_HEAD(&sheet, "Director", "Miss");
//     sheet_row(&sheet, "%s", name);
//     sheet_number(&sheet, miss, 3);
//     fputs(sheet_text(&sheet), stdout);
#pragma once

#include "base/arena.h"

#include <stdbool.h>

#define SHEET_NONE "–" // stands for a figure that there is not

typedef struct {
    const char **cells;
    int count;
} SheetRow;

typedef struct {
    Arena *arena;
    SheetRow *rows; // the first is the head
    int row_count, column_count;
} Sheet;

void sheet_head(Sheet *sheet, const char *const *names); // ends with NULL; sheet_cell adds more
#define SHEET_HEAD(sheet, ...) sheet_head((sheet), (const char *const[]){__VA_ARGS__, NULL})

// Begins a row with its first cell.
void sheet_row(Sheet *sheet, const char *format, ...) __attribute__((format(printf, 2, 3)));
void sheet_cell(Sheet *sheet, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Cells that read SHEET_NONE for NaN.
void sheet_number(Sheet *sheet, double value, int decimals);
void sheet_percent(Sheet *sheet, double share, int decimals);
void sheet_interval(Sheet *sheet, double value, double low, double high, int decimals); // 2 [1, 3]
void sheet_p(Sheet *sheet, double p);                                                   // <0.001

void sheet_sort(Sheet *sheet); // the rows so far, by the text of their first cells

const char *sheet_at(const Sheet *sheet, int row, int column); // "" where the row stops short
bool sheet_is_numeric(const Sheet *sheet, int column);

const char *sheet_text(const Sheet *sheet);
const char *sheet_markdown(const Sheet *sheet);
