#include "lab/chart/sheet.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "lab/chart/words.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void begin_row(Sheet *sheet) {
    ARENA_PUSH(sheet->arena, sheet->rows, sheet->row_count, (SheetRow){0});
}

static void add_cell(Sheet *sheet, const char *text) {
    if (!sheet->row_count)
        begin_row(sheet);
    SheetRow *row = &sheet->rows[sheet->row_count - 1];
    ARENA_PUSH(sheet->arena, row->cells, row->count, text);
    sheet->column_count = int_max(sheet->column_count, row->count);
}

void sheet_head(Sheet *sheet, const char *const *names) {
    for (; *names; names++)
        add_cell(sheet, *names);
}

void sheet_row(Sheet *sheet, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, sheet->arena, format);
    begin_row(sheet);
    add_cell(sheet, text);
}

void sheet_cell(Sheet *sheet, const char *format, ...) {
    const char *text;
    WORDS_FORMAT(text, sheet->arena, format);
    add_cell(sheet, text);
}

void sheet_number(Sheet *sheet, double value, int decimals) {
    add_cell(sheet, words_number(sheet->arena, value, decimals));
}

void sheet_percent(Sheet *sheet, double share, int decimals) {
    sheet_cell(sheet, "%s%s", words_number(sheet->arena, 100 * share, decimals),
               isfinite(share) ? "%" : "");
}

void sheet_interval(Sheet *sheet, double value, double low, double high, int decimals) {
    Arena *arena = sheet->arena;
    if (isfinite(value) && isfinite(low) && isfinite(high))
        sheet_cell(sheet, "%s [%s, %s]", words_number(arena, value, decimals),
                   words_number(arena, low, decimals), words_number(arena, high, decimals));
    else
        sheet_number(sheet, value, decimals);
}

void sheet_p(Sheet *sheet, double p) {
    add_cell(sheet, p < 0.001 ? "<0.001" : words_number(sheet->arena, p, 3));
}

static int by_first_cell(const void *a, const void *b) {
    return strcmp(((const SheetRow *)a)->cells[0], ((const SheetRow *)b)->cells[0]);
}

void sheet_sort(Sheet *sheet) {
    if (sheet->row_count)
        qsort(sheet->rows + 1, (size_t)sheet->row_count - 1, sizeof(SheetRow), by_first_cell);
}

const char *sheet_at(const Sheet *sheet, int row, int column) {
    return column < sheet->rows[row].count ? sheet->rows[row].cells[column] : "";
}

bool sheet_is_numeric(const Sheet *sheet, int column) {
    for (int row = 1; row < sheet->row_count; row++) {
        const char *cell = sheet_at(sheet, row, column);
        if (*cell && strcmp(cell, SHEET_NONE) != 0 &&
            !isdigit((unsigned char)cell[strspn(cell, "+-<>")]))
            return false;
    }
    return column > 0;
}

// The cell on one line, with nothing in it that a terminal or Markdown would act on.
static const char *plain_cell(const Sheet *sheet, int row, int column, bool markdown) {
    Buffer out = {.arena = sheet->arena};
    for (const char *c = sheet_at(sheet, row, column); *c; c++) {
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

// Row -1 is the rule under the head.
static void add_line(Buffer *out, const Sheet *sheet, int row, const int *widths, bool markdown) {
    for (int column = 0; column < sheet->column_count; column++) {
        bool right = sheet_is_numeric(sheet, column);
        const char *cell = row < 0 ? rule_cell(sheet->arena, widths[column], markdown && right)
                                   : plain_cell(sheet, row, column, markdown);
        int pad = widths[column] - characters(cell);
        buffer_format(out, "%s%*s%s%*s  ", markdown ? "| " : "", right ? pad : 0, "", cell,
                      right ? 0 : pad, "");
        out->size -= markdown;
    }
    while (!markdown && out->size && out->bytes[out->size - 1] == ' ')
        out->size--;
    buffer_format(out, "%s\n", markdown ? "|" : "");
}

static const char *write_lines(const Sheet *sheet, bool markdown) {
    int *widths = ARENA_NEW(sheet->arena, int, sheet->column_count);
    for (int column = 0; column < sheet->column_count; column++) {
        widths[column] = 3; // Markdown's shortest rule
        for (int row = 0; row < sheet->row_count; row++)
            widths[column] =
                int_max(widths[column], characters(plain_cell(sheet, row, column, markdown)));
    }
    Buffer out = {.arena = sheet->arena};
    for (int row = 0; row < sheet->row_count; row++) {
        add_line(&out, sheet, row, widths, markdown);
        if (row == 0)
            add_line(&out, sheet, -1, widths, markdown);
    }
    return out.size ? out.bytes : "";
}

const char *sheet_text(const Sheet *sheet) {
    return write_lines(sheet, false);
}

const char *sheet_markdown(const Sheet *sheet) {
    return write_lines(sheet, true);
}
