#include "lab/chart/tabular.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "lab/chart/words.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SHORTEST_RULE = 3 }; // dashes that Markdown takes for one

static void begin_row(Tabular *table) {
    ARENA_PUSH(table->arena, table->rows, table->row_count, (TabularRow){0});
}

static void add_cell(Tabular *table, const char *text) {
    if (!table->row_count)
        begin_row(table);
    TabularRow *row = &table->rows[table->row_count - 1];
    ARENA_PUSH(table->arena, row->cells, row->count, text);
    table->column_count = int_max(table->column_count, row->count);
}

void tabular_head(Tabular *table, const char *const *names) {
    for (; *names; names++)
        add_cell(table, *names);
}

void tabular_row(Tabular *table, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, table->arena, format);
    begin_row(table);
    add_cell(table, text);
}

void tabular_cell(Tabular *table, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, table->arena, format);
    add_cell(table, text);
}

void tabular_number(Tabular *table, double value, int decimals) {
    add_cell(table, words_number(table->arena, value, decimals));
}

void tabular_percent(Tabular *table, double share, int decimals) {
    tabular_cell(table, "%s%s", words_number(table->arena, 100 * share, decimals),
                 isfinite(share) ? "%" : "");
}

void tabular_interval(Tabular *table, double value, double low, double high, int decimals) {
    Arena *arena = table->arena;
    if (isfinite(value) && isfinite(low) && isfinite(high))
        tabular_cell(table, "%s [%s, %s]", words_number(arena, value, decimals),
                     words_number(arena, low, decimals), words_number(arena, high, decimals));
    else
        tabular_number(table, value, decimals);
}

void tabular_p(Tabular *table, double p) {
    add_cell(table, p < WORDS_LEAST_P ? "<0.001" : words_number(table->arena, p, 3));
}

static int by_first_cell(const void *a, const void *b) {
    return strcmp(((const TabularRow *)a)->cells[0], ((const TabularRow *)b)->cells[0]);
}

void tabular_sort(Tabular *table) {
    if (table->row_count)
        qsort(table->rows + 1, (size_t)table->row_count - 1, sizeof(TabularRow), by_first_cell);
}

const char *tabular_at(const Tabular *table, int row, int column) {
    return column < table->rows[row].count ? table->rows[row].cells[column] : "";
}

bool tabular_is_numeric(const Tabular *table, int column) {
    for (int row = 1; row < table->row_count; row++) {
        const char *cell = tabular_at(table, row, column);
        if (*cell && strcmp(cell, TABULAR_NONE) != 0 &&
            !isdigit((unsigned char)cell[strspn(cell, "+-<>")]))
            return false;
    }
    return column > 0;
}

// The cell on one line, with nothing in it that a terminal or Markdown would act on.
static const char *plain_cell(const Tabular *table, int row, int column, bool markdown) {
    Buffer out = {.arena = table->arena};
    for (const char *c = tabular_at(table, row, column); *c; c++) {
        bool link = *c == '(' && out.size && c[-1] == ']';
        bool tag = *c == '<' && !isdigit((unsigned char)c[1]);
        if (markdown && (link || tag || strchr("\\|*_`&", *c)))
            buffer_add(&out, "\\", 1);
        buffer_add(&out, iscntrl((unsigned char)*c) ? " " : c, 1);
    }
    return out.size ? out.bytes : "";
}

static int characters(const char *text) {
    int count = 0;
    for (; *text; text++)
        count += ((unsigned char)*text & 0xc0) != 0x80;
    return count;
}

static const char *rule_cell(Arena *arena, int width, bool colon) {
    char *rule = memset(ARENA_NEW(arena, char, width + 1), '-', (size_t)width);
    rule[width - 1] = colon ? ':' : '-';
    return rule;
}

typedef struct {
    int width;
    bool right;
} ColumnShape;

// Row -1 is the rule under the head.
static void add_line(Buffer *out, const Tabular *table, int row, const ColumnShape *shapes,
                     bool markdown) {
    for (int column = 0; column < table->column_count; column++) {
        bool right = shapes[column].right;
        const char *cell = row < 0
                               ? rule_cell(table->arena, shapes[column].width, markdown && right)
                               : plain_cell(table, row, column, markdown);
        int pad = shapes[column].width - characters(cell);
        buffer_format(out, "%s%*s%s%*s  ", markdown ? "| " : "", right ? pad : 0, "", cell,
                      right ? 0 : pad, "");
        out->size -= markdown;
    }
    while (!markdown && out->size && out->bytes[out->size - 1] == ' ')
        out->size--;
    buffer_format(out, "%s\n", markdown ? "|" : "");
}

static const char *write_lines(const Tabular *table, bool markdown) {
    ColumnShape *shapes = ARENA_NEW(table->arena, ColumnShape, table->column_count);
    for (int column = 0; column < table->column_count; column++) {
        shapes[column] = (ColumnShape){SHORTEST_RULE, tabular_is_numeric(table, column)};
        for (int row = 0; row < table->row_count; row++)
            shapes[column].width =
                int_max(shapes[column].width, characters(plain_cell(table, row, column, markdown)));
    }
    Buffer out = {.arena = table->arena};
    for (int row = 0; row < table->row_count; row++) {
        add_line(&out, table, row, shapes, markdown);
        if (row == 0)
            add_line(&out, table, -1, shapes, markdown);
    }
    return out.size ? out.bytes : "";
}

const char *tabular_text(const Tabular *table) {
    return write_lines(table, false);
}

const char *tabular_markdown(const Tabular *table) {
    return write_lines(table, true);
}
