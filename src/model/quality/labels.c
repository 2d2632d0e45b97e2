#include "model/quality/labels.h"

#include "base/cells.h"
#include "base/maths.h"
#include "base/paths.h"

#include <errno.h>
#include <sys/stat.h>

enum { MAX_ROWS = 50000, MAX_ID = 1000000000, MAX_ROUND = 100000 };

const char *const LABEL_SET_NAMES[LABEL_SETS] = {"random", "query", "validation", "test", "repeat"};
static const char *const GRADE_NAMES[GRADES] = {"", "good", "bad", "unsure"};
static const char *const COLUMNS[] = {"version", "id", "set", "round", "label", "room"};

static bool is_own(const Table *table, int column) {
    for (int i = 0; i < COUNT_OF(COLUMNS); i++)
        if (text_same(table->columns[column], COLUMNS[i]))
            return false;
    return true;
}

static const char *print_own(Arena *arena, const Table *table, const char *const *cells) {
    Buffer out = {.arena = arena};
    for (int column = 0; column < table->column_count; column++) {
        if (is_own(table, column)) {
            buffer_format(&out, ",");
            cells_add(&out, cells[column]);
        }
    }
    return out.bytes ? out.bytes : "";
}

// These two leave the value as it is for an empty cell.
static bool read_name(const Table *table, int row, const char *column, const char *const *names,
                      int count, int *value, Error *error) {
    const char *cell = table_text(table, row, table_column(table, column));
    return !*cell || (*value = text_choose(cell, column, names, count, table->name,
                                           table->rows[row].line, error)) >= 0;
}

static bool read_number(const Table *table, int row, const char *name, int high, int *value,
                        Error *error) {
    int column = table_column(table, name);
    return !*table_text(table, row, column) || table_int(table, row, column, 0, high, value, error);
}

static bool read_row(Arena *arena, const Moves *moves, const Table *table, int row, LabelRow *label,
                     Error *error) {
    int set = SET_RANDOM, grade = -1; // counted from GRADE_GOOD
    *label =
        (LabelRow){.id = row + 1, .own_cells = print_own(arena, table, table->rows[row].cells)};
    if (!specimen_read(arena, moves, table, row, &label->room, error) ||
        !read_number(table, row, "id", MAX_ID, &label->id, error) ||
        !read_number(table, row, "round", MAX_ROUND, &label->round, error) ||
        !read_name(table, row, "set", LABEL_SET_NAMES, LABEL_SETS, &set, error) ||
        !read_name(table, row, "label", GRADE_NAMES + GRADE_GOOD, GRADES - GRADE_GOOD, &grade,
                   error))
        return false;
    label->set = (LabelSet)set;
    label->grade = (Grade)(GRADE_GOOD + grade);
    return true;
}

bool labels_load(Arena *arena, const Moves *moves, const char *path, bool may_be_new,
                 Labels *labels, Error *error) {
    static const char *const required[] = {"label", "room", NULL};
    *labels = (Labels){.own_columns = ""};
    struct stat info;
    if (may_be_new &&
        (stat(path, &info) == 0 ? S_ISREG(info.st_mode) && info.st_size == 0 : errno == ENOENT))
        return true;
    Table table;
    if (!table_load(arena, path, required, &table, error))
        return false;
    if (table.row_count > MAX_ROWS)
        return FAIL(error, path, 0, "more than %d rooms", MAX_ROWS);
    labels->own_columns = print_own(arena, &table, table.columns);
    for (int column = 0; column < table.column_count; column++)
        labels->own_count += is_own(&table, column);
    for (int row = 0; row < table.row_count; row++) {
        LabelRow label;
        if (!read_row(arena, moves, &table, row, &label, error))
            return false;
        ARENA_PUSH(arena, labels->rows, labels->count, label);
    }
    return true;
}

bool labels_save(const Labels *labels, const char *path, Error *error) {
    Arena arena = {0};
    Buffer out = {.arena = &arena};
    buffer_format(&out, "version,id,set,round,label%s,room\n", labels->own_columns);
    for (const LabelRow *label = labels->rows; label < labels->rows + labels->count; label++) {
        buffer_format(&out, "%d,%d,%s,%d,%s%s,", SPECIMEN_TABLE_VERSION, label->id,
                      LABEL_SET_NAMES[label->set], label->round, GRADE_NAMES[label->grade],
                      label->own_cells ? label->own_cells : "");
        for (int i = 0; i < labels->own_count && !label->own_cells; i++)
            buffer_format(&out, ",");
        specimen_print(&out, &label->room);
        buffer_format(&out, "\n");
    }
    bool saved = paths_write(path, out.bytes, out.size, error);
    arena_free(&arena);
    return saved;
}

void labels_add(Arena *arena, Labels *labels, LabelSet set, int round, const Specimen *room) {
    LabelRow label = {1, set, round, GRADE_WAITING, *room, NULL};
    label.room.level = level_copy(arena, &room->level);
    for (int i = 0; i < labels->count; i++)
        label.id = int_max(label.id, labels->rows[i].id + 1);
    ARENA_PUSH(arena, labels->rows, labels->count, label);
}

void labels_mix(Labels *labels, Rng *rng) {
    Arena scratch = {0};
    LabelRow *waiting = ARENA_NEW(&scratch, LabelRow, labels->count);
    int count = 0, *order = ARENA_NEW(&scratch, int, labels->count);
    for (int i = 0; i < labels->count; i++)
        if (labels->rows[i].grade == GRADE_WAITING)
            waiting[count++] = labels->rows[i];
    rng_order(rng, order, count);
    for (int i = 0, dealt = 0; i < labels->count; i++) {
        if (labels->rows[i].grade == GRADE_WAITING) {
            labels->rows[i] = waiting[order[dealt]];
            labels->rows[i].id = waiting[dealt++].id;
        }
    }
    arena_free(&scratch);
}

const LabelRow *labels_find(const Labels *labels, const Specimen *room) {
    for (int i = 0; i < labels->count; i++)
        if (labels->rows[i].room.hash == room->hash && labels->rows[i].set != SET_REPEAT)
            return &labels->rows[i];
    return NULL;
}

int labels_count(const Labels *labels, Grade grade) {
    int count = 0;
    for (int i = 0; i < labels->count; i++)
        count += labels->rows[i].grade == grade;
    return count;
}

int labels_last_round(const Labels *labels, LabelSet set) {
    int last = -1;
    for (int i = 0; i < labels->count; i++)
        if (labels->rows[i].set == set)
            last = int_max(last, labels->rows[i].round);
    return last;
}
