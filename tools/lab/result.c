#include "lab/result.h"

#include "lab/chart/tabular.h"

#include <stdlib.h>

enum { DIGITS = 10, TABLE_DIGITS = 4, INDENT = 2 }; // the digits are significant ones

static const char *text_of(Arena *arena, const json_t *value, size_t digits) {
    if (json_is_string(value))
        return json_string_value(value);
    char *dump = json_dumps(value, JSON_REAL_PRECISION(digits) | JSON_ENCODE_ANY);
    const char *text = arena_string(arena, dump ? dump : "");
    free(dump);
    return text;
}

// The columns are the keys of the first row.
static const char *table_of(Arena *arena, const json_t *rows) {
    Tabular table = {.arena = arena};
    json_t *first = json_array_get(rows, 0);
    for (void *at = json_object_iter(first); at; at = json_object_iter_next(first, at))
        tabular_cell(&table, "%s", json_object_iter_key(at));
    for (size_t row = 0; row < json_array_size(rows); row++)
        for (int column = 0; column < table.column_count; column++) {
            const json_t *cell =
                json_object_get(json_array_get(rows, row), tabular_at(&table, 0, column));
            (column ? tabular_cell : tabular_row)(&table, "%s", text_of(arena, cell, TABLE_DIGITS));
        }
    return tabular_text(&table);
}

static void print_lines(Arena *arena, json_t *object, int indent, FILE *out) {
    const char *key;
    json_t *value;
    json_object_foreach(object, key, value) {
        fprintf(out, "%*s%s:", indent, "", key);
        if (json_is_object(value)) {
            fputc('\n', out);
            print_lines(arena, value, indent + INDENT, out);
        } else if (json_object_size(json_array_get(value, 0)) > 0) {
            fprintf(out, "\n%s\n", table_of(arena, value));
        } else {
            fprintf(out, " %s\n", text_of(arena, value, DIGITS));
        }
    }
}

void result_print(json_t *result, bool as_json, FILE *out) {
    Arena arena = {0};
    if (as_json)
        fprintf(out, "%s\n", text_of(&arena, result, DIGITS));
    else
        print_lines(&arena, result, 0, out);
    arena_free(&arena);
}
