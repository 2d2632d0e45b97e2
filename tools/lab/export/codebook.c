#include "lab/export/codebook.h"

#include "base/buffer.h"
#include "base/paths.h"

#include <inttypes.h>

static void add_preface(Buffer *page, bool semicolons) {
    buffer_format(
        page,
        "# Codebook\n\n"
        "Format: foothold-export %d, which is also the `user_version` of study.sqlite.\n\n"
        "Each table is a CSV file, and a table of the same name in study.sqlite. All that is said\n"
        "about play comes from simulating the recordings again.\n\n"
        "- The CSV files are UTF-8 with a byte-order mark. They have %s.\n"
        "- A missing value is an empty cell, or NULL in SQLite.\n"
        "- In CSV, a text that a spreadsheet would run (it opens with `=`, `+`, `-` or `@`) has "
        "an\n"
        "  apostrophe before it, and so has one that opens with an apostrophe. Drop one from each\n"
        "  cell that opens with one to get what was typed. SQLite holds all text as typed.\n"
        "- Read TEXT columns as text, or the id `007` becomes 7.\n"
        "- Rows with a `bot` were played by a program, not a person.\n",
        EXPORT_FORMAT_VERSION,
        semicolons ? "semicolons and decimal commas" : "commas and decimal points");
}

bool codebook_write(Arena *arena, Writer *writer, const char *folder, Error *error) {
    Buffer page = {.arena = arena};
    add_preface(&page, writer->semicolons);
    for (int kind = 0; kind < ROWS_CODEBOOK; kind++) {
        const Schema *schema = &SCHEMAS[kind];
        buffer_format(&page,
                      "\n## %s\n\nA row is %s. Rows: %" PRId64 ".\n\n"
                      "| Column | Type | Meaning |\n|---|---|---|\n",
                      schema->name, schema->row, writer->outlets[kind].rows);
        for (int i = 0; i < schema->column_count; i++) {
            const Column *column = &schema->columns[i];
            CodebookRow row = {schema->name, column->name, COLUMN_TYPE_NAMES[column->type],
                               column->meaning};
            buffer_format(&page, "| `%s` | %s | %s |\n", row.column_name, row.type, row.meaning);
            writer_add(writer, ROWS_CODEBOOK, &row);
        }
    }
    return paths_write(arena_format(arena, "%s/codebook.md", folder), page.bytes, page.size, error);
}
