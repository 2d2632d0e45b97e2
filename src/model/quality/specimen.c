#include "model/quality/specimen.h"

#include "base/cells.h"
#include "sim/level_file.h"

#include <string.h>

Specimen specimen_of(Arena *scratch, const Survey *room) {
    return (Specimen){*room->level, features_of(scratch, room), level_hash(room->level)};
}

static void replace_all(char *text, char from, char to) {
    for (; (text = strchr(text, from)); text++)
        *text = to;
}

static bool check_version(const Table *table, int row, Error *error) {
    int column = table_column(table, "version"), version = 1;
    return (!*table_text(table, row, column) ||
            table_int(table, row, column, 1, INT16_MAX, &version, error)) &&
           (version <= SPECIMEN_TABLE_VERSION ||
            error_newer(error, table->name, table->rows[row].line, "labels or pool", version,
                        SPECIMEN_TABLE_VERSION));
}

static bool is_room(const Level *level) {
    return level->width >= ROOM_MIN_WIDTH + 2 && level->width <= DRAFT_MAX_WIDTH &&
           level->height >= ROOM_MIN_HEIGHT + 2 && level->height <= DRAFT_MAX_HEIGHT &&
           level->trap_count <= DRAFT_MAX_TRAPS;
}

bool specimen_read(Arena *arena, const Moves *moves, const Table *table, int row,
                   Specimen *specimen, Error *error) {
    if (!check_version(table, row, error))
        return false;
    char *text = arena_string(arena, table_text(table, row, table_column(table, "room")));
    replace_all(text, '|', '\n');
    Level level;
    Error cause;
    int line = table->rows[row].line;
    if (!level_from_string(arena, "room", text, &level, &cause))
        return FAIL(error, table->name, line, "%s", cause.text);
    if (!is_room(&level))
        return FAIL(error, table->name, line,
                    "a room must be %dx%d to %dx%d inside its walls, with at most %d traps",
                    ROOM_MIN_WIDTH, ROOM_MIN_HEIGHT, ROOM_MAX_WIDTH, ROOM_MAX_HEIGHT,
                    DRAFT_MAX_TRAPS);
    ArenaMark mark = arena_mark(arena);
    Survey survey = survey_of_room(arena, moves, &level);
    *specimen = specimen_of(arena, &survey);
    arena_rewind(arena, mark);
    return true;
}

void specimen_print(Buffer *out, const Specimen *specimen) {
    char *text = text_trim(level_print(out->arena, &specimen->level));
    replace_all(text, '\n', '|');
    cells_add(out, text);
}
