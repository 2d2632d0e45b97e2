#include "sim/script.h"

#include "base/buffer.h"
#include "base/paths.h"
#include "base/table.h"

void script_hold(Arena *arena, Script *script, int tick, Keys keys) {
    if (script->count == 0 || script->changes[script->count - 1].keys != keys)
        ARENA_PUSH(arena, script->changes, script->count, (KeyChange){tick, keys});
}

Keys script_keys(const Script *script, int tick, int *cursor) {
    while (*cursor < script->count && script->changes[*cursor].tick <= tick)
        ++*cursor;
    return *cursor > 0 ? script->changes[*cursor - 1].keys : 0;
}

bool script_load(Arena *arena, const char *path, Script *script, Error *error) {
    static const char *const columns[] = {"tick", "keys", NULL};
    Table table;
    if (!table_load(arena, path, columns, &table, error))
        return false;
    *script = (Script){0};
    int tick_column = table_column(&table, "tick"), keys_column = table_column(&table, "keys");
    for (int row = 0, previous = -1; row < table.row_count; row++) {
        const char *letters = table_text(&table, row, keys_column);
        int line = table.rows[row].line;
        KeyChange change;
        if (!table_int(&table, row, tick_column, 0, SCRIPT_MAX_TICK, &change.tick, error))
            return false;
        if (change.tick <= previous)
            return FAIL(error, path, line, "tick %d does not come after tick %d", change.tick,
                        previous);
        if (!keys_parse(letters, &change.keys))
            return FAIL(error, path, line,
                        "keys must be letters of LRJD, or - for none, not '%.60s'", letters);
        ARENA_PUSH(arena, script->changes, script->count, change);
        previous = change.tick;
    }
    return true;
}

bool script_save(const Script *script, const char *path, Error *error) {
    Arena arena = {0};
    Buffer out = {.arena = &arena};
    buffer_format(&out, "tick,keys\n");
    for (int i = 0; i < script->count; i++) {
        char letters[KEYS_TEXT_SIZE];
        buffer_format(&out, "%d,%s\n", script->changes[i].tick,
                      keys_format(script->changes[i].keys, letters));
    }
    bool saved = paths_write(path, out.bytes, out.size, error);
    arena_free(&arena);
    return saved;
}
