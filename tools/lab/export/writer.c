#include "lab/export/writer.h"

#include "base/cells.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf" // without it, Excel takes UTF-8 for a legacy code page
#define LINE_END "\r\n"

enum { NUMBER_SIZE = 32 };

static void check(Writer *writer, bool sound, const char *path, const char *cause) {
    if (sound || writer->failed)
        return;
    writer->failed = true;
    error_set(&writer->error, path, 0, "cannot write: %s", cause ? cause : strerror(errno));
}

static void check_sql(Writer *writer, int status) {
    if (status != SQLITE_OK && status != SQLITE_DONE)
        check(writer, false, writer->database_path, sqlite3_errstr(status));
}

static void run_sql(Writer *writer, const char *sql) {
    check_sql(writer, sqlite3_exec(writer->database, sql, NULL, NULL, NULL));
}

static char separator(const Writer *writer) {
    return writer->semicolons ? ';' : ',';
}

static void open_csv(Writer *writer, const Schema *schema, Outlet *outlet) {
    outlet->csv = fopen(outlet->path, "wb");
    check(writer, outlet->csv, outlet->path, NULL);
    if (!outlet->csv)
        return;
    fprintf(outlet->csv, BYTE_ORDER_MARK "%s", schema->columns[0].name);
    for (int i = 1; i < schema->column_count; i++)
        fprintf(outlet->csv, "%c%s", separator(writer), schema->columns[i].name);
    fputs(LINE_END, outlet->csv);
}

static void create_table(Arena *arena, Writer *writer, const Schema *schema, Outlet *outlet) {
    Buffer create = {.arena = arena}, insert = {.arena = arena};
    buffer_format(&create, "CREATE TABLE \"%s\" (", schema->name);
    buffer_format(&insert, "INSERT INTO \"%s\" VALUES (", schema->name);
    for (int i = 0; i < schema->column_count; i++) {
        const Column *column = &schema->columns[i];
        char after = i + 1 < schema->column_count ? ',' : ')';
        buffer_format(&create, "\n  \"%s\" %s%c", column->name, COLUMN_TYPE_NAMES[column->type],
                      after);
        buffer_format(&insert, "?%c", after);
    }
    run_sql(writer, create.bytes);
    check_sql(writer,
              sqlite3_prepare_v2(writer->database, insert.bytes, -1, &outlet->insert, NULL));
}

void writer_open(Arena *arena, const char *folder, bool semicolons, Writer *writer) {
    // With "./" first, a folder named "file:..." is not taken for a URI.
    *writer = (Writer){.semicolons = semicolons,
                       .cell.arena = arena,
                       .database_path = arena_format(arena, "%s%s/study.sqlite",
                                                     *folder == '/' ? "" : "./", folder)};
    check_sql(writer, sqlite3_open_v2(
                          writer->database_path, &writer->database,
                          SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, NULL));
    run_sql(writer, "PRAGMA journal_mode = OFF; BEGIN"); // a failed file is thrown away
    run_sql(writer, arena_format(arena, "PRAGMA user_version = %d", EXPORT_FORMAT_VERSION));
    for (int kind = 0; kind < ROW_KINDS && !writer->failed; kind++) {
        Outlet *outlet = &writer->outlets[kind];
        outlet->path = arena_format(arena, "%s/%s.csv", folder, SCHEMAS[kind].name);
        open_csv(writer, &SCHEMAS[kind], outlet);
        create_table(arena, writer, &SCHEMAS[kind], outlet);
    }
}

// A spreadsheet would run such a cell, quoted or not. A text that itself opens with the apostrophe
// gets one too, so that dropping one from every cell that has one gives back what was typed.
static bool needs_apostrophe(const char *text) {
    char first = text[strspn(text, " \t\r\n")];
    return *text == '\'' || (first && strchr("=+-@", first) && strcmp(text, "-") != 0);
}

static void put_text(FILE *csv, Buffer *cell, const char *text) {
    Arena arena = {0};
    cell->size = 0;
    cells_add_quoted(cell, needs_apostrophe(text) ? arena_format(&arena, "'%s", text) : text);
    fwrite_unlocked(cell->bytes, 1, cell->size, csv);
    arena_free(&arena);
}

static void put_whole(FILE *csv, Whole number) {
    if (number >= 10)
        put_whole(csv, number / 10);
    putc_unlocked('0' + (int)(number % 10), csv);
}

// Returns the number as it was written, so that both files hold the same.
static double put_real(FILE *csv, double number, bool decimal_comma) {
    char text[NUMBER_SIZE];
    snprintf(text, sizeof text, "%.9g", number);
    number = strtod(text, NULL);
    char *point = strchr(text, '.');
    if (point && decimal_comma)
        *point = ',';
    fputs(text, csv);
    return number;
}

static int put_value(Writer *writer, const Outlet *outlet, int slot, ColumnType type,
                     const void *value) {
    if (type == COLUMN_TEXT) {
        const char *text = *(const char *const *)value;
        if (text && *text) {
            put_text(outlet->csv, &writer->cell, text);
            return sqlite3_bind_text(outlet->insert, slot, text, -1, SQLITE_STATIC);
        }
    } else if (type == COLUMN_WHOLE) {
        Whole number = *(const Whole *)value;
        if (number >= 0) {
            put_whole(outlet->csv, number);
            return sqlite3_bind_int64(outlet->insert, slot, number);
        }
    } else if (isfinite(*(const double *)value)) {
        return sqlite3_bind_double(
            outlet->insert, slot,
            put_real(outlet->csv, *(const double *)value, writer->semicolons));
    }
    return sqlite3_bind_null(outlet->insert, slot);
}

void writer_add(Writer *writer, RowKind kind, const void *row) {
    const Schema *schema = &SCHEMAS[kind];
    Outlet *outlet = &writer->outlets[kind];
    if (writer->failed)
        return;
    for (int i = 0; i < schema->column_count; i++) {
        const Column *column = &schema->columns[i];
        if (i > 0)
            putc_unlocked(separator(writer), outlet->csv);
        check_sql(writer, put_value(writer, outlet, i + 1, column->type,
                                    (const char *)row + column->offset));
    }
    fputs(LINE_END, outlet->csv);
    check(writer, !ferror(outlet->csv), outlet->path, NULL);
    check_sql(writer, sqlite3_step(outlet->insert));
    sqlite3_reset(outlet->insert);
    outlet->rows++;
}

bool writer_close(Writer *writer, Error *error) {
    for (Outlet *outlet = writer->outlets; outlet < writer->outlets + ROW_KINDS; outlet++) {
        sqlite3_finalize(outlet->insert);
        if (!outlet->csv)
            continue;
        check(writer, fflush(outlet->csv) == 0 && fsync(fileno(outlet->csv)) == 0, outlet->path,
              NULL);
        check(writer, fclose(outlet->csv) == 0, outlet->path, NULL);
    }
    if (!writer->failed)
        run_sql(writer, "COMMIT");
    check_sql(writer, sqlite3_close(writer->database));
    if (writer->failed)
        *error = writer->error;
    return !writer->failed;
}
